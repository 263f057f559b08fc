import { expect } from 'chai'
import ChangingPaths from '../fixtures/paths/ChangingPaths.vue'
import DeepPaths from '../fixtures/paths/DeepPaths.vue'
import LateModule from '../fixtures/paths/LateModule.vue'

export default {
  async 'missing parts read as undefined and are created, reactive, on write'({ mount }) {
    const page = await mount(DeepPaths)
    expect(page.texts('b').slice(0, 3)).to.eql(['', 'second', ''])
    for (const value of ['a', 'b']) {
      for (const id of ['#city', '#row', '#list']) await page.type(id, value)
      expect(page.texts('b').slice(0, 3)).to.eql([value, value, value])
    }
    expect(page.store.state.form).to.eql({ address: { city: 'b' }, tags: ['b'] })
  },

  async 'VIA commits or dispatches'({ mount }) {
    const page = await mount(DeepPaths)
    await page.type('#mutation', 'Eve')
    await page.type('#action', 'Cleo')
    expect(page.commits).to.eql([
      { type: 'User/rename', payload: 'Eve' },
      { type: 'Guest/rename', payload: 'Cleo!' },
    ])
    expect(page.text('#action')).to.equal('5')
  },

  async 'a module may be registered after the mount'({ mount, settle }) {
    const page = await mount(LateModule)
    expect(page.texts('b')).to.eql(['', ''])
    page.vm.register()
    await settle()
    expect(page.texts('b')).to.eql(['late', 'LATE'])
    await page.type('#state', 'now')
    expect(page.texts('b')).to.eql(['now', 'NOW'])
  },

  async 'a binding follows its changing parts, and the child keeps its state'({ mount, settle }) {
    const page = await mount(ChangingPaths)
    expect(page.texts('b')).to.eql(['Ada', 'first', '', 'root', '3'])
    await page.click('#module button')
    await page.click('#ternary button')
    Object.assign(page.vm, { ns: 'User/Settings', i: 1, picked: { index: 0 } })
    await settle()
    expect([...page.texts('b'), page.value('#prop')]).to.eql([
      'Dark',
      'second',
      '',
      'first',
      '4',
      'Dark',
    ])
    expect([page.text('#module button'), page.text('#ternary button')]).to.eql(['1', '1'])
    expect(page.element.innerHTML).not.to.match(/asr/i)

    for (const id of ['module', 'row', 'key', 'ternary', 'getter', 'prop'])
      await page.type(`#${id}`, id)
    await page.click('#action')
    expect(page.commits.map(({ type, payload }) => payload.path?.join() ?? type)).to.eql([
      'User,Settings,name',
      'rows,1,name',
      'form,a,b',
      'rows,0,name',
      'User/Settings/rename',
      'User,Settings,name',
      'User/Settings/rename',
    ])
  },

  async 'a changing namespace finds a module inside a plain one'({ mount, settle }) {
    const page = await mount(ChangingPaths)
    page.vm.ns = 'Inner'
    await settle()
    expect([page.text('#module b'), page.value('#prop')]).to.eql(['Inner', 'Inner'])
    await page.type('#module', 'typed')
    expect([page.value('#prop'), page.store.state.Inner]).to.eql(['typed', undefined])
  },

  async 'strict mode outlasts hotUpdate and then replaceState'({ mount, isDev, forgetWarnings }) {
    const errors = []
    const { store } = await mount(DeepPaths, { onError: (error) => errors.push(error) })
    store.hotUpdate({})
    store.replaceState(JSON.parse(JSON.stringify(store.state)))
    try {
      store.state.count++
    } catch (error) {
      errors.push(error)
    }
    // Vue 3.4 and 3.6 keep the watchers that were next in line for the following change.
    store.commit('INCREMENT')
    expect(errors.length > 0).to.equal(isDev)
    if (isDev) expect(errors[0].message).to.contain('do not mutate vuex store state')
    forgetWarnings()
  },

  async 'what is no index writes nothing to an array, and a near miss of a key warns'({
    mount,
    warned,
  }) {
    const { store } = await mount(DeepPaths)
    const before = Object.keys(store.state.rows)
    for (const index of [-1, '-1', 0.5, NaN]) {
      store.commit('asr/set', { path: ['rows', index, 'name'], value: 1 })
      warned(/was ignored, as \S+ is no index of an array/)
    }
    expect(Object.keys(store.state.rows)).to.eql(before)
    store.commit('asr/set', { path: ['place'], value: { city: 'Oslo' } })
    store.commit('asr/set', { path: ['place', 'cty'], value: 'Rome' })
    warned(/added the key "place.cty". Did you mean "city"\?/)
  },

  async 'unsafe keys and huge indexes are refused, and strict mode stays on'({ mount }) {
    const { store } = await mount(DeepPaths)
    const before = JSON.stringify(store.state)
    const write =
      (...path) =>
      () =>
        store.commit('asr/set', { path, value: 1 })
    expect(write('form', '__proto__', 'x')).to.throw('"__proto__"')
    expect(write('form', ['__proto__'], 'x')).to.throw('"__proto__"')
    expect(write('constructor', 'prototype', 'x')).to.throw('"prototype"')
    expect(write('rows', 4e9)).to.throw('too far past the end')
    expect(write('rows', 'length', 'x', undefined)).to.throw('lacks a key')
    expect(JSON.stringify(store.state)).to.equal(before)
    expect(store._committing).to.equal(false)

    write('form', 'toString', 'x')()
    write('form', 'byId', 4e9)()
    expect({}.toString.x).to.equal(undefined)
    expect(JSON.stringify(store.state.form)).to.equal(
      '{"toString":{"x":1},"byId":{"4000000000":1}}',
    )
  },
}
