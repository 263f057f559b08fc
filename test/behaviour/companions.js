import { expect } from 'chai'
import {
  BaseValidator,
  createPathStore,
  pathStoreVuexPlugin,
  VuexValidator,
  VuexWrapper,
} from 'unplugin-vuex-asr/store'
import Vuex from 'vuex'
import NoScript from '../fixtures/binders/NoScript.vue'
import PathText from '../fixtures/companions/PathText.vue'
import ValidatedForm from '../fixtures/companions/ValidatedForm.vue'
import { createTestStore } from '../fixtures/store.js'

class UserValidator extends BaseValidator {
  constructor() {
    super('User')
    this.rule('has-name', ['name'], this.hasName)
    this.rule('counts', ['count'], function ({ count }) {
      if (!this.isNumber(count) || !this.hasValue(count)) this.invalid(['count'], 'NO_NUMBER')
    })
  }

  hasName(state) {
    if (!this.isString(state.User.name)) this.invalid(['name'], 'NO_NAME')
    return this.errors()
  }
}

const plugins = [[VuexValidator, { validators: [new UserValidator()] }]]

/** Writes through `holder`'s path methods, and sees each result in a component. */
export async function expectReactivePaths(mount, holder, options) {
  const writes = [
    () => holder.set('form.tags[0].name', 'a'),
    () => holder.set({ 'form.tags.0.name': 'b', 'form.isOn': false }),
    () => holder.toggle('form.isOn'),
    () => expect(holder.push('form.tags', 1, 2)).to.equal(3),
    () => expect(holder.shift('form.tags')).to.eql({ name: 'b' }),
    () => holder.set('form.tags[0]', 5),
    () => holder.del(['form.isOn']),
  ]
  const props = {
    read: () => JSON.stringify(holder.get('form')),
    write: () => void writes.shift()(),
  }
  const page = await mount(PathText, { props, ...options })
  const seen = []
  while (writes.length) {
    await page.click('p')
    seen.push(page.text('p').replaceAll('"', ''))
  }
  expect(seen).to.eql([
    '{tags:[{name:a}]}',
    '{tags:[{name:b}],isOn:false}',
    '{tags:[{name:b}],isOn:true}',
    '{tags:[{name:b},1,2],isOn:true}',
    '{tags:[1,2],isOn:true}',
    '{tags:[5,2],isOn:true}',
    '{tags:[5,2]}',
  ])
  return page
}

export default {
  async 'the path store is reactive'({ mount }) {
    await expectReactivePaths(mount, createPathStore({}))
  },

  async 'on Vuex each write is a commit, also after unregisterModule'({ mount }) {
    const store = createTestStore({ plugins: [pathStoreVuexPlugin] })
    store.registerModule('extra', {})
    store.unregisterModule('extra')
    const { commits } = await expectReactivePaths(mount, store, { store })
    expect(commits.map(({ type }) => type).join()).to.equal('set,set,toggle,push,shift,set,del')
  },

  'bad paths change nothing'() {
    const store = createTestStore({ plugins: [pathStoreVuexPlugin] })
    const before = JSON.stringify(store.state)
    expect(() => store.set({ count: 2, 'form.__proto__.x': 1 })).to.throw('"__proto__"')
    expect(() =>
      store.set({ count: 2, 'form.a': [], 'rows[2]': 1, 'form.a[999999999]': 1 }),
    ).to.throw('too far')
    expect(() => store.get('constructor.prototype')).to.throw('"prototype"')
    expect(() => store.del(['count', 'a..b'])).to.throw('"a..b" is no path')
    expect(() => store.push('message', 1)).to.throw('push("message") needs an array')
    expect(JSON.stringify(store.state)).to.equal(before)
    expect(() =>
      createTestStore({ mutations: { toggle() {} }, plugins: [pathStoreVuexPlugin] }),
    ).to.throw('own mutation "toggle"')
    store.registerModule('late', { mutations: { pop() {} } })
    expect(() => store.pop('rows')).to.throw('own mutation "pop"')
  },

  async "a wrapper's names can be bound, and its mixin reads and writes"({ mount }) {
    const wrapper = new VuexWrapper()
    wrapper.addObject('message', { initialValue: '' })
    wrapper.addObject('count', {
      initialValue: 0,
      actions: { updateCount: ({ commit }, n) => commit('setCount', n * 2) },
    })
    wrapper.addObject('flag', { initialValue: false, computed: { get: () => 'custom' } })
    wrapper.addStatic({ getters: { answer: () => 42 } })
    wrapper.addModules({ inner: { state: { n: 1 } } })
    wrapper.addPlugin((store) => (store.wasPlugged = true))
    wrapper.setStrict(true)
    const store = new Vuex.Store(wrapper.exportVuex())
    expect(store.state).to.eql({ message: '', count: 0, flag: false, inner: { n: 1 } })
    expect([store.strict, store.wasPlugged, store.getters.answer]).to.eql([true, true, 42])

    const page = await mount(
      { ...NoScript, _Ctor: undefined, mixins: [wrapper.exportMixin()] },
      { store },
    )
    await page.type('label', 'typed')
    Object.assign(page.vm, { count: 2, flag: true })
    expect([page.vm.message, page.vm.count, page.vm.flag, store.getters.getFlag]).to.eql([
      'typed',
      4,
      'custom',
      true,
    ])
  },

  async 'validators are reactive, follow replaceState and belong to one store'({ mount, settle }) {
    const page = await mount(ValidatedForm, { plugins })
    const other = await mount(ValidatedForm, { plugins })
    await page.type('input', '')
    expect([page.text('p'), other.text('p')]).to.eql(['NO_NAME', 'fine'])

    const { $validator } = page.store
    const failures = [{ valid: false, fields: ['name'], error: 'NO_NAME' }]
    expect(
      [undefined, 'User', 'has-name', 'counts'].map((name) => $validator.isValid(name)),
    ).to.eql([failures, failures, failures, true])
    expect(['name', 'User', 'count'].map((path) => $validator.isInvalid(path))).to.eql([
      failures,
      failures,
      null,
    ])
    expect(() => $validator.isValid('nope')).to.throw('"nope"')
    page.store.replaceState(JSON.parse(JSON.stringify(other.store.state)))
    await settle()
    expect(page.text('p')).to.equal('fine')
  },
}
