import { expect } from 'chai'
import Vue from 'vue'
import TextInput from '../fixtures/children/TextInput.vue'
import AnyChild from '../fixtures/kinds/AnyChild.vue'
import { createTestStore } from '../fixtures/store.js'
import FunctionalTemplate from '../fixtures/vue2/FunctionalTemplate.vue'
import OldForms from '../fixtures/vue2/OldForms.vue'
import OwnSpreads from '../fixtures/vue2/OwnSpreads.vue'
import { expectModel } from './children.js'
import { createFormStore } from '../fixtures/forms/store.js'
import WrappedModels from '../fixtures/vue2/WrappedModels.vue'

export default {
  async 'Vue.extend, value and model props, .sync, filters, slot-scope and import()'({
    mount,
    settle,
  }) {
    const page = await mount(OldForms)
    for (let tries = 0; tries < 100 && !page.texts('b').length; tries++) await settle()
    expect(page.texts('b')).to.eql(['Ada', 'Bo', '2'])
    expect(page.find('#scoped').title).to.equal('BO')
    for (const id of ['value', 'sync', 'lazy']) await page.type(`#${id}`, id)
    await page.click('#model')
    const { message, User, form } = page.store.state
    expect([message, User.name, form.isOn, page.text('#model'), page.text('output')]).to.eql([
      'value',
      'lazy',
      true,
      'true',
      'SYNC 2',
    ])
  },

  async "a binder beside the tag's own v-bind object, or on an element with an is"({ mount }) {
    const page = await mount(OwnSpreads)
    expect(page.texts('p')).to.eql(Array(4).fill('root own'))
  },

  async 'a functional template, as a child and as a parent'({ mount }) {
    const page = await mount(AnyChild, { props: { first: FunctionalTemplate } })
    expect(page.texts('b')).to.eql(['root', 'Ada'])
  },

  async "a child's options that are replaced in place, as Nuxt does for asyncData"({ mount }) {
    const Page = Vue.extend({
      data: () => ({ title: 'first', msg: 'own' }),
      render(h) {
        return h('p', `${this.title} ${this.msg}`)
      },
    })
    const before = await mount(AnyChild, { props: { first: Page } })
    Page.options.data = () => ({ title: 'second', msg: 'own' })
    const after = await mount(AnyChild, { props: { first: Page } })
    expect([before.text('p'), after.text('p')]).to.eql(['first root', 'second root'])
    expect(after.vm.$refs.child.constructor).to.equal(Page)
  },

  async 'a Vuex whose private parts have changed is reported once'({ mount, warned }) {
    for (let times = 0; times < 2; times++) {
      const store = createTestStore({ strict: false })
      delete store._committing
      await mount(AnyChild, { store, props: { first: TextInput } })
    }
    warned(/may not work on Vue 2\.\d.*the store has no "_committing"/)
  },

  async 'a factory that resolves at once'({ mount }) {
    await expectModel(await mount(AnyChild, { props: { first: (resolve) => resolve(TextInput) } }))
  },

  async 'a wrapper that forwards its attributes takes the model, and a member stays one'({
    mount,
  }) {
    const page = await mount(WrappedModels, { store: createFormStore() })
    for (const id of ['attrs', 'member']) {
      expect(page.value(`#${id}`)).to.equal(page.store.state.Form.name)
      await page.type(`#${id}`, id === 'attrs' ? ` ${id} ` : id)
      expect(page.commits.splice(0).map(({ payload }) => payload.value)).to.eql([id])
    }
  },
}
