import { mount } from '@vue/test-utils'
import { makeStore } from '../../src/store.js'

export function mountWithStore(component) {
  const store = makeStore()
  return mount(component, { store })
}
