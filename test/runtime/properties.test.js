import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import fc from 'fast-check'
import { transform } from 'unplugin-vuex-asr/api'
import { createPathStore } from 'unplugin-vuex-asr/store'
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc'
import { expect, test } from 'vitest'
import { keysOf } from '../../src/compiler/model'
import { parseBindings } from '../../src/compiler/grammar'
import { placeText } from '../../src/syntax/text'
import { Source } from '../../src/diagnostics/source'

fc.configureGlobal({ seed: 20261221, numRuns: 300 })

const { array, boolean, constantFrom: oneOf, record, tuple } = fc
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined })
const key = oneOf(
  'a',
  'User',
  'as',
  'IS',
  'via',
  'action',
  'model',
  'ADD_TASK',
  'my-key',
  '名前',
  "it's",
  '*',
  'x1',
)
const space = oneOf(' ', '  ', '\t', '\n', '\r\n', '\u00A0')

const binding = record({
  modules: array(key, { maxLength: 3 }),
  key,
  members: array(fc.oneof(key, fc.nat(99)), { maxLength: 3 }),
  name: oneOf('msg', 'is', 'as', 'via', '値', '_id'),
  isModel: boolean(),
  via: maybe(
    record({
      kind: oneOf('mutations', 'actions'),
      keys: array(key, { minLength: 1, maxLength: 2 }),
    }),
  ),
  gap: space,
  slash: oneOf('/', ' / '),
  isLower: boolean(),
})
const bindings = fc.uniqueArray(binding, {
  minLength: 1,
  maxLength: 4,
  selector: ({ name }) => name,
})

function print({ modules, key, members, name, isModel, via, gap, slash, isLower }) {
  const word = (keyword) => (isLower ? keyword.toLowerCase() : keyword)
  const path =
    [...modules, key].join(slash) +
    members.map((m) => (typeof m === 'number' ? `[${m}]` : `.${m}`)).join('')
  const write = via
    ? [word('VIA'), ...(via.kind === 'actions' ? ['action'] : []), via.keys.join(slash)]
    : []
  return [path, word('AS'), name, ...(isModel ? [word('IS'), 'v-model', ...write] : [])].join(gap)
}

const parseList = (text, kind) =>
  parseBindings(new Source('list', text), placeText(text, 0, text.length), kind)

test('printing and parsing a binding list round-trips', () => {
  fc.assert(
    fc.property(bindings, (list) => {
      const parsed = parseList(list.map(print).join(','), 'state').map(
        ({ name, source: { path, isModel, via } }) => [
          name,
          keysOf(path),
          !!isModel,
          via && { kind: via.kind, keys: keysOf(via.path) },
        ],
      )
      expect(parsed).toEqual(
        list.map((b) => [
          b.name,
          [...b.modules, b.key, ...b.members.map(String)],
          b.isModel,
          b.isModel ? b.via : undefined,
        ]),
      )
    }),
  )
})

