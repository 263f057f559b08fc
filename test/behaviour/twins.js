// Each scenario holds bound tags against the code that a person would have written.
import { expect } from 'chai'
import { createTestStore } from '../fixtures/store.js'
import FedInput from '../fixtures/twins/FedInput.vue'
import LoadOnce from '../fixtures/twins/LoadOnce.vue'
import ManyRows from '../fixtures/twins/ManyRows.vue'
import MovingPath from '../fixtures/twins/MovingPath.vue'

export default {
  async 'a fed action is the same function at each render'({ mount, settle }) {
    for (const way of ['by hand', 'fixed', 'changing']) {
      let dispatches = 0
      const actions = {
        later: ({ commit }) =>
          ++dispatches < 20 && Promise.resolve().then(() => commit('INCREMENT')),
      }
      const page = await mount(LoadOnce, { store: createTestStore({ actions }), props: { way } })
      await settle()
      expect([dispatches, page.text('p')], way).to.eql([1, '2'])
    }
  },

  async "a parent's unrelated update renders no row again"({ mount, settle }) {
    for (const way of ['by hand', 'fixed', 'changing', 'passed']) {
      const updates = Object.seal({ count: 0 })
      const page = await mount(ManyRows, { props: { way, updates } })
      page.vm.title = 'two'
      await settle()
      expect([page.text('h1'), updates.count], way).to.eql(['two', 0])

      page.store.replaceState({ ...page.store.state, message: 'new' })
      await settle()
      expect([updates.count, ...new Set(page.texts('li'))], way).to.eql([101, 'new', 'new!'])
    }
  },

  async 'a path that changes renders the parent once'({ mount, settle }) {
    for (const isBound of [false, true]) {
      let renders = 0
      const page = await mount(MovingPath, { props: { isBound, count: () => renders++ } })
      page.vm.owner = 'Guest'
      await settle()
      expect([page.value('input'), renders]).to.eql(['Bo', 1])
    }
  },

  async "an app that is mounted in another's hook reads its own store"({ mount, settle }) {
    for (const isBound of [false, true]) {
      const store = createTestStore()
      store.commit('User/rename', 'inner')
      let inner
      await mount({
        render: () => null,
        mounted: () => void (inner = mount(FedInput, { store, props: { isBound } })),
      })
      const page = await inner
      expect(page.value('input')).to.equal('inner')
      store.commit('User/rename', 'again')
      await settle()
      expect(page.value('input')).to.equal('again')
    }
  },
}
