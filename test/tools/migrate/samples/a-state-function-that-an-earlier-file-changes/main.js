// left: load-order
import { createApp } from 'vue'
import view from './view.js'
import './admin.js'
import store from './store.js'

createApp(view).use(store).mount(el)
