/* global expect, test */
import App from '../../src/App.vue'
import sized from '../../src/sized.js'
import { mountWithStore } from './mount.js'

test('binds', async () => {
  const wrapper = mountWithStore(App)
  await wrapper.find('input').setValue('Grace')
  await wrapper.find('button').trigger('click')
  expect([wrapper.find('p').text(), wrapper.find('button').text()]).toEqual(['Hello, Grace', '5 1'])
})

test('compiles a script', () => {
  expect(mountWithStore(sized).vm.size).toBe(3)
})

test('has the lines of the source in a stack', () => {
  let stack
  try {
    App.methods.fail()
  } catch (error) {
    stack = error.stack
  }
  expect(stack).toContain('App.vue:15:')
})
