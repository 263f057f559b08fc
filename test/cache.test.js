// `vite build` keeps its results for the next one. Each build here is held against one without them.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { createLogger } from 'vite'
import { describe, expect, test } from 'vitest'
import { makeProject, writeFiles } from './support/paths.js'
import { viteBuild } from './support/toolchains.js'

const storeWith = (key) => `import { createStore } from 'vuex'
  import { SAVE } from './names.js'
  const files = import.meta.glob('./modules/*.js', { eager: true })
  const modules = Object.fromEntries(Object.entries(files).map(([path, file]) => [path.slice(10, -3), file.default]))
  export default createStore({ state: () => ({ ${key}: 1 }), mutations: { [SAVE]() {} }, modules })`
const childWith = (prop) =>
  `<script>export default { props: ['${prop}'] }</script><template>{{ msg }} {{ items }}</template>`
const piniaStore = (id) =>
  `import { defineStore } from 'pinia'\nexport const useIt = defineStore('${id}', { state: () => ({ items: [] }) })`

const FILES = {
  '.gitignore': 'node_modules\n',
  'main.js': `import App from './App.vue'\nimport store from './store'\nimport './plain.js'\nconsole.log(App, store)`,
  'App.vue': `<script setup>import { Child } from './ui'</script>
    <template><Child asr-bind-state="title AS msg, cart/items" /></template>`,
  'ui/index.js': `export { default as Child } from '../Child.vue'`,
  'Child.vue': childWith('other'),
  'Other.vue': childWith('msg'),
  'plain.js': `import store from './store'\nimport { ASKED } from './asked.js'\nstore.commit(ASKED)`,
  'asked.js': `export const ASKED = 'save'`,
  'store/index.js': storeWith('title'),
  'store/names.js': `export const SAVE = 'save'`,
  'store/modules/cart.js': `export default { namespaced: true, state: () => ({ items: [] }) }`,
}

/** Each leaves the text of `App.vue` and `plain.js` alone, and changes what a build makes of them. */
const EDITS = {
  'the store': { 'store/index.js': storeWith('heading') },
  'a constant of the store': { 'store/names.js': `export const SAVE = 'keep'` },
  'a constant of a caller': { 'asked.js': `export const ASKED = 'svae'` },
  'a child': { 'Child.vue': childWith('msg') },
  'the way to a child': { 'ui/index.js': `export { default as Child } from '../Other.vue'` },
  'a new file that hides a folder': { 'ui.js': `export { default as Child } from './Other.vue'` },
  'a module that is gone from a glob': { 'store/modules/cart.js': null },
  'a new Pinia store': { 'stores/cart.js': piniaStore('cart') },
  'a store that no longer parses': { 'store/names.js': 'export const = 1' },
}

function makeApp(files = FILES) {
  const root = makeProject(files)
  const cacheFile = join(root, 'node_modules/.vite/vuex-asr')

  /** The bundle with its map, or the error, and the warnings. */
  async function build(options, sourcemap = false) {
    const warnings = []
    const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) }
    const rollupOptions = { input: join(root, 'main.js'), external: [/^(vuex?|pinia)$/] }
    const settings = { write: false, minify: false, sourcemap, rollupOptions }
    const result = await viteBuild({ root, options, customLogger, build: settings }).then(
      ({ output: [{ code, map }] }) => ({ code, map: map?.mappings }),
      ({ message }) => ({ error: message.replace(/^\s+at .*\n?/gm, '') }),
    )
    return { ...result, warnings: warnings.sort() }
  }

  function edit(changes) {
    for (const [name, text] of Object.entries(changes)) {
      if (text === null) rmSync(join(root, name), { force: true })
      else writeFiles(root, { [name]: text })
    }
  }
  return { root, cacheFile, build, edit }
}

test('a second build gives the same, from the results that the first has kept', async () => {
  const { build, cacheFile } = makeApp()
  const first = await build()
  const { mtimeMs } = statSync(cacheFile)
  expect(first).toMatchObject({ code: expect.stringContaining('mapState'), warnings: [] })
  expect(await build()).toEqual(first)
  expect(statSync(cacheFile).mtimeMs).toBe(mtimeMs)
})

describe('a build sees an edit of', () => {
  test.each(Object.entries(EDITS))('%s', async (_, changes) => {
    const { build, edit } = makeApp()
    const before = await build()
    edit(changes)
    const expected = await build({ cache: false })
    expect(expected).not.toEqual(before)
    // The second shows that warnings and errors are not swallowed.
    expect([await build(), await build()]).toEqual([expected, expected])
  })

  test('what git ignores', async () => {
    const { root, build, edit } = makeApp({ ...FILES, ...EDITS['a new Pinia store'] })
    execFileSync('git', ['init', '-q'], { cwd: root })
    edit({ '.gitignore': 'node_modules\nstores\n' })
    expect((await build()).warnings).toEqual([])
    edit({ '.gitignore': 'node_modules\n' })
    expect((await build()).warnings).toEqual([expect.stringContaining('Pinia')])
  })

  test('the options', async () => {
    const { build } = makeApp({ ...FILES, ...EDITS['the store'] })
    expect((await build({ check: false })).warnings).toEqual([])
    expect((await build({ check: 'error' })).error).toContain('title')
  })
})

test('any run of edits and their undoing gives what no cache gives', async () => {
  const undoing = (changes) =>
    Object.fromEntries(Object.keys(changes).map((name) => [name, FILES[name] ?? null]))
  const step = fc.constantFrom(...Object.values(EDITS).flatMap((each) => [each, undoing(each)]))
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 4, maxLength: 4 }),
    async (steps) => {
      const { build, edit } = makeApp()
      for (const changes of [{}, ...steps]) {
        edit(changes)
        expect(await build()).toEqual(await build({ cache: false }))
      }
    },
  )
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 22),
    numRuns: 4,
    endOnFailure: true,
  })
})

test('source maps are kept too', async () => {
  const { build } = makeApp()
  await build()
  const expected = await build({ cache: false }, true)
  expect(expected.map).toBeTruthy()
  expect([await build({}, true), await build({}, true)]).toEqual([expected, expected])
})

test.each([
  ['empty', () => Buffer.alloc(0)],
  ['cut short', (bytes) => bytes.subarray(0, -100)],
  [
    'altered',
    (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('title', 'eltit'), 'latin1'),
  ],
])('a cache that is %s changes nothing', async (_, damage) => {
  const { cacheFile, build } = makeApp()
  const expected = await build()
  const bytes = readFileSync(cacheFile)
  expect(damage(bytes)).not.toEqual(bytes)
  writeFileSync(cacheFile, damage(bytes))
  expect(await build()).toEqual(expected)
})

test('a cache that cannot be written changes nothing', async () => {
  const { build } = makeApp({ ...FILES, 'node_modules/.vite': 'a file in the place of the folder' })
  expect(await build()).toEqual(await build({ cache: false }))
})

test('cache: false writes nothing', async () => {
  const { cacheFile, build } = makeApp()
  await build({ cache: false })
  expect(existsSync(cacheFile)).toBe(false)
})
