// left: changing-name
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Page from './Page.js'
import { makeStore } from './store.js'

function render(name, steps) {
  const store = makeStore()
  store.commit('user/rename', name)
  return renderToString(createSSRApp(Page, { steps }).use(store))
}
log(await Promise.all([render('Ada', 3), render('Bo', 1)]))
