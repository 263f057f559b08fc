import { expect } from 'chai'
import fc from 'fast-check'
import Vuex from 'vuex'
import DeepMacro from '../fixtures/deep/DeepMacro.vue'
import DeepModels from '../fixtures/deep/DeepModels.vue'

const json = (value) => JSON.parse(JSON.stringify(value))
const createUser = () => ({
  name: 'Ada',
  address: { city: 'London' },
  rows: ['a', 'b', 'c'].map((id) => ({ id, name: id })),
})

const createStore = (setUser = (state, user) => (state.user = user), request = (user) => user) =>
  new Vuex.Store({
    strict: true,
    state: { user: createUser(), kept: null },
    getters: { user: (state) => state.user },
    mutations: {
      setUser,
      keep: (state, row) => (state.kept = row),
      reverse: (state) => state.user.rows.reverse(),
    },
    actions: { saveUser: async ({ commit }, user) => commit('setUser', await request(user)) },
  })

async function mountForm(mount, way = 'member', store = createStore()) {
  const page = await mount(DeepModels, { store, props: { way } })
  return { ...page, form: page.vm.$refs.form, user: page.vm.$refs.form.user }
}

const paths = ({ commits }) =>
  commits.splice(0).map(({ type, payload }) => `${type} ${payload.path.join('.')}`)

/** Each picks its objects from those that `root` has, by number, so it suits any state. */
function writeAt(root, [kind, first, second, key, given], set) {
  const parts = []
  const collect = (part) =>
    part && typeof part === 'object' && parts.push(part) && Object.values(part).forEach(collect)
  collect(root)
  const target = parts[first % parts.length]
  const other = parts[second % parts.length]
  const holds = (part) =>
    part === target || (!!part && typeof part === 'object' && Object.values(part).some(holds))
  const value = kind.endsWith('part') && !holds(other) && parts.length < 60 ? other : json(given)

  if (!Array.isArray(target)) {
    if (kind === 'remove') delete target[key]
    else set(target, key, kind === 'wrapped part' ? { inner: value } : value)
  } else if (kind === 'remove') target.splice(second % 3, 1)
  else if (kind === 'order')
    target[second % 2 ? 'reverse' : 'sort']((a, b) =>
      JSON.stringify(a) < JSON.stringify(b) ? -1 : 1,
    )
  else if (kind === 'shrink') target[second % 2 ? 'pop' : 'shift']()
  else if (kind === 'set' || kind === 'part') set(target, second % (target.length + 1), value)
  else target[second % 2 ? 'push' : 'unshift'](value)
}

