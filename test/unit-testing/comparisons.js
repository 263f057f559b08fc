// What a unit test sees of a bound tag must be what it sees of the hand-written one.
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import BareChild from '../fixtures/declared/BareChild.vue'
import { createTestStore } from '../fixtures/store.js'
import { makeProject } from '../support/paths.js'

const INPUT = `<template><input :value="msg" @input="$emit('update:msg', $event.target.value)" /></template>`
const MEMBER = `<template><input v-model="msg" /></template>`
const MODEL = 'asr-bind-state="User/name AS msg IS v-model"'
const FED = ':msg="$store.state.User.name"'

/** A child, the binder, and what stands on the tag by hand. */
const KINDS = {
  'a prop': [INPUT, `props: ['msg'], emits: ['update:msg']`, MODEL, FED],
  'a prop with a changing path': [
    INPUT,
    `props: ['msg'], emits: ['update:msg']`,
    `:asr-bind-state="\`\${'User'}/name AS msg IS v-model\`"`,
    FED,
  ],
  'a member': [MEMBER, `data: () => ({ msg: 'Ada' })`, MODEL, ''],
  'a member with a changing path': [
    MEMBER,
    `data: () => ({ msg: 'Ada' })`,
    `:asr-bind-state="\`\${'User'}/name AS msg IS v-model\`"`,
    '',
  ],
}

const IMPORT = `import Child from './TextInput.vue'`
const PARENTS = {
  options: `<script>${IMPORT}\nexport default { components: { TextInput: Child } }</script>`,
  setup: `<script setup>import TextInput from './TextInput.vue'</script>`,
  'options, child hidden': `<script>${IMPORT}\nexport default { components: { TextInput: [Child][0] } }</script>`,
  'setup, child hidden': `<script setup>${IMPORT}\nconst [TextInput] = [Child]</script>`,
}

const mockStore = () => ({
  state: { User: { name: 'Ada' }, count: 3 },
  getters: { double: 6 },
  commit: vi.fn(),
  dispatch: vi.fn(),
})

