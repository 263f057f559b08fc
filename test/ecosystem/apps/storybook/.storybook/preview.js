import { setup } from '@storybook/vue3-vite'
import { makeStore } from '../src/store.js'

setup((app, story) => {
  const store = makeStore()
  store.replaceState({ ...store.state, ...structuredClone(story.parameters.state) })
  app.use(store)
})
