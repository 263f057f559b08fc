import Menu from './Menu.vue'
import store from './store/index.js'

export const routes = [{ component: Menu }]
export const guard = () => (store.state.user.name ? 'let in' : 'refused')