export default {
  async 'a write at any depth is one commit, as a member, a prop or a config'({ mount }) {
    for (const way of ['member', 'prop', 'changing', 'config']) {
      const page = await mountForm(mount, way)
      await page.type('#name', 'Eve')
      await page.type('li:nth-of-type(2)', 'typed')
      expect(page.commits, way).to.eql([
        { type: 'asr/set', payload: { path: ['user', 'name'], value: 'Eve' } },
        { type: 'asr/set', payload: { path: ['user', 'rows', 1, 'name'], value: 'typed' } },
      ])
      expect(page.vm.own.rows[1].name).to.equal('typed')
    }
  },

  async 'defineVuex gives one too'({ mount }) {
    const page = await mount(DeepMacro, { store: createStore() })
    await page.type('#name', 'Eve')
    expect([paths(page), page.store.state.user.name]).to.eql([['asr/set user.name'], 'Eve'])
  },

  async 'new keys, deletions and array methods are one commit each, and are seen'({
    mount,
    settle,
    set,
    remove,
  }) {
    const page = await mountForm(mount)
    const { user, form } = page
    const { rows } = user
    set(user, 'age', 36)
    remove(user, 'address')
    expect(rows.push({ id: 'd', name: 'd' })).to.equal(4)
    expect(rows.sort((a, b) => b.id.localeCompare(a.id))).to.equal(rows)
    expect(rows.splice(1, 1)[0].id).to.equal('c')
    set(rows, 0, { id: 'e', name: 'e' })
    expect(paths(page).join()).to.match(
      /^asr.set user.age,asr.set user(,asr.set user.rows){4}(.0)?$/,
    )
    await settle()
    expect([page.text('b'), form.changes]).to.eql(['name,rows,age', 1])
    expect([...page.element.querySelectorAll('li input')].map(({ value }) => value)).to.eql([
      'e',
      'b',
      'a',
    ])

    user.age++
    await settle()
    expect([page.store.state.user.age, form.changes]).to.eql([37, 2])
  },

  async 'a row is written where it is now, and not at all once it has gone'({ mount, warned }) {
    const page = await mountForm(mount)
    const [first, second] = page.user.rows
    page.store.commit('reverse')
    page.commits.length = 0
    first.name = 'moved'
    page.user.rows = page.user.rows.filter((row) => row !== second)
    first.name = 'again'
    second.name = 'gone'
    warned(/what was at "user.rows.1" has left the store/)
    expect(paths(page)).to.eql([
      'asr/set user.rows.2.name',
      'asr/set user.rows',
      'asr/set user.rows.1.name',
    ])
    expect(page.store.state.user.rows.map(({ name }) => name)).to.eql(['c', 'again'])
  },

  async 'a part is the same object each time, also in data, and is found'({ mount, settle }) {
    const page = await mountForm(mount)
    const { user, form, store, vm } = page
    const row = user.rows[1]
    expect(form.user.rows[1]).to.equal(row).and.to.equal(vm.own.rows[1])
    expect([user.rows.indexOf(row), user.rows.includes(store.state.user.rows[1])]).to.eql([1, true])
    form.picked = row
    await settle()
    expect(page.value('.picked')).to.equal('b')
    form.picked.name = 'through data'
    expect(paths(page)).to.eql(['asr/set user.rows.1.name'])
  },

  async 'the store holds plain data, whatever is assigned or committed'({ mount, set }) {
    const { user, store, vm } = await mountForm(mount)
    class Money {}
    const [date, money] = [new Date(), new Money()]
    set(user, 'other', { rows: [...user.rows], date, money })
    store.commit('keep', { row: user.rows[0] })
    vm.own = { ...user, name: 'Eve' }

    const { state } = store
    expect(state.user.other.rows[0]).to.equal(state.user.rows[0]).and.to.equal(state.kept.row)
    expect(state.user.rows[0]).not.to.equal(vm.own.rows[0])
    expect(vm.own.other.date).to.equal(date)
    expect(vm.own.other.money).to.equal(state.user.other.money).and.to.be.instanceOf(Money)
  },

  async 'typing renders that row alone'({ mount }) {
    const ids = []
    const updates = Object.freeze({ push: (id) => ids.push(id) })
    const page = await mount(DeepModels, { store: createStore(), props: { way: 'prop', updates } })
    await page.type('li:nth-of-type(2)', 'typed')
    expect(ids).to.eql(['b'])
  },

  async 'VIA gets a changed copy of the whole value'({ mount, settle }) {
    const copying = (state, user) => (state.user = json(user))
    const merging = (state, user) => Object.assign(state.user, user)
    for (const mutation of [undefined, copying, merging]) {
      const page = await mountForm(mount, 'mutation', createStore(mutation))
      const row = page.user.rows[1]
      row.name += '1'
      row.name += '2'
      await settle()
      await page.type('#name', 'Eve')
      expect(
        page.commits.map(({ type, payload }) => [type, payload.name, payload.rows[1].name].join()),
      ).to.eql(['setUser,Ada,b1', 'setUser,Ada,b12', 'setUser,Eve,b12'])
      expect(page.value('li:nth-of-type(2)')).to.equal('b12')
    }

    const page = await mountForm(mount, 'action')
    const before = page.store.state.user
    const row = page.user.rows[0]
    for (const name of ['one', 'two']) {
      row.name = name
      await settle()
    }
    expect([page.value('li'), page.store.state.user.rows[0].name, before.rows[0].name]).to.eql([
      'two',
      'two',
      'a',
    ])
  },

  async 'a write starts from those that an action still waits with'({ mount, settle }) {
    const waiting = []
    const store = createStore(
      undefined,
      (user) => new Promise((done) => waiting.push(() => done(user))),
    )
    const page = await mountForm(mount, 'action', store)
    await page.type('#name', 'Eve')
    await page.type('li', 'typed')
    const { rows } = page.form.user
    rows.push({ id: 'd', name: 'd' })
    page.form.user.rows.push({ id: 'e', name: 'e' })
    waiting.shift()()
    await settle()
    rows[1].name = 'late'
    expect([store.state.user.rows[0].name, page.value('li')]).to.eql(['a', 'typed'])
    for (const finish of waiting) finish()
    await settle()
    const { name, rows: stored } = store.state.user
    expect([name, ...stored.map((row) => row.name)].join()).to.equal('Eve,typed,late,c,d,e')
    store.commit('reverse')
    await settle()
    expect(page.value('li')).to.equal('e')
  },

  async 'a write that an action drops is gone once that has ended'({ mount, settle }) {
    let finish
    const store = createStore(
      () => {},
      () => new Promise((done) => (finish = done)),
    )
    const page = await mountForm(mount, 'action', store)
    await page.type('#name', 'Eve')
    expect(page.form.user.name).to.equal('Eve')
    finish()
    await settle()
    expect([page.form.user.name, page.value('#name')]).to.eql(['Ada', 'Ada'])
  },

  async 'each change of a Set or a Map is one commit'({ mount, settle }) {
    for (const way of ['member', 'prop', 'mutation', 'action']) {
      const store = createStore()
      const collections = { tags: new Set([{ n: 1 }]), prices: new Map([['tea', { cents: 3 }]]) }
      store.commit('setUser', { ...createUser(), ...collections })
      const page = await mountForm(mount, way, store)
      const seen = []
      page.form.$watch(
        () => [...page.form.user.tags].length + page.form.user.prices.get('tea').cents,
        (sum) => seen.push(sum),
      )
      const { tags, prices } = page.user
      expect([tags instanceof Set, tags.add('a') === tags, tags.delete('none')]).to.eql([
        true,
        true,
        false,
      ])
      tags.add('a').add('b').delete('a')
      ;[...tags][0].n++
      prices.get('tea').cents++
      prices.set('milk', 5)
      await settle()
      const { user } = store.state
      expect(json([[...user.tags], [...user.prices]]), way).to.eql([
        [{ n: 2 }, 'b'],
        [
          ['tea', { cents: 4 }],
          ['milk', 5],
        ],
      ])
      expect([page.commits.length, seen.pop()], way).to.eql([6, 6])
      if (way !== 'member') continue
      expect([...page.commits[0].payload.value]).to.eql([{ n: 1 }, 'a'])
      expect(paths(page).slice(3)).to.eql([
        'asr/set user.tags',
        'asr/set user.prices.tea.cents',
        'asr/set user.prices',
      ])
    }
  },

  async 'any writes give what they give on a plain object, and so does their replay'({
    mount,
    set,
  }) {
    const page = await mountForm(mount, 'prop')
    const replay = await mount(DeepMacro, { store: createStore() })
    const kinds = ['set', 'add', 'remove', 'order', 'shrink', 'part', 'added part', 'wrapped part']
    const values = [1, 'x', null, [], [1, { a: 2 }], {}, { a: { b: [] } }]
    const write = fc.tuple(
      fc.constantFrom(...kinds),
      fc.nat(99),
      fc.nat(99),
      fc.constantFrom('a', 'b', 'address'),
      fc.constantFrom(...values),
    )

    const check = (writes) => {
      const plain = { list: [{ a: 1 }, { a: 2 }], a: { b: 1 } }
      page.commits.length = 0
      set(page.vm.own, 'free', json(plain))
      for (const each of writes) {
        const before = page.commits.length
        writeAt(plain, each, (target, key, value) => (target[key] = value))
        writeAt(page.vm.own.free, each, set)
        expect(page.commits.length - before).to.be.at.most(1)
      }
      for (const { type, payload } of json(page.commits)) replay.store.commit(type, payload)
      expect(json(page.store.state.user.free)).to.eql(json(plain))
      expect(json(replay.store.state.user.free)).to.eql(json(plain))
    }
    fc.assert(fc.property(fc.array(write, { minLength: 5, maxLength: 25 }), check), {
      seed: 20261221,
      numRuns: 100,
    })
  },
}
