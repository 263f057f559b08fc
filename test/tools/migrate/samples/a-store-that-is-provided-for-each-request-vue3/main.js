// left: escape
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import App from './App.vue'
import { makeStore } from './store.js'

async function render(name) {
  const store = makeStore(name)
  const app = createSSRApp(App).provide('store', store)
  app.config.globalProperties.$store = store
  await wait()
  return renderToString(app)
}
log(await Promise.all([render('Ada'), render('Eve')]))
