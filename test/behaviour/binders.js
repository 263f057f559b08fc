import { expect } from 'chai'
import DebugAndConfig from '../fixtures/binders/DebugAndConfig.vue'
import GlobalProps from '../fixtures/binders/GlobalProps.vue'
import ManyWays from '../fixtures/binders/ManyWays.vue'
import NameClashes from '../fixtures/binders/NameClashes.vue'
import NoScript from '../fixtures/binders/NoScript.vue'
import PassThrough from '../fixtures/binders/PassThrough.vue'
import Providing from '../fixtures/binders/Providing.vue'
import Replacing from '../fixtures/binders/Replacing.vue'
import ShowText from '../fixtures/children/ShowText.vue'
import PugParent from '../fixtures/pug/PugParent.vue'

export default {
  async 'one child shows a different value at each tag'({ mount }) {
    const page = await mount(ManyWays)
    expect(page.texts('label, p')).to.eql([
      'root',
      'Ada says hello',
      'Dark',
      'Bo',
      '2',
      'plain',
      'Inner',
      'hyphen',
      '太郎',
      'keyword',
    ])
    expect(page.element.innerHTML).not.to.match(/asr/i)
  },

  async 'binders in Pug'({ mount }) {
    const page = await mount(PugParent, { routes: [{ path: '/', component: ShowText }] })
    expect(page.texts('b, #inline, .page, #html')).to.eql([
      'Ada',
      'first',
      'second',
      'Ada',
      '2',
      '2',
    ])
    for (const id of ['member', 'prop', 'row1']) await page.type(`#${id}`, id)
    const { User, message, rows } = page.store.state
    expect([User.name, message, rows[1].name]).to.eql(['member', 'prop', 'row1'])
    expect([...page.texts('#inline, output'), page.find('.wide').title]).to.eql([
      'Bo',
      '1 1',
      'own',
    ])
  },

  async 'a model commits asr/set and adds no state'({ mount }) {
    const page = await mount(ManyWays)
    const keys = Object.keys(page.store.state)
    await page.type('#deep', 'Light')
    expect(page.commits).to.eql([
      { type: 'asr/set', payload: { path: ['User', 'Settings', 'name'], value: 'Light' } },
    ])
    expect(page.texts('label')).to.eql(['root', 'Ada says hello', 'Light', 'Bo'])
    expect(Object.keys(page.store.state)).to.eql(keys)
  },

  async 'a write to what is no model changes nothing'({ mount, warned }) {
    const page = await mount(ManyWays)
    await page.type('#fixed', 'x')
    warned(/asr-bind-state="Guest\/name AS msg".*"msg" is no model/)
    expect(page.store.state.Guest.name).to.equal('Bo')
  },

  async 'mutations commit, and actions return their promise'({ mount }) {
    const page = await mount(ManyWays)
    await page.click('#commit')
    await page.click('#dispatch')
    expect([page.text('#getter'), page.text('#dispatch'), page.store.state.User.name]).to.eql([
      '6',
      'saved',
      'Eve!',
    ])
  },

  async 'a model survives each rebuild of the store'({ mount, settle }) {
    const page = await mount(NoScript)
    const { store } = page
    const rebuilds = [
      () => store.hotUpdate({}),
      () => store.registerModule('extra', { state: {} }),
      () => store.unregisterModule('extra'),
    ]
    for (const [at, rebuild] of rebuilds.entries()) {
      rebuild()
      await settle()
      store.replaceState({ ...JSON.parse(JSON.stringify(store.state)), message: `replaced ${at}` })
      await settle()
      expect(page.text('b')).to.equal(`replaced ${at}`)
      await page.type('label', `typed ${at}`)
      expect([page.text('b'), store.state.message]).to.eql([`typed ${at}`, `typed ${at}`])
    }
  },

  async "a binding replaces the child's members and keeps its setter"({ mount }) {
    const page = await mount(Replacing)
    expect(page.texts('p')).to.eql(['root 1 2 kept saw-root', 'data mixin computed kept saw-data'])
    expect(page.texts('s')).to.eql(['string function', 'function number'])
    await page.type('#bound', 'eve')
    expect([page.value('#bound'), page.store.state.User.name]).to.eql(['EVE', 'EVE'])
  },

  async 'a binding replaces what the child injects'({ mount }) {
    const page = await mount(Providing)
    expect(page.texts('b')).to.eql(['root 2', 'provided too'])
    await page.type('#bound', 'typed')
    expect([page.store.state.message, ...page.texts('b')]).to.eql([
      'typed',
      'typed 2',
      'provided too',
    ])
  },

  async "a global mixin's prop is fed"({ mount, settle }) {
    const page = await mount(GlobalProps, { mixin: { props: { theme: { default: 'none' } } } })
    expect(page.texts('b')).to.eql(['root root 1', 'Ada Ada 1'])
    page.vm.ns = 'Guest'
    await settle()
    for (const id of ['fixed', 'changing']) await page.type(`#${id}`, id)
    expect(page.texts('b')).to.eql(['fixed fixed 1', 'changing changing 1'])
    expect([page.store.state.message, page.store.state.Guest.name]).to.eql(['fixed', 'changing'])
    expect(page.element.innerHTML).not.to.match(/theme=|asr/)
  },

  async 'props, attributes, events, slots, refs, directives and scopes pass through'({
    mount,
    settle,
  }) {
    const page = await mount(PassThrough)
    const card = page.find('section')
    expect(page.texts('section')).to.eql(['a sees root', 'b sees root'])
    expect([...card.classList]).to.have.members(['card', 'outer'])
    expect(card.dataset.extra).to.equal('yes')
    expect(card.getAttributeNames().filter((name) => name.startsWith('data-v-'))).to.have.length(2)
    expect(page.vm.$refs.cards.map((vm) => vm.msg + vm.title)).to.eql(['roota', 'rootb'])
    await page.click('section')
    page.vm.isShown = false
    await settle()
    expect([page.text('output'), card.style.display]).to.eql(['a', 'none'])
  },

  async 'a config binds its entries, and asr-debug lists them in development'({
    mount,
    logs,
    isDev,
  }) {
    const page = await mount(DebugAndConfig)
    const [title, ...lines] = logs.splice(0)
    await page.type('label', 'typed')
    expect(page.store.state.message).to.equal('typed')
    expect(logs).to.eql([])
    if (!isDev) return expect(title).to.equal(undefined)
    expect(title[0]).to.contain('asr-bind-config="config"')
    expect(lines.map(([name]) => name)).to.have.members(['config', 'msg', 'size', 'save'])
    expect(lines).to.deep.include.members([
      ['msg', 'root'],
      ['size', 3],
    ])
  },

  async "generated names and quoted text leave the user's alone"({ mount }) {
    const page = await mount(NameClashes)
    await page.type('#global', 'odd')
    expect([page.text('#local'), page.text('p')]).to.eql(['root', 'mine 10 true'])
    expect(page.store.state["it's"]['a*']['<']['script>']).to.equal('odd')
  },
}
