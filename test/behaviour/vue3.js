import { expect } from 'chai'
import CountingInput from '../fixtures/children/CountingInput.vue'
import PropInput from '../fixtures/children/PropInput.vue'
import AnyChild from '../fixtures/kinds/AnyChild.vue'
import ModelInput from '../fixtures/vue3/ModelInput.vue'
import NamelessTree from '../fixtures/vue3/NamelessTree.vue'
import OwnIs from '../fixtures/vue3/OwnIs.vue'
import RouteSlot from '../fixtures/vue3/RouteSlot.vue'
import SetupForms from '../fixtures/vue3/SetupForms.vue'
import { expectModel } from './children.js'

export default {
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
}
