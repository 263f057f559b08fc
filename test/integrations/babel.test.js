// @vitest-environment happy-dom
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { transformSync } from '@babel/core'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import * as runtime from 'unplugin-vuex-asr/runtime'
import { BaseValidator, VuexValidator } from 'unplugin-vuex-asr/store'
import * as vue from 'vue'
import * as vuex from 'vuex'
import { expect, test } from 'vitest'
import { createTestStore } from '../fixtures/store.js'
import { makeProject, VUE2 } from '../support/paths.js'
import { viteBuild } from '../support/toolchains.js'

const ours = createRequire(import.meta.url)('unplugin-vuex-asr/babel')

const COMPONENT = `
const Child = { render(this: any) { return <b onClick={() => (this.msg = 'clicked')}>{this.msg}</b> } }
enum Type { Open = 'open' }

export default {
  vuex: { getters: ['double'] },
  validators: { problems: (validator: any) => validator.isInvalid('count') },
  local: () => ({ name: 'panel', state: { isOpen: false }, mutations: { [Type.Open](state: any) { state.isOpen = true } } }),
  render(this: any) {
    return <p onClick={this.open}><Child asr-bind-state="User/name AS msg IS v-model" /> {[this.double, this.isOpen, !this.problems].join()}</p>
  },
}`

const compile = (code, plugins, extra) =>
  transformSync(code, {
    filename: 'Panel.tsx',
    configFile: false,
    sourceMaps: true,
    plugins: [['@babel/plugin-transform-typescript', { isTSX: true }], ...plugins],
    ...extra,
  })

test.for(['first', 'last'])(
  'Babel alone compiles the options and JSX binders, listed %s',
  async (place) => {
    const entry = [ours, { parentModulePath: ['locals', 'ui'] }]
    const others = ['@vue/babel-plugin-jsx', '@babel/plugin-transform-modules-commonjs']
    const { code } = compile(COMPONENT, place === 'first' ? [entry, ...others] : [...others, entry])
    const exports = {}
    new Function('exports', 'require', code)(
      exports,
      (name) => ({ vue, vuex, 'unplugin-vuex-asr/runtime': runtime })[name],
    )

    const store = createTestStore()
    const element = document.createElement('div')
    vue
      .createApp(exports.default)
      .use(store)
      .use(VuexValidator, { validators: [new BaseValidator('none')] })
      .mount(element)
    expect(element.textContent).toBe('Ada 2,false,true')
    // Vue drops an event that is no younger than a listener further up.
    await new Promise((resolve) => setTimeout(resolve, 5))
    element.querySelector('b').click()
    await vue.nextTick()
    expect(element.textContent).toBe('clicked 2,true,true')
    expect(store.state.locals).toEqual({ ui: { panel: { isOpen: true } } })
  },
)

/** Compiles a component with Vue 2's JSX preset, and mounts it as the document's body. */
async function mountOnVue2(component, mode = 'production') {
  const presets = [createRequire(join(VUE2, 'package.json')).resolve('@vue/babel-preset-jsx')]
  const root = makeProject(
    {
      'Panel.js': compile(component, [[ours, { version: 2 }]], { presets }).code,
      'main.js': `import Vue from 'vue'; import Vuex from 'vuex'; import Panel from './Panel.js'
        Vue.use(Vuex)
        Vue.config.productionTip = Vue.config.devtools = false
        const store = new Vuex.Store({ state: { User: { name: 'Ada' } }, getters: { double: () => 2 },
          mutations: { note: ({ User }, { type }) => (User.name = type) } })
        document.body.replaceChildren(new Vue({ store, render: (h) => h(Panel) }).$mount().$el)`,
    },
    VUE2,
  )
  const lib = { entry: 'main.js', formats: ['iife'], name: 'unused', fileName: () => 'main.js' }
  const define = { 'process.env.NODE_ENV': JSON.stringify(mode) }
  await viteBuild({ root, version: 2, options: false, define, build: { lib } })
  new Function(readFileSync(join(root, 'dist/main.js'), 'utf8'))()
}

test("with Vue 2's JSX preset", async () => {
  await mountOnVue2(COMPONENT.replace(/ {2}validators.*/, ''))
  expect(document.body.textContent).toBe('Ada 2,false,true')
  document.querySelector('b').click()
  await expect.poll(() => document.body.textContent).toBe('clicked 2,true,true')
})

test("a field and events, with Vue 2's JSX preset", async () => {
  await mountOnVue2(
    `export default { render() { return (
      <form asr-bind-mutations="note ON submit.prevent, note ON reset">
        <input asr-bind-state="User/name IS v-model.trim" />{this.$store.state.User.name}
      </form>
    ) } }`,
  )
  const [form, input] = document.querySelectorAll('form, input')
  input.value = `${input.value}m `
  input.dispatchEvent(new Event('input'))
  await expect.poll(() => form.textContent).toBe('Adam')
  for (const type of ['submit', 'reset']) {
    expect(form.dispatchEvent(new Event(type, { cancelable: true }))).toBe(type === 'reset')
    await expect.poll(() => form.textContent).toBe(type)
  }
})

test.for([
  ['label={n.name}', `props: ['label'],`, 'production'],
  ['asr-pass="n.name AS label"', `props: ['label'],`, 'production'],
  ['asr-pass="n.name AS label"', '', 'production'],
  ['asr-pass="n.name AS label"', '', 'development'],
])(
  'on Vue 2, each row that a function draws inside another has its own %s',
  async ([attribute, props, mode]) => {
    await mountOnVue2(
      `const Row = { ${props} render() { return <div>{this.label}({this.$slots.default})</div> } }
    const tree = { name: 'a', kids: [{ name: 'b', kids: [{ name: 'c', kids: [] }] }, { name: 'd', kids: [] }] }
    export default {
      render() {
        const draw = (n) => <Row ${attribute}>{n.kids.map(draw)}</Row>
        return draw(tree)
      },
    }`,
      mode,
    )
    expect(document.body.textContent).toBe('a(b(c())d())')
  },
)

test("the source map and errors point into the user's text", () => {
  const { code, map } = compile(COMPONENT, [ours])
  const lines = code.split('\n')
  const line = lines.findIndex((text) => text.includes('isInvalid'))
  const place = originalPositionFor(new TraceMap(map), {
    line: line + 1,
    column: lines[line].indexOf('isInvalid'),
  })
  expect(COMPONENT.split('\n')[place.line - 1].slice(place.column)).toMatch(/^isInvalid/)
  expect(() => compile(`<A asr-bind-state="a AS" />`, [ours])).toThrow(
    /Panel\.tsx:1:22: A name must follow AS/,
  )
})
