import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import App from './App.vue'
import { makeStore } from './store.js'

function render(name) {
  const store = makeStore()
  store.replaceState({ User: { name } })
  return renderToString(createSSRApp(App).use(store))
}

Promise.all(['One', 'Other'].map(render)).then((pages) => console.log(pages.join('\n')))
