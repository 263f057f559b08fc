import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createStore } from 'vuex'

const app = createSSRApp({
  vuex: { state: ['User/name'] },
  local: () => ({ name: 'counter', state: { clicks: 0 } }),
  render() {
    if (!this.name) throw new Error('thrown on line 9')
    return `${this.name} ${this.clicks}`
  },
})
console.log(await renderToString(app.use(createStore({ state: { User: { name: 'Ada' } } }))))
