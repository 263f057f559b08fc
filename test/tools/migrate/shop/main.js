import { createApp } from 'vue'
import App from './App.vue'
import store from './store/index.js'

// Before there is an app.
store.commit('user/rename', 'Eve')

createApp(App).use(store).mount(document.body)