test('any text gives bindings or a located diagnostic', () => {
  const token = fc.oneof(
    key,
    space,
    oneOf(...',/.[]$0', 'AS', 'v-model', 'VIA', '__proto__'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  )
  const text = array(token, { maxLength: 12 }).map((tokens) => tokens.join(''))
  fc.assert(
    fc.property(text, oneOf('state', 'getters', 'actions', 'pass'), (text, kind) => {
      try {
        expect(parseList(text, kind).length).toBeGreaterThan(0)
      } catch (error) {
        expect(error.name).toBe('AsrError')
        expect(error.loc.column).toBeLessThanOrEqual(
          text.split(/\r\n?|\n/)[error.loc.line - 1].length + 1,
        )
      }
    }),
    { numRuns: 3000 },
  )
})

const binder = fc.oneof(
  bindings.map((list) => `asr-bind-state="${list.map(print).join(', ')}"`),
  oneOf(
    'asr-bind-actions="a/b" asr-debug',
    'asr-pass="draft, row.name"',
    ':asr-bind-state="`${ns}/rows[${row.i}].name IS v-model`"',
    `:asr-bind-getters='a &amp;&amp; "b" ? "x AS y" : \`\${ns}/y\`'`,
  ),
)
const element = tuple(
  oneOf('text-input', 'Field', 'parts.Field', 'component :is="kept0"'),
  binder,
  oneOf('', ' v-for="row in kept1"', '\n  v-if="kept2"'),
  boolean(),
).map(
  ([tag, binder, extra, isClosed]) =>
    `<${tag} ${binder}${extra}${isClosed ? ' />' : `>{{ kept3 }}</${tag.split(' ')[0]}>`}`,
)
const options = tuple(
  fc.shuffledSubarray([
    "vuex: { state: { n: (state) => state.kept4 }, actions: ['a/go', GO] }",
    "local() { return { name: 'kept5', state: { open: 1 }, mutations: { flip() {} } } }",
    'validators: { bad: (v) => v.isInvalid("kept6") }',
    'computed: { kept7() {} /* , */ }',
    'methods: (kept8)',
    '...kept9',
  ]),
  oneOf(', ', ',\n  ', ', // note\n'),
  oneOf('', ','),
).map(([parts, comma, last]) => `{ ${parts.join(comma)}${parts.length ? last : ''} }`)
const script = fc.oneof(
  oneOf(
    '',
    '<script></script>',
    '<script setup lang="ts">\nimport Field from "./a.vue" // kept10\nconst draft = 1, mapState = 2\nconst { b } = defineVuex({ getters: ["b"] })</script>',
  ),
  tuple(
    options,
    oneOf(
      'export default #',
      'export default defineComponent(#);',
      'const c = #\nexport { c as default }',
      'import a from "a";export default a(b, defineComponent(#))',
    ),
  ).map(([object, form]) => `<script>${form.replace('#', object)}</script>`),
)
const component = tuple(array(element, { minLength: 1, maxLength: 3 }), script, boolean()).map(
  ([elements, script, isFirst]) => {
    const template = `<template><div>😀${elements.join('\n')}</div></template>`
    return isFirst ? script + template : `${template}\n${script}`
  },
)

test("the output compiles with Vue's compiler, and a second transform leaves it alone", () => {
  fc.assert(
    fc.property(component, (source) => {
      const { code } = transform(source, 'App.vue')
      const { descriptor, errors } = parse(code)
      expect(errors).toEqual([])
      const { bindings: bindingMetadata } = compileScript(descriptor, { id: 'a' })
      const template = compileTemplate({
        source: descriptor.template.content,
        filename: 'App.vue',
        id: 'a',
        compilerOptions: { bindingMetadata },
      })
      expect(template.errors).toEqual([])
      expect(transform(code, 'App.vue')).toBeNull()
    }),
  )
})

const placeOf = (text, offset) => {
  const lines = text.slice(0, offset).split('\n')
  return { line: lines.length, column: lines.at(-1).length }
}

test('untouched code maps back to its own line and column, and a site to its binder', () => {
  fc.assert(
    fc.property(component, (source) => {
      const { code, map } = transform(source, 'App.vue')
      const tracer = new TraceMap(map)
      // kept0 moves into the call that replaces its attribute.
      const kept = (text) =>
        [...text.matchAll(/kept[1-9]\d*/g)].sort((a, b) => a[0].localeCompare(b[0]))
      const traced = (offset) => originalPositionFor(tracer, placeOf(code, offset))
      expect(kept(code).map(({ index }) => traced(index))).toMatchObject(
        kept(source).map(({ index }) => placeOf(source, index)),
      )
      expect(traced(code.search(/bind\d*\(\{/))).toMatchObject(
        placeOf(source, source.search(/:?asr-/)),
      )
    }),
  )
})

test('the path methods agree with the same operations on a plain object', () => {
  const path = tuple(oneOf('a', 'b'), array(oneOf('a', 'b', 0, 1), { maxLength: 2 })).map(
    ([first, rest]) => [first, ...rest],
  )
  const value = oneOf('1', '0', 'null', '"x"', '[]', '[3,1,2]', '{"a":[1]}')
  const method = oneOf(
    'set',
    'set',
    'toggle',
    'del',
    'get',
    'pop',
    'push',
    'reverse',
    'shift',
    'sort',
    'splice',
    'unshift',
  )
  const argumentsOf = (method, json) =>
    ({ set: [JSON.parse(json)], push: [JSON.parse(json)], unshift: [1, 2], splice: [1, 1, 'in'] })[
      method
    ] ?? []
  const isContainer = (value) => typeof value === 'object' && value !== null

  function onPlain(root, method, keys, args) {
    const [last] = keys.slice(-1)
    const parent = keys.slice(0, -1).reduce((outer, key) => outer?.[key], root)
    const current = parent?.[last]
    if (method === 'get') return current
    if (method === 'toggle') return onPlain(root, 'set', keys, [!current])
    if (method === 'del') {
      if (Array.isArray(parent) && typeof last === 'number') parent.splice(last, 1)
      else if (isContainer(parent)) delete parent[last]
    } else if (method === 'set') {
      let target = root
      for (const [at, key] of keys.slice(0, -1).entries()) {
        if (!isContainer(target[key])) target[key] = typeof keys[at + 1] === 'number' ? [] : {}
        target = target[key]
      }
      target[last] = args[0]
    } else return Array.isArray(current) ? current[method](...args) : 'refused'
  }

  fc.assert(
    fc.property(array(tuple(method, path, value, boolean()), { maxLength: 25 }), (steps) => {
      const store = createPathStore({})
      const plain = {}
      for (const [method, keys, json, usesBrackets] of steps) {
        const text = keys.reduce((text, key) =>
          usesBrackets && typeof key === 'number' ? `${text}[${key}]` : `${text}.${key}`,
        )
        const run = () => store[method](text, ...argumentsOf(method, json))
        const expected = onPlain(plain, method, keys, argumentsOf(method, json))
        if (expected === 'refused') expect(run).toThrow('needs an array')
        else expect(run()).toEqual(expected)
        expect({ ...store }).toEqual(plain)
      }
    }),
  )
})
