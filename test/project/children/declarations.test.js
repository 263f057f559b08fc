// Which bound names the build declares as props, and what it says of those that bind at run time.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'unplugin-vuex-asr/api'
import { describe, expect, test, vi } from 'vitest'
import { compile as compileFile } from '../../../src/project/compile'
import { Project } from '../../../src/project/project'
import { vuexAsr } from '../../support/command.js'
import { makeProject } from '../../support/paths.js'

const STORE = `import { createStore } from 'vuex'
export default createStore({ modules: { User: { namespaced: true, state: { name: '', age: 1 }, getters: { size: () => 1 },
  mutations: { rename() {} }, actions: { save() {} } } } })`
const BINDERS = 'asr-bind-state="User/name AS msg IS v-model" asr-bind-actions="User/save"'
const SHOWS = '<p>{{ msg }}</p>'

const template = (markup) => `<template><div>${markup}</div></template>\n`
const child = (markup, options) =>
  template(markup) + (options === undefined ? '' : `<script>export default { ${options} }</script>`)
const parent = (markup) =>
  `${template(markup)}<script>\nimport Child from './Child.vue'\nexport default { components: { Child } }\n</script>`
const method = (code, more = '') => child(SHOWS, `methods: { async run() { ${code} } }, ${more}`)

function open(files, options) {
  const root = makeProject({
    'store.js': STORE,
    'App.vue': parent(`<Child ${BINDERS} />`),
    'Child.vue': child(SHOWS),
    ...files,
  })
  const compile = (name, more) => {
    const path = join(root, name)
    return transform(readFileSync(path, 'utf8'), path, {
      root,
      version: 3,
      check: false,
      ...options,
      ...more,
    })
  }
  return { root, compile }
}

/** Why `msg` binds at run time, or nothing if it is plain. The child has to agree either way. */
function reasonFor(files, options) {
  const { compile } = open(files, options)
  const isDeclared = /['{ ]msg('|: null|\?: any)/.test(
    compile('Child.vue')?.code.replace(/<template[^]*template>/, '') ?? '',
  )
  try {
    compile('App.vue', { runtime: false })
  } catch (error) {
    expect(error.code).toBe('runtime-binding')
    const [, reason] = /"msg".* because (.*)/.exec(`${error.message}\n${error.frame}`) ?? []
    if (reason) return reason
  }
  expect(isDeclared).toBe(true)
}

describe('a name is declared', () => {
  test.for(
    Object.entries({
      'for a template alone': child('<input v-model="msg" @blur="save(msg)">'),
      'for a read before a call': method('const old = this.msg; await this.save(old)'),
      'for a read after harmless calls': method(
        'console.log(1); this.n = Math.max(1); this.msg = this.msg.trim()',
        'data: () => ({ n: 1 })',
      ),
      'for a computed property that only the template reads': child(
        '{{ loud }}<b @click="save" />',
        'computed: { loud() { return this.msg + 1 } }',
      ),
      'for a write before it waits': method('this.msg = 1; await this.save()'),
      'for a watcher': child(SHOWS, 'watch: { msg(value) { this.save(value) } }'),
      'beside map helpers': child(SHOWS, `computed: { ...mapGetters(['total']) }`),
      'beside mapStores': child(SHOWS, 'computed: { ...mapStores(useCart), a() {} }'),
      'beside a load once it has mounted': child(SHOWS, 'mounted() { this.save() }'),
      'for a render function': `<script>export default { render() { return h('p', this.msg) } }</script>`,
      'for a style': `<template><p /></template><style>p { color: v-bind(msg) }</style>`,
      'for a typed setup': `<script setup lang="ts">import { ref } from 'vue'\nconst n = ref(1)\ndefineProps<{ a?: string }>()</script>${template(SHOWS)}`,
    }),
  )('%s', ([, text]) => {
    expect(reasonFor({ 'Child.vue': text })).toBeUndefined()
  })

  test.for(
    Object.entries({
      'beside an unbound use': { 'Other.vue': parent('<Child title="a" />') },
      "beside an unbound use, where a plugin's names are known": {
        'main.js': `import Vuetify from 'vuetify'\napp.use(Vuetify)`,
        'Other.vue': parent('<Child />'),
      },
      'beside a test that mounts the child': {
        'child.test.js': `import Child from './Child.vue'\nmount(Child, { props: { msg: 1 } })`,
      },
      'through a barrel that renames it': {
        'ui/index.js': `export { default as Field } from '../Child.vue'`,
        'App.vue': `<script setup>import { Field } from './ui'</script>${template(`<Field ${BINDERS} />`)}`,
      },
      'for a global component': {
        'main.js': `import Child from './Child.vue'\napp.component('my-field', Child)`,
        'App.vue': template(`<MyField ${BINDERS} />`),
      },
      'for a colon, whenever the child reads it': {
        'Child.vue': method('this.save(); use(this.msg)'),
        'App.vue': parent('<Child asr-bind-state="User/name AS :msg" />'),
      },
    }),
  )('%s', ([, files]) => {
    expect(reasonFor(files)).toBeUndefined()
  })

  test.for([
    `const files = require.context('./ui', true, /\\.vue$/i)
      files.keys().map((key) => Vue.component('Base' + key.split('/').pop().split('.')[0], files(key).default))`,
    `for (const [path, file] of Object.entries(import.meta.glob('./ui/**/*.vue', { eager: true }))) {
      const name = path.replace(/^.*\\/(\\w+)\\.vue$/, 'Base$1')
      app.component(name, file.default) }`,
  ])('under the name that a loop registers it with: %s', (main) => {
    const { compile } = open({
      'main.js': main,
      'ui/forms/Field.vue': child(SHOWS),
      'App.vue': template(
        '<base-field asr-bind-state="User/name AS msg" /><Field asr-bind-state="User/age AS msg" />',
      ),
    })
    expect(compile('App.vue').code).toMatch(/<base-field :msg="userName\$" \/><Field v-bind=/)
    expect(compile('ui/forms/Field.vue').code).toContain(`props: ['msg']`)
  })
})

