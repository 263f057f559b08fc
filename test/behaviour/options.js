import { expect } from 'chai'
import ConstantPaths from '../fixtures/options/ConstantPaths.vue'
import CookbookOption from '../fixtures/options/CookbookOption.vue'
import SharedMapping from '../fixtures/options/SharedMapping.vue'
import { settings } from '../fixtures/options/user-mixin.js'
import VuexOne from '../fixtures/options/VuexOne.vue'

export default {
  async 'the cookbook form, in a component and its mixins'({ mount }) {
    const page = await mount(CookbookOption)
    expect(page.text('p')).to.equal('Ada 1 2 3 own Bo')
    await page.click('#commit')
    await page.click('#dispatch')
    await page.type('input', 'typed')
    expect([page.text('p'), page.store.state.User.message]).to.eql(['Eve! 3 6 4 own Bo', 'typed'])
    expect(page.vm.$options.vuex).to.equal(undefined)
    expect(settings).to.eql({ vuex: '^4.1.0', local: true, retries: 3 })
  },

  async 'the Vuex 1 forms'({ mount, settle }) {
    const page = await mount(VuexOne)
    page.vm.addTen()
    await page.vm.modern(4)
    await settle()
    expect(page.text('p')).to.equal('root 15 30')
    expect(() => page.vm.tooMany()).to.throw('dispatch("INCREMENT") was given 2 payloads')
  },

  async 'an option in a constant, beside a computed that is a call'({ mount }) {
    expect((await mount(SharedMapping)).text('p')).to.equal('3 1 root')
  },

  async 'a path in the vuex option may hold constants'({ mount }) {
    expect((await mount(ConstantPaths)).text('p')).to.equal('Bo Ada says hello')
  },
}
