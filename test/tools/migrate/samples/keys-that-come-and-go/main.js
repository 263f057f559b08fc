import { createApp } from 'vue'
import store from './store.js'

createApp({ render() {} }).use(store).mount(el)
const show = () => log('extra' in store.state.form, { ...store.state.form }, store.getters['form/extra'])
show()
store.commit('form/add')
show()
store.commit('form/reset')
show()
store.commit('form/drop')
show()
