// The other tools that load the package, each on a small and a large app, beside the hand-written twin without it.
import { execFileSync, execSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { CLI } from '../test/support/command.js'
import { startTsserver } from '../test/support/editor.js'
import { ROOT } from '../test/support/paths.js'
import { tsconfig } from '../test/support/typed.js'
import { makeApp, range } from './app.js'
import { again, configOf, measure, PLUGIN, printBoth, withPackage } from './process.js'
import { interleave, printRatio } from './report.js'

/** Each size, with how many rounds it gets. */
const SIZES = [
  [50, 5],
  [2000, 2],
]
const JEST_HOME = join(ROOT, 'bench/jest')

const clearCaches = (root) =>
  rmSync(join(root, 'node_modules/.cache'), { recursive: true, force: true })

/** The two sides. `filesOf` is told whether its app has binders, and so needs the package. */
const twins = (count, filesOf, settings) =>
  [true, false].map((isBound) =>
    withPackage(
      makeApp(count, isBound ? 'bound' : 'hand', { ...settings, files: filesOf(isBound) }),
    ),
  )

async function compare(work, filesOf, run, { isCached, ...settings } = {}) {
  for (const [count, rounds] of SIZES) {
    const sides = twins(count, filesOf, settings).map((root) => ({
      root,
      prepare: clearCaches,
      ...run,
    }))
    const size = `${work}, ${count.toLocaleString('en')} components`
    printBoth(`${size} / hand-written`, await interleave(sides, rounds, measure))
    if (isCached) printBoth('  with its cache', await interleave(sides.map(again), rounds, measure))
  }
}

const CACHES = {
  webpack: `{ type: 'filesystem', cacheDirectory: resolve('node_modules/.cache') }`,
  rspack: `{ type: 'persistent', storage: { type: 'filesystem', directory: resolve('node_modules/.cache') } }`,
}

const bundlerFiles = (name) => (isBound) => ({
  'src/main.js': `import { createApp, h } from 'vue'
    import store from './store/index.js'
    const cards = import.meta.webpackContext('./cards')
    createApp(() => cards.keys().map((key) => h(cards(key).default))).use(store).mount('#app')`,
  'build.js': `import { resolve } from 'node:path'
    import ${name === 'webpack' ? `bundler from 'webpack'` : `{ rspack as bundler } from '@rspack/core'`}
    import { VueLoaderPlugin } from 'vue-loader'
    const compiler = bundler({
      mode: 'development', devtool: 'source-map', entry: './src/main.js', cache: ${CACHES[name]},
      module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader' }, { test: /\\.css$/, loader: 'css-loader', type: 'javascript/auto' }] },
      plugins: [new VueLoaderPlugin(), ${isBound ? `(await import('unplugin-vuex-asr/${name}')).default()` : ''}],
    })
    compiler.run((error, stats) => compiler.close(() => console.log(error ?? (stats.hasErrors() ? stats.toString('errors-only') : 'no errors'))))`,
})

/** Ten test files, which render two cards each. */
const testFiles = (head) =>
  Object.fromEntries(
    range(10).map((at) => [
      `tests/card${at}.test.js`,
      `${head}
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import store from '../src/store/index.js'
      import Plain from '../src/cards/C${at * 2}.vue'
      import Wired from '../src/cards/C${at * 2 + 1}.vue'
      for (const card of [Plain, Wired])
        test('renders', async () => expect(await renderToString(createSSRApp(card).use(store))).toContain('<input'))`,
    ]),
  )

/** The time from an edit in a card until its completions are there. */
async function complete({ server, file, line, offset }) {
  const start = performance.now()
  const place = { line, offset }
  await server.ask('updateOpen', {
    changedFiles: [
      {
        fileName: file,
        textChanges: [{ start: { line, offset: 1 }, end: { line, offset: 2 }, newText: ' ' }],
      },
    ],
  })
  const { entries } = await server.ask('completionInfo', { file, ...place })
  if (!entries.some(({ name }) => name === 'heading')) throw new Error('No completions.')
  return performance.now() - start
}

export const parts = {
  async webpack() {
    for (const name of ['webpack', 'rspack'])
      await compare(
        name,
        bundlerFiles(name),
        { args: ['build.js'], expected: /no errors/ },
        { isCached: true },
      )
  },

  async vitest() {
    const filesOf = (isBound) => ({
      ...testFiles(`import { expect, test } from 'vitest'`),
      'vite.config.js': configOf(isBound ? PLUGIN : ''),
    })
    await compare('Vitest', filesOf, {
      args: [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'],
      expected: /20 passed/,
    })
  },

  async jest() {
    if (!existsSync(join(JEST_HOME, 'node_modules')))
      execSync('npm install --no-package-lock --legacy-peer-deps', { cwd: JEST_HOME })
    const filesOf = (isBound) => ({
      ...testFiles(''),
      'package.json': JSON.stringify({
        babel: { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] },
        jest: {
          cacheDirectory: 'node_modules/.cache',
          transform: {
            '\\.vue$': isBound ? 'unplugin-vuex-asr/jest' : '@vue/vue3-jest',
            '\\.js$': isBound ? 'unplugin-vuex-asr/jest' : 'babel-jest',
          },
          transformIgnorePatterns: ['/node_modules/', '/dist/'],
        },
      }),
    })
    const run = {
      args: [join(JEST_HOME, 'node_modules/jest/bin/jest.js'), '--runInBand', '--json'],
      expected: /"numPassedTests":20/,
    }
    await compare('Jest', filesOf, run, { isCached: true, home: JEST_HOME })
  },

  async eslint() {
    const filesOf = (isBound) => ({
      'eslint.config.js': `import vue from 'eslint-plugin-vue'
        export default [...vue.configs['flat/essential'], { rules: { 'vue/multi-word-component-names': 0 } },
          ${isBound ? `(await import('unplugin-vuex-asr/eslint')).default.configs.recommended` : ''}]`,
    })
    await compare('ESLint', filesOf, {
      args: [join(ROOT, 'node_modules/eslint/bin/eslint.js'), 'src'],
      expected: /^\s*peak/,
    })
  },

  async editor() {
    for (const [count] of SIZES) {
      const filesOf = (isBound) => ({
        'tsconfig.json': tsconfig({}, { plugins: isBound ? ['unplugin-vuex-asr/volar'] : [] }),
      })
      const sides = []
      for (const root of twins(count, filesOf, { isTyped: true })) {
        execFileSync(process.execPath, [CLI, 'types'], { cwd: root })
        const file = join(root, 'src/cards/C1.vue')
        const offset = readFileSync(file, 'utf8').split('\n')[2].indexOf('heading') + 2
        const side = { server: startTsserver(), file, line: 3, offset }
        const start = performance.now()
        await side.server.ask('updateOpen', { openFiles: [{ file }] })
        await complete(side)
        sides.push({ ...side, first: performance.now() - start })
      }
      const size = `${count.toLocaleString('en')} components`
      printRatio(
        `completion after an edit, ${size} / hand-written`,
        await interleave(sides, 15, complete),
        'ms',
      )
      printRatio(
        '  from opening the project, once',
        sides.map(({ first }) => [first]),
        'ms',
      )
      for (const { server } of sides) server.close()
    }
  },
}
