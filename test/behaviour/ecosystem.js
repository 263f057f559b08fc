// What needs more of the build than Vue's own plugin: TypeScript, JSX and auto-imports.
import { expect } from 'chai'
import { createPinia, defineStore } from 'pinia'
import { pathStorePiniaPlugin } from 'unplugin-vuex-asr/store'
import { createApp } from 'vue'
import AutoImported from '../fixtures/vue3/AutoImported.vue'
import JsxDialog from '../fixtures/vue3/jsx-dialog.jsx'
import JsxParent from '../fixtures/vue3/jsx-parent.jsx'
import JsxProps from '../fixtures/vue3/jsx-props.jsx'
import LibraryInputs from '../fixtures/vue3/LibraryInputs.vue'
import TypedGeneric from '../fixtures/vue3/TypedGeneric.vue'
import TypedParent from '../fixtures/vue3/TypedParent.vue'
import { expectReactivePaths } from './companions.js'
import { createFormStore } from '../fixtures/forms/store.js'
import PugForm from '../fixtures/pug/PugForm.vue'
import JsxForm from '../fixtures/vue3/jsx-form.jsx'
import { pressKey, submit } from './forms.js'

export default {
  async 'a generic TypeScript parent'({ mount }) {
    const page = await mount(TypedGeneric, { props: { row: { id: 1 } } })
    await page.type('label', 'typed')
    expect(page.store.state.rows[1].name).to.equal('typed')
  },

  async 'children whose props and events are types gain more'({ mount }) {
    const page = await mount(TypedParent)
    await page.type('#typed', ' Eve ')
    expect(page.texts('b')).to.eql(['typed Eve', 'pattern Eve'])
    await page.type('#pattern', 'Cy')
    expect(page.texts('b')).to.eql(['typed Cy', 'pattern Cy'])
    expect(page.element.innerHTML).not.to.match(/modifiers|message/i)
  },

  async 'a colon and modelValue are plain props in JSX'({ mount }) {
    const page = await mount(JsxProps)
    await page.type('#stated', ' Eve ')
    expect(page.value('#model')).to.equal('Eve')
    await page.type('#model', 'Cy')
    expect([page.value('#stated'), page.store.state.User.name]).to.eql(['Cy', 'Cy'])
  },

  async "Element Plus's input, bound two ways, and an auto-imported child"({ mount }) {
    const page = await mount(LibraryInputs)
    expect([page.value('#library'), page.value('#other')]).to.eql(['Ada', 'root'])
    await page.type('#library', 'Eve')
    await page.type('#other', 'typed')
    expect([page.text('#auto'), page.store.state.message]).to.eql(['Eve', 'typed'])
    expect(page.vm.$refs.library.focus).to.be.a('function')
  },

  async 'auto-imported children get props and members from their first render on'({
    mount,
    settle,
  }) {
    const page = await mount(AutoImported)
    expect([page.value('#prop'), page.value('#member')]).to.eql(['root', 'Ada'])
    expect(page.element.innerHTML).not.to.match(/msg=|asr/)
    await page.click('button')
    for (const id of ['prop', 'member']) await page.type(`#${id}`, id)
    Object.assign(page.vm, { title: 'two', ns: 'Guest' })
    await settle()
    expect([page.store.state.message, page.store.state.User.name]).to.eql(['prop', 'member'])
    expect(page.texts('h1, b, button, output')).to.eql(['two', 'Bo', '1', '1'])
  },

  async 'binders in JSX'({ mount }) {
    const page = await mount(JsxParent)
    for (const id of ['fixed', 'row1', 'variable']) await page.type(`#${id}`, id)
    expect(page.texts('b, output')).to.eql(['fixed', 'first', 'row1', '2', 'variable', 'variable'])
  },

  async 'JSX that is made outside a render, as for a dialog'({ mount, settle }) {
    const page = await mount(JsxDialog)
    page.vm.open()
    await settle()
    await page.type('#member', 'one')
    expect(page.value('#prop')).to.equal('one')
    await page.type('#prop', 'two')
    expect(page.text('b')).to.equal('two')
  },

  async 'the path methods on Pinia'({ mount }) {
    const pinia = createPinia().use(pathStorePiniaPlugin)
    createApp({}).use(pinia)
    const store = defineStore('paths', {
      state: () => ({ form: {} }),
      actions: { sort: () => 'own' },
    })(pinia)
    let patches = 0
    store.$subscribe(() => patches++)
    await expectReactivePaths(mount, store)
    expect([patches, store.sort()]).to.eql([7, 'own'])
    expect(() => store.push('form', 1)).to.throw('needs an array')
  },

  async 'fields and events work in JSX and in Pug'({ mount }) {
    for (const form of [JsxForm, PugForm]) {
      const calls = []
      const page = await mount(form, { store: createFormStore(calls) })
      await page.type('#name', ' Eve ')
      for (const key of ['Enter', 'a']) pressKey(page.find('#name'), key)
      expect(submit(page.find('form')).defaultPrevented).to.equal(true)
      expect([page.store.state.Form.name, ...calls.splice(0)].join(' ')).to.equal(
        'Eve note,keyup save,submit',
      )
      if (form === PugForm) continue
      await page.type('#row1', 'last')
      await page.click('#edit')
      expect([page.store.state.Form.rows[1].title, calls[0]]).to.eql(['last', ['save', 7]])
    }
  },
}
