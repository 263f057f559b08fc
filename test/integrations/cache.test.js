// `vite build` keeps its results for the next one. Each build here is held against one without them.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { createLogger } from 'vite'
import { describe, expect, test, vi } from 'vitest'
import { applyEdit, EDITS, FILES, runsOfEdits } from '../support/edited-app.js'
import { makeProject } from '../support/paths.js'
import { viteBuild, WITHOUT_TIMINGS } from '../support/toolchains.js'

function makeApp(files = FILES) {
  const root = makeProject(files)
  const cacheFile = join(root, 'node_modules/.vite/vuex-asr')

  /** The bundle with its map, or the error, and the warnings. */
  async function build(options, sourcemap = false) {
    const warnings = []
    const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) }
    const external = [/^(vuex?|pinia)$/]
    const rollupOptions = { input: join(root, 'main.js'), external, ...WITHOUT_TIMINGS }
    const settings = { write: false, minify: false, sourcemap, rollupOptions }
    const result = await viteBuild({ root, options, customLogger, build: settings }).then(
      ({ output: [{ code, map }] }) => ({ code, map: map?.mappings }),
      ({ message }) => ({ error: message.replace(/^\s+at .*\n?/gm, '') }),
    )
    return { ...result, warnings: warnings.sort() }
  }

  return { root, cacheFile, build, edit: (changes) => applyEdit(root, changes) }
}

test('a second build gives the same, from the results that the first has kept', async () => {
  const { build, cacheFile } = makeApp()
  const first = await build()
  const { mtimeMs } = statSync(cacheFile)
  expect(first).toMatchObject({ code: expect.stringContaining('$store.state.title'), warnings: [] })
  expect(await build()).toEqual(first)
  expect(statSync(cacheFile).mtimeMs).toBe(mtimeMs)
})

test('the check changes neither the code nor the map', async () => {
  const { build } = makeApp()
  const checked = await build({ cache: false }, true)
  expect(checked.map).toMatch(/^[\w+/,;]{100}/)
  expect(await build({ cache: false, check: false }, true)).toEqual(checked)
})

test('a store that never ends is run once, however deep the imports are', async () => {
  const parentOf = (child) => `<script setup>import Child from './${child}.vue'</script>
    <template><Child asr-bind-state="title" /></template>`
  const { build } = makeApp({
    'main.js': `import './store.js'\nimport A from './A.vue'\nconsole.log(A)`,
    'store.js': `import { createStore } from 'vuex'\nexport default createStore({})\nwhile (true);`,
    'A.vue': parentOf('B'),
    'B.vue': parentOf('C'),
    'C.vue': '<template><p>{{ title }}</p></template>',
  })
  const onWorker = vi.fn()
  process.on('worker', onWorker)
  const { warnings } = await build()
  process.off('worker', onWorker)
  expect(warnings).toEqual([expect.stringContaining('timed out')])
  // The second worker compiles without the store.
  expect(onWorker).toHaveBeenCalledTimes(2)
})

test('an import that never ends leaves the rest of the check working', async () => {
  const { build } = makeApp({
    'main.js': `import './store.js'\nimport A from './A.vue'\nconsole.log(A)`,
    'store.js': `import { createStore } from 'vuex'\nexport default createStore({ state: { title: '' } })`,
    'names.js': `export const NAME = String('save')\nwhile (true);`,
    'A.vue': `<script>import { NAME } from './names.js'
      export default { created() { this.$store.commit(NAME, this.$store.state.titel) } }</script>
      <template><input asr-bind-state="title IS v-model" /></template>`,
  })
  const { code, warnings } = await build()
  expect(code).toContain('$store.state.title')
  expect(warnings).toEqual([expect.stringContaining('titel')])
})

test('a component that no binder reached in the last build gains its props', async () => {
  const parent = (binder) => `<script setup>import Child from './Child.vue'</script>
    <template><Child ${binder} /></template>`
  const { build, edit } = makeApp({
    'main.js': `import './store.js'\nimport A from './A.vue'\nconsole.log(A)`,
    'store.js': `import { createStore } from 'vuex'\nexport default createStore({ state: { title: '' } })`,
    'A.vue': parent(''),
    'Child.vue': '<template><p>{{ title }}</p></template>',
  })
  await build()
  edit({ 'A.vue': parent('asr-bind-state="title"') })
  const expected = await build({ cache: false })
  expect(expected.code).toMatch(/props: /)
  expect(await build()).toEqual(expected)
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
  const property = fc.asyncProperty(runsOfEdits(4), async (steps) => {
    const { build, edit } = makeApp()
    for (const changes of [{}, ...steps]) {
      edit(changes)
      expect(await build()).toEqual(await build({ cache: false }))
    }
  })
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
