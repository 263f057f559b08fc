import { expect } from 'chai'
import { createPinia, setActivePinia } from 'pinia'
// Before the component, which it imports and which imports it.
import { page as InCircle } from '../fixtures/pinia/stores/circle.js'
import AsMembers from '../fixtures/pinia/AsMembers.vue'
import AsProps from '../fixtures/pinia/AsProps.vue'
import BothLibraries from '../fixtures/pinia/BothLibraries.vue'
import DeepForms from '../fixtures/pinia/DeepForms.vue'
import InSetup from '../fixtures/pinia/InSetup.vue'
import PiniaMacro from '../fixtures/pinia/PiniaMacro.vue'
import { useAccount, usePrefs } from '../fixtures/pinia/stores/account.js'
import useVisitor from '../fixtures/pinia/stores/visitor.js'
import OptionsForm from '../fixtures/pinia/OptionsForm.vue'
import SetupForm from '../fixtures/pinia/SetupForm.vue'
import { useEditor, useLocale } from '../fixtures/pinia/stores/editor.js'

async function open(mount, component, props) {
  const pinia = createPinia()
  const page = await mount(component, { pinia, props })
  // No binding may rest on whichever Pinia was used last.
  const stores = { account: useAccount(pinia), prefs: usePrefs(pinia), visitor: useVisitor(pinia) }
  setActivePinia(createPinia())
  return { ...page, ...stores, values: (...ids) => ids.map((id) => page.value(`#${id}`)) }
}

const scenariosFor = (way, component) => ({
  async [`${way}, each path reads its store`]({ mount }) {
    const { values } = await open(mount, component)
    expect(values('model', 'nested', 'created', 'longest', 'setup')).to.eql([
      'Ada',
      'Oslo',
      '',
      'dark',
      'Bo',
    ])
    expect(values('via', 'getter', 'read', 'config', 'changing', 'key')).to.eql([
      'ADA',
      'Bo!',
      'Oslo',
      'Ada',
      'Ada',
      'hello',
    ])
  },

  async [`${way}, a model writes directly, at any depth`]({ mount }) {
    const { account, prefs, visitor, type, values } = await open(mount, component)
    const seen = []
    account.$subscribe(({ type }) => seen.push(type), { flush: 'sync' })
    for (const id of ['model', 'nested', 'created', 'longest', 'setup', 'key'])
      await type(`#${id}`, id)
    expect([account.nick, account.home.city, account.draft.title]).to.eql([
      'model',
      'nested',
      'created',
    ])
    expect([prefs.theme, visitor.nick, visitor.motto]).to.eql(['longest', 'setup', 'key'])
    expect(seen).to.eql(['direct', 'direct', 'direct'])
    expect(values('via', 'getter', 'read', 'config')).to.eql(['MODEL', 'setup!', 'nested', 'model'])
  },

  async [`${way}, VIA and methods call the action`]({ mount }) {
    const { account, type, click, texts } = await open(mount, component)
    const calls = []
    account.$onAction(({ name, args }) => calls.push([name, ...args]))
    await type('#via', 'Dee')
    await click('#action')
    await click('#mutation')
    expect(calls).to.eql([
      ['setNick', 'Dee'],
      ['setNick', 'Eve'],
      ['setNick', 'Cy'],
    ])
    expect(texts('button')).to.eql(['saved Eve', 'saved Cy'])
  },

  async [`${way}, $patch and $reset reach every binding`]({ mount, settle }) {
    const { account, values } = await open(mount, component)
    const ids = ['model', 'nested', 'via', 'read', 'config', 'changing']
    account.$patch({ nick: 'Pat', home: { city: 'Rome' } })
    await settle()
    expect(values(...ids)).to.eql(['Pat', 'Rome', 'PAT', 'Rome', 'Pat', 'Pat'])
    account.$reset()
    await settle()
    expect(values(...ids)).to.eql(['Ada', 'Oslo', 'ADA', 'Oslo', 'Ada', 'Ada'])
  },

  async [`${way}, each app has its own Pinia`]({ mount }) {
    const one = await open(mount, component)
    const other = await open(mount, component, { first: 'visitor' })
    for (const id of ['nested', 'changing']) await one.type(`#${id}`, id)
    await other.click('#mutation')
    expect([one.account.nick, one.account.home.city, one.visitor.nick]).to.eql([
      'changing',
      'nested',
      'Bo',
    ])
    expect([other.account.nick, other.account.home.city, other.visitor.nick]).to.eql([
      'Ada',
      'Oslo',
      'Cy',
    ])
  },

  async [`${way}, what is no model isn't written`]({ mount, warned }) {
    const { account, type } = await open(mount, component)
    await type('#read', 'Rome')
    warned(/"msg" is no model/)
    expect(account.home.city).to.equal('Oslo')
  },
})

