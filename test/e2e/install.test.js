import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json'
import { ROOT, writeFiles } from '../support/paths.js'

const outside = mkdtempSync(join(tmpdir(), 'vuex asr '))
afterAll(() => rmSync(outside, { recursive: true, force: true }))

// What `npm test` and Vitest have set would steer the commands under test.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cafile|proxy|https))|VITEST|NODE_(ENV|PATH)$)/.test(name),
  ),
)
const run = async (cwd, command, ...args) =>
  (
    await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).catch((error) =>
      Promise.reject(new Error(error.message + error.stdout)),
    )
  ).stdout
const tool = (name) => join(ROOT, 'node_modules/.bin', name)

const repository = join(outside, 'repository')
const tarball = join(outside, `${manifest.name}-${manifest.version}.tgz`)

beforeAll(async () => {
  // A copy, so that packing doesn't rebuild the `dist` that the other tests are using.
  const files = await run(ROOT, 'git', 'ls-files', '-coz', '--exclude-standard')
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file))
  const git = (...args) =>
    run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      ...args,
    )
  await git('init', '-q')
  await git('add', '.')
  await git('commit', '-qm', 'Copy')
  await run(repository, 'npm', 'ci', '--prefer-offline', '--ignore-scripts')
  await run(repository, 'npm', 'pack', '--pack-destination', outside)
}, 600_000)

const pick = (...names) =>
  Object.fromEntries(names.map((name) => [name, manifest.devDependencies[name]]))
const VUE3 = pick('vue', 'vuex', 'vite', '@vitejs/plugin-vue')

function makeApp(name, dependencies, plugin = '@vitejs/plugin-vue') {
  const root = join(outside, name)
  writeFiles(root, {
    'package.json': JSON.stringify({ type: 'module', dependencies }),
    'vite.config.js': `import vue from '${plugin}'\nimport vuexAsr from 'unplugin-vuex-asr/vite'
      export default { plugins: [vue(), vuexAsr({ check: 'error' })], test: { environment: 'happy-dom' } }`,
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': `import App from './App.vue'\nconsole.log(App)`,
    'store.ts': `import Vuex from 'vuex'\nexport default new Vuex.Store({ strict: true, state: { name: 'Ada' as string } })`,
    'Child.vue': '<template><input v-model="msg" /></template>',
    'App.vue': `<script setup>import Child from './Child.vue'</script><template><Child asr-bind-state="name AS msg IS v-model" /></template>`,
    'app.test.js': `import { mount } from '@vue/test-utils'
      import { expect, test } from 'vitest'
      import App from './App.vue'
      import store from './store'
      test('binds', async () => {
        const input = mount(App, { global: { plugins: [store] } }).find('input')
        expect(input.element.value).toBe('Ada')
        await input.setValue('Eve')
        expect(store.state.name).toBe('Eve')
      })`,
  })
  return root
}

async function expectToWork(root) {
  const bin = (name, ...args) => run(root, join(root, 'node_modules/.bin', name), ...args)
  await bin('vite', 'build')
  const [bundle] = readdirSync(join(root, 'dist/assets'))
  expect(readFileSync(join(root, 'dist/assets', bundle), 'utf8')).toContain('asr/set')
  expect(await bin('vuex-asr', 'show', 'App.vue')).toContain(
    'mapState({ msg: state => state.name })',
  )
  expect(await bin('vuex-asr', 'check')).toContain('No problems')
  return bin
}

describe('outside the checkout', { timeout: 600_000 }, () => {
  test('the tarball passes publint and arethetypeswrong', async () => {
    expect(await run(outside, tool('publint'), 'run', tarball, '--strict')).toContain('All good')
    await run(outside, tool('attw'), tarball, '--profile', 'esm-only')
  })

  test('npm installs the tarball, and a Vitest component test passes', async () => {
    const root = makeApp('npm', {
      ...VUE3,
      ...pick('vitest', 'happy-dom', '@vue/test-utils'),
      [manifest.name]: `file:${tarball}`,
    })
    await run(root, 'npm', 'install', '--prefer-offline')
    const bin = await expectToWork(root)
    expect(JSON.parse(await bin('vitest', 'run', '--reporter=json'))).toMatchObject({
      numPassedTests: 1,
      numFailedTests: 0,
    })
  })

  test('pnpm installs the tarball', async () => {
    const root = makeApp('pnpm', { ...VUE3, [manifest.name]: `file:${tarball}` })
    await run(
      root,
      tool('pnpm'),
      'install',
      '--no-frozen-lockfile',
      '--store-dir',
      join(outside, 'store'),
    )
    await expectToWork(root)
  })

  test('npm installs it beside Vue 2.7 and Vite 7, with no peer conflict', async () => {
    const dependencies = {
      vue: '2.7.16',
      vuex: '3.6.2',
      vite: '7',
      '@vitejs/plugin-vue2': '2',
      [manifest.name]: `file:${tarball}`,
    }
    const root = makeApp('vue2', dependencies, '@vitejs/plugin-vue2')
    await run(root, 'npm', 'install', '--prefer-offline', '--strict-peer-deps')
    await expectToWork(root)
  })

  test('npm installs from a git URL', async () => {
    // npm can't clone from a folder with a space in its name.
    const clone = mkdtempSync(join(tmpdir(), 'vuex-asr-'))
    await run(outside, 'git', 'clone', '-q', repository, clone)
    const root = makeApp('git', { ...VUE3, [manifest.name]: `git+${pathToFileURL(clone)}` })
    await run(root, 'npm', 'install', '--prefer-offline').finally(() =>
      rmSync(clone, { recursive: true }),
    )
    await expectToWork(root)
  })
})
