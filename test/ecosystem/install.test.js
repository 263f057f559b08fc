import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json'
import { ROOT, writeFiles } from '../support/paths.js'
import { run, TARBALL as tarball } from './support/shell.js'

const outside = mkdtempSync(join(tmpdir(), 'vuex asr '))
afterAll(() => rmSync(outside, { recursive: true, force: true }))

const tool = (name) => join(ROOT, 'node_modules/.bin', name)

/** The working tree as a repository. npm can't clone from a folder with a space in its name. */
async function makeRepository() {
  const repository = mkdtempSync(join(tmpdir(), 'vuex-asr-'))
  const files = await run(ROOT, 'git', 'ls-files', '-coz', '--exclude-standard')
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file))
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args) =>
    run(repository, 'git', ...settings.flatMap((each) => ['-c', each]), ...args)
  await git('init', '-q')
  await git('add', '.')
  await git('commit', '-qm', 'Copy')
  return repository
}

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
  expect(await bin('vuex-asr', 'show', 'App.vue')).toContain(`['name'], value)`)
  expect(await bin('vuex-asr', 'check')).toContain('No problems')
  return bin
}

describe('outside the checkout', () => {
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
    expect(await bin('vitest', 'run')).toMatch(/Tests +1 passed/)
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
    const clone = await makeRepository()
    const root = makeApp('git', { ...VUE3, [manifest.name]: `git+${pathToFileURL(clone)}` })
    await run(root, 'npm', 'install', '--prefer-offline').finally(() =>
      rmSync(clone, { recursive: true }),
    )
    await expectToWork(root)
  })
})
