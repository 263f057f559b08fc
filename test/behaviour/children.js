import { expect } from 'chai'
import CountingInput from '../fixtures/children/CountingInput.vue'
import PropInput from '../fixtures/children/PropInput.vue'
import ShowText from '../fixtures/children/ShowText.vue'
import AnyChild from '../fixtures/kinds/AnyChild.vue'
import BareRoute from '../fixtures/kinds/BareRoute.vue'
import CircleA from '../fixtures/kinds/CircleA.vue'
import InTransition from '../fixtures/kinds/InTransition.vue'
import OwnListener from '../fixtures/kinds/OwnListener.vue'
import TreeNode from '../fixtures/kinds/TreeNode.vue'

export async function expectModel(page) {
  expect(page.value('input')).to.equal('root')
  await page.type('input', 'typed')
  expect([page.store.state.message, page.value('input')]).to.eql(['typed', 'typed'])
  expect(page.element.innerHTML).not.to.match(/msg=|asr/)
}

export default {
  async 'a declared prop is fed, and ref gives the child itself'({ mount }) {
    const page = await mount(AnyChild, { props: { first: PropInput } })
    await expectModel(page)
    expect(page.vm.$refs.child.hello()).to.equal('hello')
  },

  async 'a prop that is no model warns of a write, unless the tag handles it'({ mount, warned }) {
    const page = await mount(OwnListener)
    await page.type('#handled', 'Eve')
    warned()
    await page.type('#unhandled', 'x')
    warned(/"msg" is no model/)
    expect(page.store.state.User.name).to.equal('Eve')
  },

  async 'a prop that the tag sets too is reported'({ mount, warned }) {
    await mount(AnyChild, { props: { first: PropInput, attributes: { msg: 'own' } } })
    warned(/sets the prop "msg" too/)
  },

  async 'a functional child is fed, whatever props it lists'({ mount, functionalInput }) {
    for (const declared of [undefined, ['msg'], ['other']]) {
      await expectModel(await mount(AnyChild, { props: { first: functionalInput(declared) } }))
    }
  },

  async 'an async child is bound once it has loaded'({ mount, lazy }) {
    for (const child of [CountingInput, PropInput]) {
      const page = await mount(AnyChild, { props: { first: lazy(child) } })
      await expectModel(page)
      expect(page.vm.$refs.child.msg).to.equal('typed')
    }
  },

  async 'a registered name, and nothing at all'({ mount }) {
    await expectModel(await mount(AnyChild, { props: { first: 'global-input' } }))
    const empty = await mount(AnyChild, { props: { first: undefined } })
    expect(empty.text('div')).to.equal('')
  },

  async 'an element is reported once'({ mount, warned, settle }) {
    const page = await mount(AnyChild, { props: { first: 'p' } })
    page.vm.$forceUpdate()
    await settle()
    warned(/asr-bind-state=.*"p" is no component/)
  },

  async 'the inner levels of a recursive child stay unbound'({ mount }) {
    const page = await mount(AnyChild, { props: { first: TreeNode, attributes: { depth: 2 } } })
    expect(page.texts('b')).to.eql(['root', 'own', 'own'])
    expect(page.vm.$refs.child.$options.name).to.equal('TreeNode')
  },

  async 'children that import each other'({ mount }) {
    const page = await mount(AnyChild, { props: { first: CircleA, attributes: { depth: 1 } } })
    expect(page.texts('b')).to.eql(['root', 'Ada', 'Bo'])
  },

  async 'KeepAlive include knows a bound child by its name'({ mount, settle }) {
    const page = await mount(AnyChild, { props: { first: CountingInput } })
    await page.click('button')
    page.vm.current = ShowText
    await settle()
    expect(page.text('p')).to.equal('root')
    page.vm.current = CountingInput
    await settle()
    expect(page.text('button')).to.equal('1')
  },

  async 'Transition animates bound, fed and async children with changing paths'({
    mount,
    settle,
    lazy,
    markRaw,
  }) {
    for (const child of [CountingInput, PropInput, lazy(CountingInput), lazy(PropInput)]) {
      const page = await mount(InTransition, { props: { child: markRaw(child) } })
      page.vm.isShown = true
      await settle()
      await settle()
      const input = page.find('input')
      page.vm.ns = 'Guest'
      await settle()
      expect([page.vm.entered, input.value]).to.eql([1, 'Bo'])
      expect(page.element.innerHTML).not.to.match(/asr/)
    }
  },

  async 'a binder on router-view binds the page'({ mount, settle }) {
    const routes = [
      { path: '/', component: CountingInput },
      { path: '/prop', component: PropInput },
    ]
    const page = await mount(BareRoute, { routes })
    await expectModel(page)
    await page.router.push('/prop')
    await settle()
    expect(page.find('div').innerHTML).not.to.contain('button')
    expect(page.value('input')).to.equal('typed')
  },
}