/** `utils` has Test Utils' `mount` and `shallowMount`, with the options of both versions made alike. */
export function compare(utils, home) {
  const load = async (files, ...names) => {
    const root = makeProject(files, home)
    // Vitest may evaluate a file twice if a test and another file ask for it at once.
    const components = []
    for (const name of names) components.push((await import(join(root, `${name}.vue`))).default)
    return components
  }

  let complaints
  beforeEach(() => {
    complaints = []
    for (const level of ['warn', 'error'])
      vi.spyOn(console, level).mockImplementation((text) => complaints.push(text))
  })
  afterEach(() => {
    vi.restoreAllMocks()
    expect(complaints).toEqual([])
  })

  const cases = Object.keys(KINDS).flatMap((kind) =>
    Object.keys(PARENTS).flatMap((parent) =>
      ['named', 'nameless'].map((name) => [kind, parent, name]),
    ),
  )

  test.for(cases)('%s, in a parent with %s, %s', async ([kind, parent, naming]) => {
    const [template, options, binder, byHand] = KINDS[kind]
    const name = naming === 'named' ? `name: 'TextInput',` : ''
    const around = (attributes) =>
      `${PARENTS[parent]}<template><div><text-input id="a" ${attributes} /></div></template>`
    const [Child, Bound, Hand] = await load(
      {
        'TextInput.vue': `${template}<script>export default { ${name} ${options} }</script>`,
        'Bound.vue': around(binder),
        'Hand.vue': around(byHand),
      },
      'TextInput',
      'Bound',
      'Hand',
    )

    const stub = { props: ['msg'], template: '<b>stub</b>' }
    const ways = {
      mount: ['mount', {}],
      shallowMount: ['shallowMount', {}],
      'stubs: true': ['mount', { stubs: { TextInput: true } }],
      'stubs: a list': ['mount', { stubs: ['text-input'] }],
      'stubs: false': ['shallowMount', { stubs: { TextInput: false } }],
      ...(byHand && { 'stubs: a component': ['mount', { stubs: { TextInput: stub } }] }),
    }
    const seen = (Parent) =>
      Object.entries(ways).flatMap(([way, [mount, settings]]) =>
        [{ store: createTestStore() }, { mocks: { $store: mockStore() } }].map((store) => {
          const wrapper = utils[mount](Parent, { ...settings, ...store })
          const child = wrapper.findComponent(Child)
          return {
            way,
            html: wrapper.html(),
            value: wrapper.element.querySelector('input')?.value,
            found: wrapper.findAllComponents(Child).length,
            byName: wrapper.findComponent({ name: 'TextInput' }).exists(),
            props: child.exists() && { ...child.props() },
            attributes: child.exists() && child.attributes(),
          }
        }),
      )
    expect(seen(Bound)).toEqual(seen(Hand))
    expect(seen(Bound)[0]).toMatchObject({ found: 1, value: 'Ada' })

    const $store = mockStore()
    await utils.mount(Bound, { mocks: { $store } }).find('input').setValue('Eve')
    expect($store.commit.mock.calls).toEqual([
      ['asr/set', { path: ['User', 'name'], value: 'Eve' }],
    ])
  })

  test('a stub shows the fed props, and its events write', async () => {
    const [Child, Parent] = await load(
      {
        'TextInput.vue': `${INPUT}<script>export default { props: ['msg'] }</script>`,
        'Parent.vue': `${PARENTS.options}<template><div><text-input ${MODEL} /></div></template>`,
      },
      'TextInput',
      'Parent',
    )
    const store = createTestStore()
    const wrapper = utils.shallowMount(Parent, { store })
    expect(wrapper.html()).toMatch(/<text-?input-stub msg="Ada">/)
    wrapper.findComponent(Child).vm.$emit('update:msg', 'Eve')
    expect(store.state.User.name).toBe('Eve')
  })

  test('a child that gains props takes them when it is mounted alone', async () => {
    const props = { message: 'hi', save: vi.fn() }
    const wrapper = utils.mount(BareChild, { props })
    expect(wrapper.text()).toBe('hi')
    await wrapper.find('input').setValue('Eve')
    expect(wrapper.emitted('update:message')).toEqual([['Eve']])
  })

  describe('a mock store', () => {
    const MAPPING = `{ state: ['User/name IS v-model', 'count'], getters: ['double'], actions: ['User/save'], mutations: ['INCREMENT'] }`
    const USES = `<template><p @click="save(1), INCREMENT(2)"><input v-model="name" />{{ name }} {{ count }} {{ double }}</p></template>`
    const MACRO = `<script setup>const { name, count, double, save, INCREMENT } = defineVuex(${MAPPING})</script>${USES}`
    const mocking = ($store) => ({ mocks: { $store } })

    test.for([
      ['vuex:', `<script>export default { vuex: ${MAPPING} }</script>${USES}`, mocking],
      ['defineVuex', MACRO, mocking],
      ['defineVuex, provided', MACRO, (store) => ({ provide: { store } })],
      [
        'binders',
        `<script setup>import Child from './Child.vue'</script><template><Child asr-bind-state="User/name IS v-model, count"
          asr-bind-getters="double" asr-bind-actions="User/save" asr-bind-mutations="INCREMENT" /></template>`,
        mocking,
      ],
    ])('serves %s', async ([, code, give]) => {
      const [Component] = await load(
        { 'A.vue': code, 'Child.vue': `<script setup>void 0</script>${USES}` },
        'A',
      )
      const store = mockStore()
      const wrapper = utils.mount(Component, give(store))
      expect(wrapper.text()).toBe('Ada 3 6')
      await wrapper.find('input').setValue('Eve')
      await wrapper.find('p').trigger('click')
      expect([...store.commit.mock.calls, ...store.dispatch.mock.calls]).toEqual([
        ['asr/set', { path: ['User', 'name'], value: 'Eve' }],
        ['INCREMENT', 2],
        ['User/save', 1],
      ])
    })

    test('is refused by local, which says why', async () => {
      const code = `<template><p /></template><script>export default { local: () => ({ name: 'a' }) }</script>`
      const [Component] = await load({ 'A.vue': code }, 'A')
      expect(() => utils.mount(Component, mocking(mockStore()))).toThrow(
        'local() needs a real Vuex store',
      )
      complaints = []
    })
  })
}
