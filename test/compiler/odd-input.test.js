import { transform } from 'unplugin-vuex-asr/api'
import { compileScript, parse } from 'vue/compiler-sfc'
import { describe, expect, test } from 'vitest'
import { diagnosticOf, inTemplate } from '../support/compile.js'

const BINDER = 'asr-bind-state="User/name AS msg IS v-model, count"'
const TEMPLATE = inTemplate(`<text-input ${BINDER} />`)
const SCRIPT = `<script>\nexport default {\n  vuex: { getters: ['total'] },\n}\n</script>\n`
const CLEAN = `${TEMPLATE}\n${SCRIPT}`

/** The script's code, less its layout and the quoted binder. */
function meaningOf(code, id = 'App.vue') {
  const { descriptor, errors } = parse(transform(code, id).code)
  expect(errors).toEqual([])
  expect(descriptor.template.content).toMatch(/<text-input\s+v-bind="bindTextInput\$\w+\(\)"\s*\/>/)
  return descriptor.script.content.replace(/^\s*(\/\/|binder:).*$/gm, '').replace(/\s/g, '')
}

describe('files as people save them', () => {
  test.for(
    Object.entries({
      'a byte-order mark': `\uFEFF${CLEAN}`,
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      tabs: CLEAN.replaceAll('  ', '\t').replace(' AS ', '\tAS\t'),
      'single quotes': CLEAN.replaceAll('"', "'"),
      entities: CLEAN.replace('User/name AS', 'User&#47;name&nbsp;AS'),
      'no-break spaces': CLEAN.replace(' AS ', '\u00A0AS\u00A0'),
      'indentation of no-break spaces': CLEAN.replace(' asr', '\n\u00A0\u00A0asr'),
      'lower case': CLEAN.replace('AS msg IS', 'as msg is'),
      'a trailing comma and line breaks': CLEAN.replace(', count', ',\n  count,\n'),
      'emoji before the binder': CLEAN.replace('<text', '👩‍👩‍👧 <text'),
      'the script first': SCRIPT + TEMPLATE,
      'a custom block': `<docs><x ${BINDER} /></docs>\n${CLEAN}<i18n>{ "local": 1 }</i18n>`,
      'no last line break': CLEAN.trimEnd(),
    }),
  )('%s', ([, code]) => {
    expect(meaningOf(code)).toBe(meaningOf(CLEAN))
  })

  test('no quotes', () => {
    const [bare, quoted] = ['User/name', '"User/name"'].map((value) =>
      inTemplate(`<text-input asr-bind-state=${value} />`),
    )
    expect(meaningOf(bare)).toBe(meaningOf(quoted))
  })

  test.for(['C:\\My Apps\\src\\App.vue', '/my apps/ünï/App.vue', 'App.vue?vue&type=template'])(
    'the path %s',
    (id) => {
      expect(meaningOf(CLEAN, id)).toBe(meaningOf(CLEAN))
    },
  )

  test('CRLF stays CRLF', () => {
    expect(transform(CLEAN.replaceAll('\n', '\r\n'), 'App.vue').code).not.toMatch(/[^\r]\n/)
  })

  test('a column counts from the first visible character', () => {
    const code = '<template><a-b asr-bind-state="a b" /></template>'
    for (const text of [code, `\uFEFF${code}`]) {
      expect(diagnosticOf(text).loc).toEqual({ file: 'App.vue', line: 1, column: 34 })
    }
  })
})

describe('what is no binder and no option', () => {
  test.for([
    ['App.vue', inTemplate(`<!-- <a-b ${BINDER} /> --><p title='${BINDER}'>${BINDER}</p>`)],
    ['App.vue', inTemplate(`<div v-pre><a-b ${BINDER} /></div><a-b ${BINDER} v-pre />`)],
    ['App.vue', inTemplate(`<a-b asr-language="en" data-asr-bind-state="a" />`)],
    ['App.vue', `<template lang="pug">\n//- a-b(${BINDER})\np</template>`],
    [
      'App.vue',
      `<script>export default { data: () => ({ vuex: { state: ['a'] }, local: 1 }) }</script>`,
    ],
    ['App.vue', `<script setup>import { defineVuex } from 'other'\ndefineVuex({ a: 1 })</script>`],
    [
      'config.js',
      `export default { vuex: { state: { count: 0 } }, local: 'en', validators: ['a'] }`,
    ],
    ['config.js', `export const config = { url: '/', vuex: { state: ['a'] } }`],
    ['storage.js', `export default { local() { return localStorage } }`],
    ['main.js', `createApp(App, { local: true })`],
    ['broken.js', `const { local } = (`],
    ['node_modules/a/App.vue', CLEAN],
    ['App.vue?raw', CLEAN],
  ])('%s: %s', ([id, code]) => {
    expect(transform(code, id)).toBeNull()
  })
})