describe('a name binds at run time', () => {
  const LATE = /after a write or a call/
  test.for([
    [LATE, method('this.msg = 1; use(this.msg)')],
    [LATE, method('this.save(); use(this.loud)', 'computed: { loud() { return this.msg } }')],
    [LATE, method('await null; use(this.msg)')],
    [/in a later tick/, method('this.msg = await load()')],
    [/in a later tick/, method('setTimeout(() => (this.msg = 1))')],
    [/in a later tick/, method('this.msg = 1', 'mounted() { setTimeout(this.run) }')],
    [
      /in a later tick/,
      method(
        'await null; this.loud = 1',
        'computed: { loud: { get() {}, set(value) { this.msg = value } } }',
      ),
    ],
    [/in data\(\)/, child(SHOWS, 'data() { return { draft: this.msg } }')],
    [LATE, method('while (this.msg < 3) this.msg++')],
    [LATE, method('later(() => this.msg)')],
    [LATE, method('use(this.msg)', 'mounted() { bus.on("a", this.run) }')],
    [LATE, child(SHOWS, 'created() { this.save() }')],
    [LATE, child(SHOWS, `watch: { msg: { flush: 'sync', handler() {} } }`)],
    [LATE, child('<input v-model="msg" @input="save(msg)">')],
    [LATE, child('<a-b @done="save(msg)" />')],
    [LATE, `<script setup>import { load } from './api'\nload()</script>${template(SHOWS)}`],
    [/replaces something/, child(SHOWS, 'data: () => ({ msg: 1 })')],
    [/replaces something/, child(SHOWS, `inject: ['msg']`)],
    [/replaces something/, child(SHOWS, `vuex: { state: ['User/age AS msg'] }`)],
    [/can't follow/, method('track(this)')],
    [/can't follow/, child('<p v-bind="$props">{{ msg }}</p>')],
    [
      /can't follow/,
      `<script setup>const props = defineProps(['a'])</script>${template('<p v-bind="props">{{ msg }}</p>')}`,
    ],
    [/has a mixin/, child(SHOWS, 'mixins: [base]')],
    [/has a mixin/, child(SHOWS, 'computed: { ...others }')],
    [/the event that would write it/, child(`<p @click="$emit('update:msg', 1)">{{ msg }}</p>`)],
    [/passes it to a tag/, child('<a-b asr-pass="msg" />')],
    [/never uses it/, child('<p />')],
  ])('as %s: %s', ([reason, text]) => {
    expect(reasonFor({ 'Child.vue': text })).toMatch(reason)
  })

  const importing = (code) => `import Child from './Child.vue'\n${code}`
  const GIVES = /may give the child an attribute/
  test.for([
    [GIVES, { 'Other.vue': parent('<Child msg="own" />') }],
    [GIVES, { 'Other.vue': parent('<Child v-bind="all" />') }],
    [GIVES, { 'dialog.js': importing('h(Child, { msg: 1 })') }],
    [GIVES, { 'heir.js': importing('export default { extends: Child }') }],
    [
      GIVES,
      {
        'routes.js': importing(`export default [{ path: '/:msg', component: Child, props: true }]`),
      },
    ],
    [
      GIVES,
      {
        'Wrapper.vue': `<script setup>${importing('')}</script><template><Child /></template>`,
        'Other.vue': `<script setup>import Wrapper from './Wrapper.vue'</script>${template('<Wrapper msg="own" />')}`,
      },
    ],
    [/global mixin or property/, { 'main.js': 'app.config.globalProperties.msg = 1' }],
    [
      /global mixin or property/,
      {
        'main.js': `import shared from './shared.js'\nVue.mixin(shared)`,
        'shared.js': 'export default { computed: { msg() {} } }',
      },
    ],
    [
      /a plugin may give it/,
      { 'main.js': `import ui from 'ui'\napp.use(ui)`, 'Other.vue': parent('<Child />') },
    ],
    [LATE, { 'Inner.vue': child('<p @click="use($parent.msg)" />') }],
    [/through a ref/, { 'Other.vue': parent(`<Child ref="it" ${BINDERS} />`) }],
    [/under v-once/, { 'Other.vue': parent(`<p v-memo="[1]"><Child ${BINDERS} /></p>`) }],
    [/under v-once/, { 'Other.vue': parent(`<keep-alive><Child ${BINDERS} /></keep-alive>`) }],
  ])('as %s: %j', ([reason, files]) => {
    expect(reasonFor(files)).toMatch(reason)
  })

  test("for a child that the plugin doesn't compile", () => {
    const { compile } = open({}, { exclude: /Child/ })
    expect(compile('App.vue').code).toContain('bindChild$')
    expect(compile('Child.vue')).toBeNull()
  })

  test('by itself, while a fixed action beside it is a prop', () => {
    const { compile } = open({ 'Child.vue': method('this.msg = 1; this.save(this.msg)') })
    expect(compile('App.vue').code).toMatch(
      /<Child v-bind="bindChild\$\w+\(\)" :save="userSave\$" \/>/,
    )
    expect(compile('Child.vue').code).toContain(`props: ['save']`)
  })
})

test('a child that another plugin has changed beyond following is an error', () => {
  const { root } = open({})
  const changed = child(SHOWS, 'mixins: [added]')
  expect(() => transform(changed, join(root, 'Child.vue'), { root, check: false })).toThrow(
    expect.objectContaining({ code: 'changed-child' }),
  )
})

test('each parent is read once, whichever file comes first and however many lie between', () => {
  const names = Array.from({ length: 250 }, (_, at) => `Page${at}.vue`)
  const { root } = open(
    Object.fromEntries(names.map((name) => [name, parent(`<Child ${BINDERS} />`)])),
  )
  const project = new Project({ version: 3, check: false }, { root, ignoresStore: true })
  const readings = new Set()
  const read = project.boundTagsIn.bind(project)
  vi.spyOn(project, 'boundTagsIn').mockImplementation((file) => {
    const tags = read(file)
    if (tags.length) readings.add(tags)
    return tags
  })
  for (const name of ['Child.vue', ...names])
    project.graph.tracker.track(new Set(), () =>
      compileFile(project, project.files.onDisk(join(root, name)), {}),
    )
  expect(readings.size).toBe(names.length + 1)
})

describe("a library's component", () => {
  const tagFor = (binder, version) =>
    /<el-input (.*) \/>/.exec(
      open({ 'App.vue': template(`<el-input ${binder} />`) }, { version, runtime: false }).compile(
        'App.vue',
      ).code,
    )[1]

  test.for([
    [3, 'User/name AS modelValue IS v-model.trim', 'v-model.trim="userName$"'],
    [3, 'User/age AS :size', ':size="userAge$"'],
    [3, 'User/age AS : page IS v-model', 'v-model:page="userAge$"'],
    [2, 'User/name AS :value IS v-model.trim', 'v-model.trim="userName$"'],
    [2, 'User/age AS :page IS v-model', ':page.sync="userAge$"'],
  ])('on Vue %i takes "%s" as %s', ([version, binder, attribute]) => {
    expect(tagFor(`asr-bind-state="${binder}"`, version)).toBe(attribute)
  })

  test.for([
    ['misplaced-modifier', 'asr-bind-state="User/age AS :page IS v-model.trim"'],
    ['duplicate-name', 'size="a" asr-bind-state="User/age AS :size"'],
    ['runtime-binding', 'asr-bind-state="User/age AS size"'],
  ])('on Vue 2 gives %s for %s', ([code, binder]) => {
    expect(() => tagFor(binder, 2)).toThrow(expect.objectContaining({ code }))
  })
})

describe("the parent's members", () => {
  const outputOf = (markup, files) =>
    open({ 'App.vue': parent(markup), ...files }).compile('App.vue').code

  test('import nothing of ours for reads, actions and VIA, and one function for a model', () => {
    const reads =
      '<Child asr-bind-state="User/name AS msg IS v-model VIA User/rename, User/age" asr-bind-getters="User/size" asr-bind-actions="User/save" />'
    expect(outputOf(reads)).not.toContain('unplugin-vuex-asr')
    expect(outputOf(`<Child ${BINDERS} />`)).toContain(
      `import { setState } from 'unplugin-vuex-asr/runtime'`,
    )
  })

  test('are one for each path, and a new tag leaves the lines of the others alone', () => {
    const tags = `\n<Child ${BINDERS} />\n<a-b asr-bind-state="User/age" />\n`
    const before = outputOf(tags).split('\n')
    const after = outputOf(
      `\n<Child asr-bind-state="User/name AS msg" />\n<a-b asr-bind-state="User/name" />${tags}`,
    )
    expect(after.match(/userName\$: /g)).toHaveLength(1)
    expect(after.split('\n')).toEqual(expect.arrayContaining(before))
  })

  const REGISTERS = `import store from './store.js'\nstore.registerModule('Late', { state: { name: '' } })`
  test.for([
    [false, 'User/name', { 'late.js': REGISTERS }],
    [true, 'Late/name', { 'late.js': REGISTERS }],
    [true, 'Unseen/name', {}],
    [
      true,
      'User/name',
      { 'late.js': `${REGISTERS}\nexport const reset = (state) => store.replaceState(state)` },
    ],
  ])('are live: %s, for %s', ([isLive, path, files]) => {
    expect(outputOf(`<Child asr-bind-state="${path} AS msg" />`, files).includes('live(')).toBe(
      isLive,
    )
  })

  test('add asr/set when they are read, in a project that replays commits', () => {
    const replay = 'export const replay = (store, { type, payload }) => store.commit(type, payload)'
    expect(outputOf(`<Child ${BINDERS} />`, { 'replay.js': replay })).toContain(
      `model(['User', 'name'])`,
    )
  })
})

describe('the command', () => {
  const files = {
    'App.vue': parent(`<Child ${BINDERS} />\n<el-input asr-bind-state="User/age AS size" />`),
  }

  test('lists the tags that bind at run time, and stays clean', () => {
    const { root } = open({ ...files, 'Child.vue': child('<p @click="save">{{ msg }}</p>') })
    const { status, stdout } = vuexAsr(root, ['check', '--runtime'])
    expect(status).toBe(0)
    expect(stdout).toMatch(
      /^App\.vue:2:39 runtime <el-input> binds "size" at run time, because .* AS :size/,
    )
    expect(stdout).toContain('Plain Vue: 2 of 3 bindings.')
    expect(
      JSON.parse(vuexAsr(root, ['check', '--runtime', '--json']).stdout).runtime,
    ).toMatchObject({
      bindings: 3,
      plain: 2,
      tags: [{ file: 'App.vue', line: 2, column: 39 }],
    })
  })

  test("takes runtime: false and exclude from the bundler's config", () => {
    const config = `import vuexAsr from 'unplugin-vuex-asr/vite'\nexport default { plugins: [vuexAsr({ runtime: false, exclude: [/Child/] })] }`
    const { root } = open({ 'vite.config.js': config })
    for (const args of [['check'], ['show', 'App.vue']]) {
      const { status, stdout, stderr } = vuexAsr(root, args)
      expect([status, stdout + stderr]).toEqual([
        1,
        expect.stringContaining('that the plugin compiles'),
      ])
    }
  })

  test('shows the children that it changes', () => {
    const { stdout } = vuexAsr(open({}).root, ['show', 'App.vue'])
    expect(stdout).toMatch(/^==> App\.vue <==[^]*==> Child\.vue <==[^]*props: \['msg', 'save'\]/)
  })
})
