import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createTestStore } from '../fixtures/store.js'
import { makeProject } from '../support/paths.js'

const OPTIONS = `vuex: { state: ['User/name IS v-model'], mutations: ['INCREMENT'] },
  local: () => ({ name: 'panel', state: { isOpen: true } }),`

/** `forms` has, by a name, the import and the decorator, with OPTIONS where ours go. */
export function testClasses(mount, home, forms) {
  test.for(Object.keys(forms))('a class keeps its own members and hooks: %s', async (form) => {
    const [imports, decorator] = forms[form]
    const root = makeProject(
      {
        'tsconfig.json':
          '{ "include": ["*.vue"], "compilerOptions": { "experimentalDecorators": true, "useDefineForClassFields": false } }',
        'A.vue': `<template><p @click="INCREMENT(1)"><input v-model="name" />{{ name }} {{ isOpen }} {{ own }}</p></template>
          <script lang="ts">
          ${imports}
          ${decorator.replace('OPTIONS', OPTIONS)}
          export default class A extends Vue {
            hook = ''
            get own() { return this.hook }
            created() { this.hook = 'created' }
          }
          </script>`,
      },
      home,
    )
    const store = createTestStore()
    const wrapper = mount((await import(join(root, 'A.vue'))).default, { store })
    await wrapper.find('input').setValue('Eve')
    await wrapper.find('p').trigger('click')
    expect([wrapper.text(), store.state.count, store.state.panel]).toEqual([
      'Eve true created',
      2,
      { isOpen: true },
    ])
    ;(wrapper.unmount ?? wrapper.destroy).call(wrapper)
    await expect.poll(() => store.state.panel).toBeUndefined()
  })
}
