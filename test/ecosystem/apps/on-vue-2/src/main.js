import Vue from 'vue'
import App from './App.vue'
import { makeStore } from './store.js'

Vue.config.productionTip = false
new Vue({ store: makeStore(), render: (h) => h(App) }).$mount('#app')