describe('where an option is compiled', () => {
  const OPTION = `{ vuex: { state: ['a'] } }`
  test.for([
    `export default ${OPTION}`,
    `export default (${OPTION} satisfies object) as object`,
    `const a = ${OPTION}; export { a as default }`,
    `export const mixin = ${OPTION}`,
    `export function useMixin() { return ${OPTION} }`,
    `module.exports = ${OPTION}`,
    `import { defineComponent as define } from 'vue'; define(${OPTION})`,
    `Vue.extend(${OPTION})`,
    `new Vue(${OPTION})`,
    `createApp(${OPTION})`,
    `app.component('a', ${OPTION})`,
    `const mixins = [${OPTION}]; createApp({ mixins })`,
    `createApp({ extends: ${OPTION} })`,
    `createApp({ components: { A: ${OPTION} } })`,
  ])('%s', (code) => {
    const compiled = transform(code, 'a.ts').code
    expect(compiled).toContain('...mapState({ a: (state) => state.a })')
    expect(compiled).not.toContain('vuex:')
  })
})

test.for([
  [
    '<script lang="ts">@Options({}) export default class A {}</script>',
    'export default withMembers(A, {',
  ],
  ['<script>module.exports = {}</script>', "const { mapState } = require('vuex')"],
  ['<script />', 'export default {'],
  ['<script>const a = 1 // no export</script>', 'export default {'],
  [
    '<script>export default { mixins: [{ vuex: imported }] }</script>',
    '...mapState(imported.state || {})',
  ],
])('a parent with %s', ([script, expected]) => {
  const { descriptor } = parse(transform(TEMPLATE + script, 'App.vue').code)
  expect(
    compileScript(descriptor, { id: 'a', babelParserPlugins: ['decorators-legacy'] }).content,
  ).toContain(expected)
})

describe('limits', () => {
  const nested = (depth, markup) => inTemplate('<i>'.repeat(depth) + markup + '</i>'.repeat(depth))

  test('20,000 nested elements are refused with a binder, and untouched without', () => {
    expect(diagnosticOf(nested(20_000, `<a-b ${BINDER} />`))).toMatchObject({
      code: 'over-limit',
      loc: { line: 2, column: 3003 },
    })
    expect(transform(nested(20_000, `<!-- ${BINDER} -->`), 'App.vue')).toBeNull()
    expect(transform(nested(900, `<a-b ${BINDER} />`), 'App.vue').code).toContain(
      '<a-b v-bind="bindAB$',
    )
  })

  test.for([
    ['over-limit', CLEAN + ' '.repeat(10_000_000)],
    ['over-limit', inTemplate(`<a-b asr-bind-state="${'a'.repeat(1001)}" />`)],
    ['over-limit', inTemplate(`<a-b :asr-bind-state="${"x ? 'a' : ".repeat(101)}'a'" />`)],
    [
      'syntax-error',
      inTemplate(`<a-b :asr-bind-state="${'('.repeat(20_000)}'a'${')'.repeat(20_000)}" />`),
    ],
    [
      'syntax-error',
      `<script>export default { vuex: {}, a: ${'['.repeat(20_000)}${']'.repeat(20_000)} }</script>`,
    ],
    ['invalid-index', inTemplate(`<a-b asr-bind-state="a[${'9'.repeat(30)}] AS a" />`)],
  ])('%s, with a frame of a readable size', ([code, text]) => {
    const diagnostic = diagnosticOf(text)
    expect(diagnostic.code).toBe(code)
    expect(diagnostic.frame.length).toBeLessThan(1500)
  })
})

test.for(["it's", 'a*/b', '</script>', '<!--', '`', '\\', '&quot;', '\u2028x'])(
  '%j in a binder stays text',
  (text) => {
    const key = text.replace('\u2028x', 'x\u2028')
    const { descriptor, errors } = parse(
      transform(inTemplate(`<a-b asr-bind-state="${key} AS a" />`), 'App.vue').code,
    )
    expect(errors).toEqual([])
    // The getter that was written for it must read exactly that key.
    const [getter] = /\(state\) => state.*?(?= \}\)\),$)/ms.exec(
      compileScript(descriptor, { id: 'a' }).content,
    )
    const read = []
    const state = new Proxy({}, { get: (_, name) => (read.push(name), state) })
    new Function(`return ${getter}`)()(state)
    expect(read.join('/')).toBe(key === '&quot;' ? '"' : key.trim())
  },
)

test('the options are checked', () => {
  const withOptions = (options) => () => transform('', 'a.js', options)
  expect(withOptions({ stor: 'a.js' })).toThrow('"stor" is no option. Did you mean "store"?')
  expect(withOptions({ check: true })).toThrow(`"check" must be 'warn', 'error' or false, not true`)
  expect(withOptions({ parentModulePath: 'locals' })).toThrow('"parentModulePath" must be an array')
  expect(withOptions({ version: '3' })).toThrow('"version" must be 2 or 3')
  expect(transform(CLEAN, 'src/App.vue', { exclude: /App/ })).toBeNull()
  expect(transform(CLEAN, 'node_modules/a/App.vue', { include: /node_modules\/a/ })).not.toBeNull()
})
