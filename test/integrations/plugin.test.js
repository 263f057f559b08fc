import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { inTemplate } from '../support/compile.js'
import loaderConfig from '../support/loader-config.cjs'
import { makeProject, ROOT, writeFiles } from '../support/paths.js'
import { ALIASES, HOMES, runCompiler, viteBuild, WITHOUT_TIMINGS } from '../support/toolchains.js'

const storeWith = (state) =>
  `import { createStore } from 'vuex'\nimport { key } from 'keys'\nexport default createStore({ state: ${state} })`
const app = (attribute, files) =>
  makeProject({
    'main.js': `import A from './A.vue'\nimport B from './B.vue'\nconsole.log(A, B)`,
    'A.vue': inTemplate(`<a-b ${attribute} />`),
    'B.vue': inTemplate(`<a-b asr-bind-state="name" />`),
    'store.js': storeWith('{ [key]: 1 }'),
    'lib/keys.js': `export const key = 'name'`,
    ...files,
  })

const loaderSettings = (tool, root, options) =>
  loaderConfig({
    tool,
    options,
    home: ROOT,
    context: root,
    entry: './main.js',
    outDir: join(root, 'out'),
    mode: 'development',
    alias: { ...ALIASES[3], keys: join(root, 'lib/keys.js') },
  })

async function messagesOf(tool, root, options) {
  if (tool !== 'vite') {
    const { bundler, config } = loaderSettings(tool, root, options)
    return runCompiler(bundler, config)
  }
  const [errors, warnings] = [[], []]
  const build = {
    write: false,
    rolldownOptions: {
      input: join(root, 'main.js'),
      onwarn: ({ message }) => warnings.push(message),
      ...WITHOUT_TIMINGS,
    },
  }
  await viteBuild({
    root,
    options,
    build,
    logLevel: 'silent',
    alias: { keys: join(root, 'lib/keys.js') },
  }).catch(({ message }) => errors.push(message))
  return { errors, warnings }
}

describe.each(['vite', 'webpack', 'rspack'])('messages in %s', (tool) => {
  const one = (pattern) => [expect.stringMatching(pattern)]
  const finding = one(/A\.vue:2:24: The store has no state "nme". Did you mean "name"\?[^]*\^\^\^/)

  test('a wrong name warns once, fails the build, or passes', async () => {
    const root = app('asr-bind-state="nme"')
    expect(await messagesOf(tool, root)).toEqual({ errors: [], warnings: finding })
    expect(await messagesOf(tool, root, { check: 'error' })).toEqual({
      errors: finding,
      warnings: [],
    })
    expect(await messagesOf(tool, root, { check: false })).toEqual({ errors: [], warnings: [] })
  })

  test('a file with a binder that is left out gets a warning that says so', async () => {
    const { warnings } = await messagesOf(tool, app('asr-bind-state="name"'), { exclude: /B\.vue/ })
    expect(warnings).toEqual(
      one(/B\.vue:2:8: This binder reaches Vue uncompiled.*include.*uncompiled-binder/),
    )
  })

  test('a wrong binder is a located error', async () => {
    const { errors } = await messagesOf(tool, app('asr-bind-state="name AS"'))
    expect(errors).toEqual(one(/A\.vue:2:29: A name must follow AS[^]*\^\^/))
  })

  test('among more files than one batch holds, each finding and error names its own file', async () => {
    const numbers = Array.from({ length: 70 }, (_, at) => at)
    const binderOf = (at) => (at % 30 === 5 ? 'nme' : 'name')
    const root = app('', {
      'main.js': numbers.map((at) => `import P${at} from './P${at}.vue'\nP${at}()`).join('\n'),
      ...Object.fromEntries(
        numbers.map((at) => [`P${at}.vue`, inTemplate(`<a-b asr-bind-state="${binderOf(at)}" />`)]),
      ),
    })
    const placesIn = (messages) => messages.map((each) => /P\d+\.vue:\d+:\d+/.exec(each)[0]).sort()
    const { errors, warnings } = await messagesOf(tool, root)
    expect(errors).toEqual([])
    expect(placesIn(warnings)).toEqual(['P35.vue:2:24', 'P5.vue:2:24', 'P65.vue:2:24'])

    writeFiles(root, { 'P40.vue': inTemplate('<a-b asr-bind-state="name AS" />') })
    expect(placesIn((await messagesOf(tool, root)).errors)).toEqual(['P40.vue:2:29'])
  })

  test("a store that can't be read is one warning, unless a config needs it", async () => {
    const files = { 'store.js': storeWith('null.a') }
    expect(await messagesOf(tool, app('asr-bind-state="name"', files))).toEqual({
      errors: [],
      warnings: one(/store\.js:3:1: The store can't be read/),
    })
    const { errors } = await messagesOf(tool, app('asr-bind-config="name"', files), {
      check: false,
    })
    expect(errors).toEqual(one(/A\.vue:2:25: asr-bind-config needs "name"[^]*store\.js/))
  })
})

test.for(['webpack', 'rspack'])(
  '%s in watch mode checks again when the store changes',
  async (tool, { onTestFinished }) => {
    const root = app('asr-bind-state="nme"')
    const { bundler, config } = loaderSettings(tool, root)
    let warned
    const watching = bundler(config).watch({}, (_, stats) => {
      warned = stats
        .toJson({ all: false, warnings: true })
        .warnings.map(({ message }) => /no state "(\w+)"/.exec(message)[1])
    })
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)))
    await expect.poll(() => warned).toEqual(['nme'])
    writeFiles(root, { 'lib/keys.js': `export const key = 'nme'` })
    await expect.poll(() => warned).toEqual(['name'])
  },
)

