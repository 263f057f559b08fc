import Vue from 'vue'
import App from './App.vue'
import store from './store.js'

new Vue({ store, render: (h) => h(App) }).$mount(el)
for (const token of [undefined, 'new', undefined, 'last']) {
  store.commit('set', { key: 'token', token })
  await html()
}
