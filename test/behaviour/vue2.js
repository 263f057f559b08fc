import { expect } from 'chai'
import TextInput from '../fixtures/children/TextInput.vue'
import AnyChild from '../fixtures/kinds/AnyChild.vue'
import FunctionalTemplate from '../fixtures/vue2/FunctionalTemplate.vue'
import OldForms from '../fixtures/vue2/OldForms.vue'
import OwnSpreads from '../fixtures/vue2/OwnSpreads.vue'
import { expectModel } from './children.js'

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

  async 'a factory that resolves at once'({ mount }) {
    await expectModel(await mount(AnyChild, { props: { first: (resolve) => resolve(TextInput) } }))
  },
}
