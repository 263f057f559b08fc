// What an app that hasn't been upgraded has around it, and a TypeScript that is newer than ours.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json'
import { ROOT, writeFiles } from '../support/paths.js'
import { errorsIn } from '../support/typed.js'
import { useVariant } from './support/app.js'
import { OUTSIDE, run } from './support/shell.js'

const binOf =
  (app) =>
  (name, ...args) =>
    run(app.root, join(app.root, 'node_modules/.bin', name), ...args)

describe.each([
  ['6.8.0', '6.2.2'],
  ['7.32.0', '7.20.0'],
  ['8.57.1', '9.33.0'],
])('ESLint %s with an eslintrc', (eslint, plugin) => {
  const dependencies = { eslint, 'eslint-plugin-vue': plugin, vue: '2.6.14', vuex: '3.6.2' }
  const app = useVariant(`eslint-${eslint}`, ['shared', 'on-vue-2'], { dependencies })
  const lint = () => binOf(app)('eslint', '--ext', '.js,.vue', 'src')

  test('has the rules from one line', async () => {
    const configs = ['plugin:vue/essential', './node_modules/unplugin-vuex-asr/eslintrc']
    const rules = { 'vue/multi-word-component-names': 'off' }
    writeFiles(app.root, {
      '.eslintrc.json': JSON.stringify({ root: true, extends: configs, rules }),
    })
    expect(await lint()).toBe('')
    app.edit('src/App.vue', 'User/name AS text"', 'User/nmae AS text"')
    expect(await lint().catch(String)).toMatch(/24:\d+ .*"User\/nmae".*vuex-asr\/known-names/)
  })
})

describe.each([
  ['2.5.22', '3.0.1', { 'vue-template-compiler': '2.5.22' }],
  ['3.2.47', '4.0.0', {}],
])('Vue %s with Vuex %s, which the runtime does not support', (vue, vuex, more) => {
  const dependencies = { vue, vuex, typescript: '5.9', webpack: '5', 'webpack-cli': '5', ...more }
  const app = useVariant(`vue-${vue}`, ['shared', `on-vue-${vue[0]}`], { dependencies })
  const bin = binOf(app)

  test('has the check and the types, in a build too', async () => {
    writeFiles(app.root, {
      'src/index.js': `import { makeStore } from './store.js'\nconsole.log(makeStore().getters['User/sise'])`,
      'webpack.config.js': `module.exports = { mode: 'none', plugins: [require('unplugin-vuex-asr/webpack')()] }`,
    })
    app.edit('src/index.js', 'makeStore().getters', 'window.app.$store.getters')
    expect(await bin('vuex-asr', 'check').catch(String)).toContain('Did you mean "User/size"?')
    expect(await bin('webpack')).toContain('Did you mean "User/size"?')
    await bin('vuex-asr', 'types')
    expect(app.read('src/vuex-asr.d.ts')).toContain(`'User/size': number`)

    app.edit(
      'src/index.js',
      'console',
      `export default { vuex: { state: ['User/name IS v-model'] } }\nconsole`,
    )
    expect(await bin('webpack').catch(String)).toContain(`Found Vue ${vue} with Vuex ${vuex}.`)
  })
})

const hasMicromamba = await run(ROOT, 'micromamba', '--version').then(Boolean, () => false)

describe('the types on Vue 2.6', () => {
  const dependencies = { vue: '2.6.10', vuex: '3.1.1', typescript: '5.9' }
  const app = useVariant('types-2.6', ['shared', 'on-vue-2'], { dependencies })

  test('know the store and our options', async () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2020',
      moduleResolution: 'node',
      types: [],
    }
    writeFiles(app.root, {
      'tsconfig.json': JSON.stringify({
        compilerOptions,
        files: ['src/vuex-asr.vue.d.ts'],
        include: ['src'],
      }),
      'src/sized.ts': `import Vue from 'vue'
        export default Vue.extend({
          vuex: { state: ['User/name'] },
          methods: { size(): string { return this.$store.getters['User/size'] } },
        })`,
    })
    await binOf(app)('vuex-asr', 'types')
    expect(errorsIn(await binOf(app)('tsc').catch(String))).toEqual(['src/sized.ts:4:39 2322'])
  })
})

describe.skipIf(!hasMicromamba).each([14, 18])('Node %i, from conda-forge', (major) => {
  const app = useVariant(`node-${major}`, [])
  const prefix = join(OUTSIDE, `conda-node-${major}`)
  const node = join(prefix, 'bin/node')
  beforeAll(async () => {
    if (existsSync(node)) return
    await run(
      OUTSIDE,
      'micromamba',
      'create',
      '-y',
      '-p',
      prefix,
      '-c',
      'conda-forge',
      `nodejs=${major}`,
    )
  })
  const old = (...args) => run(app.root, node, ...args).catch(String)
  const SENTENCE = new RegExp(`This is Node ${major}\\S+, and unplugin-vuex-asr needs Node 20.19`)

  test('gets one sentence from the command, and from each entry', async () => {
    const printed = await old('node_modules/unplugin-vuex-asr/dist/cli.js', 'check')
    expect(printed.trim().split('\n').slice(1)).toEqual([expect.stringMatching(SENTENCE)])

    const entries = Object.entries(manifest.exports).filter(([, ways]) => ways['module-sync'])
    for (const [path] of [...entries, ['./eslintrc']]) {
      const name = JSON.stringify(manifest.name + path.slice(1))
      const report = 'catch((error) => console.log(error.message))'
      for (const load of [`Promise.resolve().then(() => require(${name}))`, `import(${name})`])
        expect(await old('-e', `${load}.${report}`), load).toMatch(SENTENCE)
    }
  })
})

describe('TypeScript 7', () => {
  const dependencies = { typescript: '7', vue: '3.5', vuex: '4.1.0' }
  const app = useVariant('typescript-7', ['typed'], { dependencies })

  test('gives the types that 6 does', async () => {
    const said = await binOf(app)('vuex-asr', 'types')
    const fromNative = app.read('src/vuex-asr.d.ts')
    expect(said).not.toMatch(/without|install/i)
    expect(fromNative).toContain(`'User/size': number`)

    // The checkout's own command finds TypeScript 6 beside itself.
    await run(app.root, 'mv', 'node_modules/typescript', 'node_modules/.typescript')
    await run(app.root, process.execPath, join(ROOT, 'dist/cli.js'), 'types').finally(() =>
      run(app.root, 'mv', 'node_modules/.typescript', 'node_modules/typescript'),
    )
    expect(app.read('src/vuex-asr.d.ts')).toBe(fromNative)
  })
})
