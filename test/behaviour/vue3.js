import { expect } from 'chai'
import { h, ref, Suspense } from 'vue'
import KeyedForm from '../fixtures/local/KeyedForm.vue'
import LocalForm from '../fixtures/local/LocalForm.vue'
import { createTestStore } from '../fixtures/store.js'
import TwoStores from '../fixtures/vue3/TwoStores.vue'
import CountingInput from '../fixtures/children/CountingInput.vue'
import PropInput from '../fixtures/children/PropInput.vue'
import AnyChild from '../fixtures/kinds/AnyChild.vue'
import ModelInput from '../fixtures/vue3/ModelInput.vue'
import NamelessTree from '../fixtures/vue3/NamelessTree.vue'
import OwnIs from '../fixtures/vue3/OwnIs.vue'
import RouteSlot from '../fixtures/vue3/RouteSlot.vue'
import SetupForms from '../fixtures/vue3/SetupForms.vue'
import { expectModel } from './children.js'
import { createFormStore } from '../fixtures/forms/store.js'
import MapPaths from '../fixtures/vue3/MapPaths.vue'
import WrappedModels from '../fixtures/vue3/WrappedModels.vue'

const Never = { setup: () => new Promise(() => {}), render: () => null }

export default {
  async 'defineVuex takes the store that useStore does'({ mount }) {
    const [first, second] = [createTestStore(), createTestStore()]
    second.replaceState({ ...second.state, message: 'second' })
    const store = { subscribe() {}, install: (app) => app.use(first).use(second, 'second') }
    const page = await mount(TwoStores, { store })
    expect(page.text('p')).to.equal('root second root second')
    await page.type('input', 'typed')
    expect([first.state.message, second.state.message]).to.eql(['root', 'typed'])
  },

  async 'a page that is left while Suspense is pending releases its module'({ mount, settle }) {
    const visit = ref(0)
    const Page = {
      render: () => [
        h(LocalForm, { initial: `visit ${visit.value}` }),
        visit.value === 1 && h(Never),
      ],
    }
    const page = await mount({
      render: () => h(Suspense, null, () => (visit.value % 2 ? h(Page) : h('i'))),
    })
    const texts = []
    for (visit.value = 1; visit.value <= 3; visit.value++) {
      await settle()
      texts.push(page.store.state.editor?.text)
    }
    expect(texts).to.eql(['visit 1', undefined, 'visit 3'])
  },

  async 'a mount that fails leaves no module'({ mount, settle, forgetWarnings }) {
    const store = createTestStore()
    const Failing = { setup: () => expect.fail('setup'), render: () => null }
    const onError = (error) => {
      throw error
    }
    const App = { render: () => [h(LocalForm, { initial: 'a' }), h(Failing)] }
    // In production, Vue logs the error and goes on.
    const page = await mount(App, { store, onError }).catch(() => undefined)
    page?.unmount()
    await settle()
    expect(store.state).not.to.have.property('editor')
    forgetWarnings()
  },

  async 'an instance that KeepAlive evicts takes its module along'({ mount, settle }) {
    const page = await mount(KeyedForm, { props: { way: 'kept' } })
    await page.click('p')
    page.vm.user = 'bo'
    await settle()
    expect([page.text('p'), page.store.state.editor.text]).to.eql(['bo', 'bo'])
  },

  async 'a Vue whose private parts have changed is reported once'({ mount, warned }) {
    const changed = { install: (app) => (app._context.optionsCache = new Map()) }
    const first = { render: () => null }
    for (let times = 0; times < 2; times++)
      await mount(AnyChild, { props: { first }, plugins: [[changed]] })
    warned(/may not work on Vue 3\.\d.*didn't reach the child/)
  },

  async 'a prop named is reaches the child'({ mount }) {
    expect((await mount(OwnIs)).texts('h2')).to.eql(['root', 'root'])
  },

  async 'defineModel is fed, and defineExpose still works'({ mount }) {
    const page = await mount(AnyChild, { props: { first: ModelInput } })
    await expectModel(page)
    expect(page.vm.$refs.child.hello()).to.equal('hello')
  },

  async 'one tag serves apps with different global mixins, and a frozen child'({ mount }) {
    const first = Object.freeze({ ...CountingInput, __hmrId: undefined })
    const mixin = { install: (app) => app.mixin({ data: () => ({ extra: 1 }) }) }
    for (const plugins of [[], [[mixin]]]) {
      await expectModel(await mount(AnyChild, { props: { first }, plugins }))
    }
  },

  async 'dotted tags, defineOptions, and a defineModel that is bound as no model'({
    mount,
    warned,
  }) {
    const page = await mount(SetupForms)
    await page.type('#dotted', 'typed')
    await page.type('#fixed', 'typed')
    warned(/"msg" is no model/)
    expect(page.texts('b, output')).to.eql(['typed', 'Ada', '2'])
  },

  async "a child that recurses by its file's name stays unbound inside"({ mount }) {
    const page = await mount(AnyChild, { props: { first: NamelessTree, attributes: { depth: 2 } } })
    expect(page.texts('b')).to.eql(['root', 'own', 'own'])
  },

  async "pages in router-view's slot are bound and kept alive"({ mount, settle }) {
    const routes = [
      { path: '/', component: CountingInput },
      { path: '/prop', component: PropInput },
    ]
    const page = await mount(RouteSlot, { routes })
    await expectModel(page)
    await page.click('button')
    await page.router.push('/prop')
    await settle()
    await page.type('input', 'again')
    await page.router.push('/')
    await settle()
    expect(page.texts('b, button')).to.eql(['again', '1'])
  },

  async 'a wrapper that forwards its attributes takes the model, and a member stays one'({
    mount,
  }) {
    const page = await mount(WrappedModels, { store: createFormStore() })
    for (const id of ['attrs', 'root', 'member']) {
      expect(page.value(`#${id}`)).to.equal(page.store.state.Form.name)
      await page.type(`#${id}`, id === 'attrs' ? ` ${id} ` : id)
      expect(page.commits.splice(0).map(({ payload }) => payload.value)).to.eql([id])
    }
    expect(page.find('#member').getAttributeNames()).to.eql(['id'])
    expect(page.vm.$refs.lazy.modelModifiers).to.eql({ lazy: true })
  },

  async 'a path through a Map reads and writes its entry'({ mount }) {
    const state = { byId: new Map([[2, { name: 'Bo' }]]), labels: new Map([[2, 'two']]) }
    const page = await mount(MapPaths, { store: createTestStore({ state }) })
    expect([page.value('#changing'), page.value('#whole')]).to.eql(['Bo', 'two'])
    await page.type('#changing', 'Eve')
    await page.type('#whole', 'second')
    expect([...state.byId, ...state.labels]).to.eql([
      [2, { name: 'Eve' }],
      [2, 'second'],
    ])
    expect(Object.keys({ ...state.byId, ...state.labels })).to.eql([])
  },
}
