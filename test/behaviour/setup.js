// What needs `<script setup>`, which Vue 2.6 lacks.
import { expect } from 'chai'
import { reactive } from 'vue'
import SetupParent from '../fixtures/declared/SetupParent.vue'
import AnyChild from '../fixtures/kinds/AnyChild.vue'
import OwnSetup from '../fixtures/kinds/OwnSetup.vue'
import ChangingMacro from '../fixtures/options/ChangingMacro.vue'
import DefineVuex from '../fixtures/options/DefineVuex.vue'
import SetupBesideScript from '../fixtures/parents/SetupBesideScript.vue'
import PassSetup from '../fixtures/pass/PassSetup.vue'

export default {
  async "a name of the child's own setup is reported once"({ mount, warned }) {
    await mount(AnyChild, { props: { first: OwnSetup } })
    const page = await mount(AnyChild, { props: { first: OwnSetup } })
    warned(/asr-bind-state=.*setup declares "msg"/)
    expect(page.text('p')).to.equal('mine')
  },

  async 'a child with macros of its own gains props beside them'({ mount }) {
    const page = await mount(SetupParent)
    await page.type('#setup', 'Cleo')
    expect([page.text('b'), page.value('#macro')]).to.eql(['name Cleo 4', 'Cleo'])
    await page.click('button')
    await page.type('#macro', `${page.value('#setup')}!`)
    expect(page.texts('b, output')).to.eql(['name clicked! 8', '2'])
  },

  async 'script setup beside a plain script'({ mount }) {
    const page = await mount(SetupBesideScript)
    await page.type('#dynamic', 'typed')
    expect(page.texts('p')).to.eql(['typed', 'typed!'])
  },

  async 'a setup ref is writable, a constant is not, and a wrong name warns'({ mount, warned }) {
    const page = await mount(PassSetup)
    warned(/has no "drafft"/)
    await page.type('#ref', 'typed')
    await page.type('#constant', 'typed')
    warned(/"fixed" is no writable ref/)
    expect(page.texts('b, output')).to.eql(['typed', 'fixed', '', 'typed'])
  },

  async 'defineVuex gives refs and functions'({ mount }) {
    const page = await mount(DefineVuex)
    await page.type('input', 'typed')
    await page.click('#shout')
    await page.click('#save')
    expect(page.text('p')).to.equal('TYPED 2 Eve!')
  },

  async 'a path in defineVuex follows a prop, also to a module inside a plain one'({
    mount,
    settle,
  }) {
    const place = reactive({ ns: 'User' })
    const page = await mount(ChangingMacro, { props: { place } })
    const keys = Object.keys(page.store.state)
    expect(page.text('p')).to.equal('Ada 3 first')
    place.ns = 'Inner'
    await settle()
    expect(page.text('p')).to.equal('Inner 5 second')
    await page.type('input', 'typed!')
    expect([page.text('p'), page.commits[0].payload.path]).to.eql([
      'typed! 6 second',
      ['plain', 'Inner', 'name'],
    ])
    await page.click('p')
    expect([page.store.state.plain.Inner.name, Object.keys(page.store.state)]).to.eql([
      'clicked',
      keys,
    ])
  },
}