const formScenariosFor = (way, component) => ({
  async [`${way}, a store is made by the component, and its fields are written`]({ mount }) {
    const pinia = createPinia()
    const { value, type } = await mount(component, { pinia })
    const [editor, locale] = [useEditor(pinia), useLocale(pinia)]
    const values = ['#title', '#entry', '#upper', '#lang', '#loud'].map(value)
    expect(values).to.eql(['Draft', 'A', 'DE', 'de', 'Draft!'])
    await type('#title', ' Final ')
    await type('#entry', 'B')
    await type('#upper', 'FR')
    expect([editor.title, editor.byId.get('a').name, locale.lang]).to.eql(['Final', 'B', 'fr'])
    expect([Object.keys(locale.$state), Object.keys(editor.byId)]).to.eql([['lang'], []])
  },

  async [`${way}, an action gets all of an event's arguments, and $reset its this`]({ mount }) {
    const pinia = createPinia()
    const { click } = await mount(component, { pinia })
    const editor = useEditor(pinia)
    for (const id of ['edit', 'changing']) await click(`#${id}`)
    expect(JSON.stringify(editor.calls)).to.equal(
      JSON.stringify(Array(2).fill([7, { root: 'second' }])),
    )
    for (const id of ['reset', 'fixed-reset', 'changing-reset']) {
      editor.title = 'Changed'
      await click(`#${id}`)
      expect(editor.title, id).to.equal('Draft')
    }
  },
})

export default {
  ...scenariosFor('as members', AsMembers),
  ...scenariosFor('as props', AsProps),
  ...scenariosFor('in <script setup>', InSetup),

  async 'an id that changes leads to the other store'({ mount, settle }) {
    const { vm, values, type, visitor } = await open(mount, AsMembers)
    vm.who = 'visitor'
    await settle()
    expect(values('changing')).to.eql(['Bo'])
    await type('#changing', 'Cy')
    expect(visitor.nick).to.equal('Cy')
  },

  async 'one tag, one binding and one option use both libraries'({ mount, settle }) {
    const page = await open(mount, BothLibraries)
    expect(page.texts('#both, output')).to.eql(['Ada Ada', 'ADA Oslo 2'])
    await page.type('#across', 'Eve')
    await page.click('button')
    expect(page.texts('#both, output')).to.eql(['Eve Dee', 'DEE Oslo 2'])

    await page.type('#either', 'for Pinia')
    page.vm.owner = 'Guest'
    await settle()
    await page.type('#either', 'for Vuex')
    expect([page.visitor.motto, page.store.state.Guest.motto]).to.eql(['for Pinia', 'for Vuex'])
  },

  async defineVuex({ mount }) {
    const page = await open(mount, PiniaMacro, { who: 'visitor' })
    await page.type('input', 'Eve')
    await page.click('button')
    expect([page.account.nick, page.text('output')]).to.eql(['Eve', 'Cy!'])
  },

  async '.deep hands out the object itself, and with VIA the action gets a copy'({ mount }) {
    const { account, type } = await open(mount, DeepForms)
    const before = account.user
    const calls = []
    account.$onAction(({ name }) => calls.push(name))
    await type('#direct #name', 'Eve')
    expect([account.user === before, before.name, calls]).to.eql([true, 'Eve', []])
    await type('#via #name', 'Cy')
    expect([account.user.name, before.name, calls]).to.eql(['Cy', 'Eve', ['setUser']])
    expect(account.user.rows).to.equal(before.rows)
  },

  async 'a store may import the component that binds it'({ mount }) {
    expect((await open(mount, InCircle)).text('p')).to.equal('round')
  },

  ...formScenariosFor('in setup', SetupForm),
  ...formScenariosFor('with options', OptionsForm),
}
