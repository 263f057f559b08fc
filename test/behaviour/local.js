import { expect } from 'chai'
import Vuex, { mapState } from 'vuex'
import KeyedForm from '../fixtures/local/KeyedForm.vue'
import LocalCounter from '../fixtures/local/LocalCounter.vue'
import LocalList from '../fixtures/local/LocalList.vue'
import LocalWithMixin from '../fixtures/local/LocalWithMixin.vue'
import { createTestStore } from '../fixtures/store.js'

const snapshot = (store) => JSON.parse(JSON.stringify(store.state))
const list = (...first) => ({ props: { first } })

export default {
  async 'each instance has a module of its own'({ mount }) {
    const page = await mount(LocalList, list('a', 'b'))
    await page.click('button')
    expect(page.texts('button')).to.eql(['11 5.5 8.5 11', '10 5 8 10'])
    expect(page.commits).to.eql([{ type: 'local/counter-a/INCREMENT', payload: 1 }])
    expect(page.store.state['counter-a']).to.eql({ count: 11 })
    expect(page.store.getters['local/counter-a/half']).to.equal(5.5)
    expect(mapState('local/counter-b', ['count']).count.call(page.vm)).to.equal(10)
  },

  async 'actions use their own module, reach the root, and return their promise'({ mount }) {
    const page = await mount(LocalCounter, { props: { id: 'a' } })
    expect(await page.vm.addAfter()).to.equal(6)
    expect(page.store.state.count).to.equal(101)
  },

  'the option still serves unit tests'() {
    const { name, state } = LocalCounter.local.call({ id: 'x', start: 3 })
    expect([name, state]).to.eql(['counter-x', { count: 3 }])
  },

  async 'instances with one name share a module, which goes with the last'({ mount, settle }) {
    const page = await mount(LocalList, list('a', 'a'))
    await page.click('button')
    page.vm.ids = ['a']
    await settle()
    expect(page.texts('button')).to.eql(['11 5.5 8.5 11'])
    page.vm.ids = []
    await settle()
    const { state, getters, _mutations, _actions } = page.store
    expect([state, getters, _mutations, _actions].flatMap(Object.keys).join()).not.to.contain(
      'counter',
    )
  },

  async "an action that outlives its module doesn't reach the next of that name"({
    mount,
    settle,
  }) {
    const page = await mount(LocalList, list('a'))
    let finish
    const pending = page.vm.$refs.counters[0].addAfter(new Promise((resolve) => (finish = resolve)))
    for (const ids of [[], ['a']]) {
      page.vm.ids = ids
      await settle()
    }
    finish()
    expect(await pending).to.equal(5)
    expect(page.commits).to.eql([])
  },

  async 'a new key starts fresh, and the old instance keeps its members to the end'({
    mount,
    settle,
  }) {
    const seen = []
    for (const way of ['own', 'inside']) {
      const page = await mount(KeyedForm, { props: { way, log: (...texts) => seen.push(texts) } })
      await page.click('p')
      page.vm.user = 'bo'
      await settle()
      const { editor, User } = page.store.state
      expect([page.text('p'), editor.text, User.name], way).to.eql(['bo', 'bo', 'edited'])
    }
    expect(seen).to.eql([['edited', 'EDITED']])
  },

  async 'a mixin and its component each have one'({ mount }) {
    const page = await mount(LocalWithMixin)
    await page.click('p')
    expect(page.text('p')).to.equal('true root')
    expect(page.store.state).to.deep.include({ toggle: { isOpen: true }, notes: { note: 'root' } })
  },

  async "the store's own names are refused"({ mount }) {
    for (const name of ['form', 'User']) {
      const errors = []
      const store = createTestStore()
      store.replaceState(snapshot(store))
      const before = snapshot(store)[name]
      await mount(LocalWithMixin, {
        store,
        props: { name },
        onError: (error) => errors.push(error.message),
      })
      expect(errors[0]).to.contain(`would overwrite the store's own "${name}"`)
      expect(snapshot(store)[name]).to.eql(before)
    }
  },

  async 'restored state is adopted'({ mount }) {
    const store = createTestStore()
    store.replaceState({ ...snapshot(store), 'counter-a': { count: 40 }, 'counter-b': {} })
    const page = await mount(LocalList, { store, ...list('a', 'b') })
    expect(page.texts('button')).to.eql(['40 20 23 40', '10 5 8 10'])
  },

  async 'time travel works, also to before the mount'({ mount, settle }) {
    const page = await mount(LocalList, list('a'))
    const mounted = snapshot(page.store)
    await page.click('button')
    for (const state of [mounted, snapshot(createTestStore())]) {
      page.store.replaceState(state)
      await settle()
      expect(page.text('button')).to.equal('10 5 8 10')
      await page.click('button')
      expect([page.text('button'), page.store.state['counter-a'].count]).to.eql([
        '11 5.5 8.5 11',
        11,
      ])
    }
    for (const ids of [[], ['a']]) {
      page.vm.ids = ids
      await settle()
    }
    expect(page.text('button')).to.equal('10 5 8 10')
  },

  async 'mounting and unmounting re-run other getters only on Vue 2, and once in a tick'({
    mount,
    settle,
  }) {
    let runs = 0
    const double = (state) => (runs++, state.count * 2)
    const page = await mount(LocalList, {
      store: createTestStore({ getters: { double } }),
      ...list('a'),
    })
    for (const ids of [['a', 'b', 'c'], ['a']]) {
      page.vm.ids = ids
      await settle()
    }
    // Vuex 4.0 caches no getter, so that each render runs it.
    if (!Vuex.version.startsWith('4.0')) expect(runs).to.equal(Vuex.version < '4' ? 4 : 1)
    expect(page.store.getters.double).to.equal(2)
  },

  async 'a getter notices modules that come and go'({ mount, settle }) {
    const open = (state) =>
      Object.keys(state)
        .filter((key) => key.startsWith('counter-'))
        .join()
    const store = createTestStore({ getters: { open } })
    expect(store.getters.open).to.equal('')
    const page = await mount(LocalList, { store, ...list('a', 'b') })
    expect(store.getters.open).to.equal('counter-a,counter-b')
    page.vm.ids = ['b']
    await settle()
    expect(store.getters.open).to.equal('counter-b')
  },

  async "it survives the app's own modules coming and going"({ mount, settle }) {
    const page = await mount(LocalList, list('a'))
    page.store.registerModule('extra', { state: {} })
    await page.click('button')
    page.store.unregisterModule('extra')
    await page.click('button')
    expect([page.text('button'), page.store.getters['local/counter-a/half']]).to.eql([
      '12 6 9 12',
      6,
    ])
    page.vm.ids = []
    await settle()
    expect(page.store.getters).not.to.have.property('local/counter-a/half')
  },
}