describe('a production bundle', () => {
  async function bundleOf(files, version = 3, external = []) {
    const root = makeProject(files, HOMES[version])
    const { output } = await viteBuild({
      root,
      version,
      options: { check: false },
      build: { write: false, rollupOptions: { input: join(root, 'main.js'), external } },
    })
    return output[0].code
  }
  const usingAll = {
    'main.js': `import A from './A.vue'\nimport * as all from 'unplugin-vuex-asr/store'\nconsole.log(A, { ...all })`,
    'A.vue': `${inTemplate('<a-b asr-bind-state="a IS v-model" asr-pass="b" asr-debug />')}<script>export default { local: () => ({ name: 'a' }) }</script>`,
  }

  test.for([3, 2])('has no binder text and no warning on Vue %i', async (version) => {
    const code = await bundleOf(usingAll, version)
    expect(code).toContain('asr/set')
    expect(code).not.toMatch(/asr-bind|asr-pass|is no model|no component/)
  })

  test('has no Vue 2 code on Vue 3', async () => {
    expect(
      (await bundleOf(usingAll)).match(/.{0,60}(__ob__|_Ctor|_componentTag|[`"]destroyed).{0,60}/g),
    ).toBeNull()
  })

  test('has only the helpers that it uses', async () => {
    const code = await bundleOf({
      ...usingAll,
      'main.js': `import A from './A.vue'\nconsole.log(A)`,
      'A.vue': inTemplate('<a-b asr-bind-state="a" />'),
    })
    expect(code).not.toMatch(/asr\/set|local\/|__proto__[`"]|payloads|\$validator/)
  })

  test.for([3, 2])('has deep models only if it uses one, on Vue %i', async (version) => {
    const withModel = (model) =>
      bundleOf(
        {
          'main.js': `import A from './A.vue'\nconsole.log(A)`,
          'A.vue': inTemplate(`<a-b asr-bind-state="a IS ${model}" />`),
        },
        version,
        ['vue', 'vuex'],
      )
    expect(await withModel('v-model.deep')).toMatch(/new Proxy|WeakSet/)
    expect(await withModel('v-model')).not.toMatch(/new Proxy|copyWithin|maybeShared/)
  })

  const MARKS = {
    createPathStore: 'of the path store',
    pathStoreVuexPlugin: 'has its own mutation',
    pathStorePiniaPlugin: '$patch',
    VuexWrapper: 'addStatic',
    BaseValidator: 'inside a rule',
    VuexValidator: 'No validator or rule',
  }

  test.for(Object.keys(MARKS))('with %s has no other companion', async (name) => {
    const code = await bundleOf(
      { 'main.js': `import { ${name} } from 'unplugin-vuex-asr/store'\nconsole.log(${name})` },
      3,
      ['vue', 'vuex'],
    )
    expect(Object.keys(MARKS).filter((other) => code.includes(MARKS[other]))).toEqual([name])
    if (name === 'createPathStore') expect(gzipSync(code).length).toBeLessThan(1550)
  })
})

test("Vite's entry loads no compiler, checker or other bundler's plugin", () => {
  const files = new Set(['./vite.js'])
  const sources = []
  for (const file of files) {
    const code = readFileSync(join(ROOT, 'dist', file), 'utf8')
    for (const [, chunk] of code.matchAll(/^import .*"(\.\/.*)";$/gm)) files.add(chunk)
    sources.push(...(code.match(/(?<=^\/\/#region src\/).*/gm) ?? []))
  }
  expect(sources).toContain('integrations/vite/index.ts')
  const heavy = /^(compiler\/(analyze|emit)|analysis|tools|integrations\/webpack)\//
  expect(sources.filter((path) => heavy.test(path))).toEqual([])
})
