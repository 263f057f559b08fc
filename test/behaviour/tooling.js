import { expect } from 'chai'
import { pathStoreVuexPlugin } from 'unplugin-vuex-asr/store'
import createPersistedState from 'vuex-persistedstate'
import NoScript from '../fixtures/binders/NoScript.vue'
import LocalCounter from '../fixtures/local/LocalCounter.vue'
import { createTestStore } from '../fixtures/store.js'

async function mountApp(mount, ...plugins) {
  const store = createTestStore({ plugins: [pathStoreVuexPlugin, ...plugins] })
  const input = await mount(NoScript, { store })
  const counter = await mount(LocalCounter, { store, props: { id: 'a' } })
  return {
    store,
    commits: input.commits,
    shown: () => [input.text('b'), counter.text('button')],
    async use() {
      await input.type('label', 'typed')
      await counter.vm.addAfter()
      store.push('rows', { name: 'third' })
    },
  }
}

const TYPES = ['asr/set', 'local/counter-a/INCREMENT', 'INCREMENT', 'push']

export default {
  async 'subscribe, subscribeAction and watch see every write'({ mount, settle }) {
    const { store, use, commits } = await mountApp(mount)
    const actions = []
    const watched = []
    store.subscribeAction({ after: ({ type }) => actions.push(type) })
    const reads = [
      (state) => state.message,
      (_, getters) => getters['local/counter-a/half'],
      (state) => state.rows.length,
    ]
    for (const read of reads) store.watch(read, (value) => watched.push(value))
    await use()
    await settle()
    expect(commits.map(({ type }) => type)).to.eql(TYPES)
    expect(actions).to.eql(['local/counter-a/addToRoot', 'local/counter-a/addAfter'])
    expect(watched).to.eql(['typed', 6, 3])
  },

  async 'the logger sees them, through its filter and transformers'({ mount, logs, createLogger }) {
    const logger = createLogger({
      logActions: false,
      filter: ({ type }) => type !== 'INCREMENT',
      transformer: (state) => [state.message, state['counter-a']?.count, state.rows.length].join(),
      mutationTransformer: ({ type }) => type,
    })
    await (await mountApp(mount, logger)).use()
    const logged = (label) =>
      logs.filter(([first]) => first === `%c ${label}`).map((line) => line.at(-1))
    expect(logged('mutation')).to.eql(TYPES.filter((type) => type !== 'INCREMENT'))
    expect(logged('next state')).to.eql(['typed,10,2', 'typed,12,2', 'typed,12,3'])
  },

  async 'persisted state comes back in the next store'({ mount }) {
    const persisted = () => createPersistedState({ key: 'behaviour' })
    localStorage.removeItem('behaviour')
    await (await mountApp(mount, persisted())).use()
    const { shown, store } = await mountApp(mount, persisted())
    expect([...shown(), store.state.rows.length]).to.eql(['typed', '12 6 309 12', 3])
  },

  async 'replaying the commits on a fresh store gives the same state'({ mount }) {
    const first = await mountApp(mount)
    await first.use()
    const second = await mountApp(mount)
    for (const { type, payload } of JSON.parse(JSON.stringify(first.commits)))
      second.store.commit(type, payload)
    expect(JSON.stringify(second.store.state)).to.equal(JSON.stringify(first.store.state))
  },
}
