import store from './store.js'

store.commit('menu/add', 'help')
log(store.state.menu.pages)
