import { expect } from 'chai'
import PassMembers from '../fixtures/pass/PassMembers.vue'

export default {
  async "the child gets the values of the tag's component, also in a slot"({ mount }) {
    const page = await mount(PassMembers)
    expect(page.texts('b')).to.eql(['draft', 'DRAFT', 'title', 'root', 'one', 'Ada', 'draft'])
    await page.click('#method')
    expect([page.text('#method'), page.value('#fed')]).to.eql(['draft Eve', 'draft'])
  },

  async 'writes reach data, loop items and, through a chain, the store'({ mount }) {
    const page = await mount(PassMembers)
    for (const id of ['data', 'fed', 'in-slot']) {
      await page.type(`#${id}`, id)
      expect([page.vm.draft, page.text('#computed')]).to.eql([id, id.toUpperCase()])
    }
    await page.type('#loop', 'two')
    await page.type('#chain', 'chained')
    expect([page.vm.rows[0].name, page.store.state.message, page.text('#chain')]).to.eql([
      'two',
      'chained',
      'chained',
    ])
  },

  async 'props and slot variables stay as they are'({ mount, warned }) {
    const page = await mount(PassMembers)
    await page.type('#prop', 'x')
    await page.type('#slot-variable', 'x')
    warned(/"title" is a prop/, /"msg" is no writable ref/)
    expect([page.text('#prop'), page.text('#slot-variable')]).to.eql(['title', 'Ada'])
  },
}
