import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkJson, vuexAsr } from '../../support/command.js'
import { FIXTURES, makeProject } from '../../support/paths.js'

test('each lookup of the fixture app gets the verdict written beside it', async () => {
  const root = join(FIXTURES, 'check')
  const marks = ['src/UsesInTemplate.vue', 'src/uses.js'].flatMap((file) =>
    readFileSync(join(root, file), 'utf8')
      .split('\n')
      .flatMap((text, at) => {
        const verdicts =
          /(?:\/\/|<!--)((?: (?:found|wrong|unknown))+)(?: -->)?$/
            .exec(text)?.[1]
            .trim()
            .split(' ') ?? []
        return verdicts.map((verdict) => ({ verdict, place: `${file}:${at + 1}` }))
      }),
  )
  const placesOf = (...verdicts) =>
    marks.filter(({ verdict }) => verdicts.includes(verdict)).map(({ place }) => place)

  const { checked, unchecked, diagnostics, status } = checkJson(root)
  expect(diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual(placesOf('wrong'))
  // The store's own functions have one lookup that can be checked, and four that can't.
  // Two imports lead nowhere, and may be the store.
  expect({ checked, unchecked, status }).toEqual({
    checked: placesOf('found', 'wrong').length + 1,
    unchecked: placesOf('unknown').length + 4 + 2,
    status: 1,
  })
  await expect(vuexAsr(root, ['check']).stdout).toMatchFileSnapshot('../../snapshots/check.txt')
})

const IMPORT = `import { createStore } from 'vuex'\n`
const USE = { 'use.js': `this.$store.getters.right; this.$store.getters.other` }
const GETTERS = '{ getters: { right() {} } }'

describe('reading a store', () => {
  test.for(
    Object.entries({
      'a factory': {
        'store.js': `${IMPORT}export const make = async (context) => createStore(${GETTERS})`,
      },
      'top-level await': {
        'store.js': `${IMPORT}const saved = await fetch('/a').then((r) => r.json())\nexport default createStore({ state: saved, getters: { right() {} } })`,
      },
      CommonJS: {
        'store.cjs': `const Vuex = require('vuex')\nmodule.exports = new Vuex.Store(${GETTERS})`,
      },
      "the app's entry": {
        'main.ts': `${IMPORT}import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).use(createStore(${GETTERS})).mount('#app')`,
      },
      'a guard that needs a browser': {
        'store.js': `${IMPORT}if (typeof window === 'undefined') throw new Error()\nwhile (!window.ready);\nexport default createStore(${GETTERS})`,
      },
      'a rejected promise': {
        'store.js': `${IMPORT}Promise.reject(new Error())\nexport default createStore(${GETTERS})`,
      },
      'a second store in its file': {
        'store.js': `${IMPORT}export const blank = createStore({})\nexport default createStore(${GETTERS})`,
      },
      'a wait that is longer than the time limit, and uses no processor': {
        'store.js': `${IMPORT}Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6000)\nexport default createStore(${GETTERS})`,
      },
      "a test's store beside it": {
        'store.js': `${IMPORT}createStore(${GETTERS})`,
        'a.spec.js': `${IMPORT}createStore({})`,
        'redux.js': `import { createStore } from 'redux'\ncreateStore()`,
      },
      "Vite's alias": {
        'vite.config.js': `import { fileURLToPath, URL } from 'node:url'\nexport default () => ({ resolve: { alias: { lib: fileURLToPath(new URL('./deep/lib', import.meta.url)) } } })`,
        'deep/lib/options.js': `export default ${GETTERS}`,
        'store.js': `${IMPORT}import options from 'lib/options'\nexport default createStore(options)`,
      },
      "the plugin's store option": {
        'webpack.config.cjs': `module.exports = { plugins: [require('unplugin-vuex-asr/webpack')({ store: 'b.js' })] }`,
        'a.js': `${IMPORT}createStore({})`,
        'b.js': `${IMPORT}createStore(${GETTERS})`,
      },
    }),
  )('with %s', ([, files]) => {
    expect(checkJson(makeProject({ ...files, ...USE }))).toMatchObject({
      checked: 2,
      diagnostics: [{ message: 'The store has no getter "other".' }],
    })
  })

  test.for([
    `const getters = { right() {} }; for (const name of lib.names) getters[name] = () => {}`,
    `const getters = { right() {} }; lib.names.forEach((name) => (getters[name] = () => {}))`,
    `const getters = { right() {} }; lib.merge(getters, {})`,
    `const getters = { right() {}, [lib.NAME]() {} }`,
    `const getters = Object.assign({ right() {} }, window.extra)`,
  ])('what a package may have added is unchecked: %s', (code) => {
    const files = {
      'store.js': `${IMPORT}import lib from 'lib'\n${code}\ncreateStore({ getters })`,
      'more.js': `this.$store.commit('wrong')`,
    }
    expect(checkJson(makeProject({ ...files, ...USE }))).toMatchObject({
      checked: 2,
      unchecked: 1,
      diagnostics: [{ file: 'more.js' }],
    })
  })

  test('touches no file, timer or process', () => {
    const root = makeProject({
      'store.js': `${IMPORT}import { writeFileSync } from 'node:fs'
        writeFileSync(__dirname + '/touched', '')
        setTimeout(() => { for (;;); })
        console.log('noise')
        process.exit(7)
        export default createStore(${GETTERS})`,
      ...USE,
    })
    expect(checkJson(root)).toMatchObject({ status: 1, checked: 2 })
    expect(existsSync(join(root, 'touched'))).toBe(false)
  })

  test.concurrent.for([
    ['no store', {}, { code: 'no-store', message: /No file .* calls createStore/ }],
    [
      'several',
      { 'a.js': `${IMPORT}createStore({})`, 'b/c.js': `${IMPORT}createStore({})` },
      { code: 'several-stores', message: /a\.js, b\/c\.js.*store option/ },
    ],
    [
      'a throw',
      {
        'store.js': `${IMPORT}import './a.js'\ncreateStore({})`,
        'a.js': `\n  throw new Error('boom')`,
      },
      { file: 'a.js', line: 2, column: 3, message: /throws "boom"/ },
    ],
    [
      'a throwing state',
      { 'store.js': `${IMPORT}createStore({ state: () => null.a })` },
      { file: 'store.js', line: 2, message: /throws "Cannot read/ },
    ],
    [
      'bad syntax',
      { 'store.js': `${IMPORT}createStore({ a b })` },
      { code: 'syntax-error', file: 'store.js', line: 2, column: 17, message: /doesn't parse/ },
    ],
    [
      'an endless loop',
      { 'store.js': `${IMPORT}import './a.js'\ncreateStore({})`, 'a.js': 'for (;;);' },
      { file: 'a.js', message: /didn't finish within 5 s/ },
    ],
    [
      'endless promises',
      { 'store.js': `${IMPORT}(async () => { for (;;) await 0 })()\ncreateStore({})` },
      { file: 'store.js', message: /didn't finish/ },
    ],
  ])('one message for %s', ([, files, { message, ...rest }], { expect }) => {
    expect(checkJson(makeProject({ ...files, ...USE }))).toMatchObject({
      status: 2,
      checked: 0,
      diagnostics: [{ ...rest, message: expect.stringMatching(message) }],
    })
  })
})
