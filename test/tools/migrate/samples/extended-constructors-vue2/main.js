import Vue from 'vue'
import Count from './Count.vue'
import store from './store.js'

const Panel = Vue.extend(Count)
new Panel({ store }).$mount(el)
new Vue({ el: '#side', store, render: (h) => h(Count) })
await click()
