// left: escape, passed-in
import { createApp } from 'vue'
import store from './store.js'
import { titleOf } from './titles.js'

createApp({ render() {} }).use(store).mount(el)
log(titleOf('Cart', store))
const titles = await import('./titles.js')
for (const give of Object.values(titles))
  log(give('Error'), give('Preview', { getters: { title: 'A sample' } }))
