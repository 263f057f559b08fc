import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { vuexAsr } from '../support/command.js'
import { describeInBrowser, openFolder } from '../support/e2e.js'
import { makeProject, writeFiles } from '../support/paths.js'
import { HOMES, viteBuild } from '../support/toolchains.js'

const STORE = `import Vuex from 'vuex'
export const createStore = () => new Vuex.Store({ strict: true, state: { name: 'Ada', form: {}, class: 'a', rows: [] } })`
const parent = (markup, child = 'Child') =>
  `<template><div>${markup}</div></template>\n<script>\nimport ${child} from './${child}.vue'\nexport default { components: { ${child} } }\n</script>\n`
const FILES = {
  'store.js': STORE,
  'App.vue': parent('<Child asr-bind-state="name AS text IS v-model" />'),
  'Child.vue': '<template><input v-model="text" /></template>\n',
}

function open(files, home) {
  const root = makeProject({ ...FILES, ...files }, home)
  const read = (file) => readFileSync(join(root, file), 'utf8')
  function eject(...args) {
    const { status, stdout, stderr } = vuexAsr(root, ['eject', '--json', ...args])
    return { status, stderr, ...JSON.parse(stdout) }
  }
  return { root, read, eject }
}

test('without --write it prints the diff, and a second run has nothing to do', () => {
  const { root, read, eject } = open()
  expect(vuexAsr(root, ['eject']).stdout).toMatch(/^\+.*<Child v-model:text="name" \/>/m)
  expect(read('App.vue')).toBe(FILES['App.vue'])
  expect(eject('--write')).toMatchObject({
    status: 0,
    files: ['App.vue', 'Child.vue', 'set-state.js'],
  })
  expect(eject('--write')).toMatchObject({ status: 0, files: [] })
})

test('a name keeps its mark where the file has that word, or JavaScript does', () => {
  const markup =
    '<input :title="name" asr-bind-state="name IS v-model" /><input asr-bind-state="class IS v-model" />'
  const { read, eject } = open({ 'App.vue': parent(markup) })
  eject('--write')
  expect(read('App.vue').match(/(?<=v-model=")[^"]+/g)).toEqual(['name$', 'class$'])
})

test('what needs the runtime stays as it is, and is listed with what to do', () => {
  const stays = [
    '<a-b asr-bind-state="name" />',
    '<Child asr-bind-state="form AS text IS v-model.deep" />',
  ]
  const { read, eject } = open({
    'App.vue': parent(`${stays.join('\n')}\n<input asr-bind-state="name IS v-model" />`),
    'main.js': `import { modelPlugin } from 'unplugin-vuex-asr/runtime'`,
  })
  const { status, left, files } = eject('--write')
  expect([status, files]).toEqual([1, ['App.vue', 'set-state.js']])
  expect(left.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
    expect.stringMatching(/^App.vue:1 .*write a colon/),
    expect.stringMatching(/^App.vue:2 A deep model/),
    expect.stringMatching(/^main.js:1 This imports/),
  ])
  for (const tag of stays) expect(read('App.vue')).toContain(tag)
})

test('with files, it changes those and their children, and still says that the plugin is needed', () => {
  const { eject } = open({ 'Other.vue': FILES['App.vue'] })
  expect(eject('App.vue', '--write')).toMatchObject({
    status: 1,
    files: ['App.vue', 'Child.vue', 'set-state.js'],
    left: [{ file: 'Other.vue' }],
  })
  expect(eject('--write')).toMatchObject({ status: 0, files: ['Other.vue'] })
})

test('a child waits while a tag of its own that stays passes the name on', () => {
  const { eject } = open({
    'Child.vue': parent('<Leaf asr-pass="text" asr-bind-state="form IS v-model.deep" />', 'Leaf'),
    'Leaf.vue': '<template><input v-model="text" :title="form.a" /></template>',
  })
  expect(eject('--write')).toMatchObject({
    status: 1,
    files: [],
    left: [{ file: 'App.vue' }, { file: 'Child.vue' }],
  })
})

test('it keeps line ends, a byte-order mark and a file that has the name of its own', () => {
  const saved = `\uFEFF${FILES['App.vue'].replaceAll('\n', '\r\n')}`
  const { read, eject } = open({ 'App.vue': saved, 'set-state.js': 'export {}' })
  expect(eject('--write').files).toContain('asr-set-state.js')
  expect([read('App.vue')[0], /[^\r]\n/.test(read('App.vue')), read('set-state.js')]).toEqual([
    '\uFEFF',
    false,
    'export {}',
  ])
})

test('it keeps the comments inside an option and a macro', () => {
  const mapping = `{\n  // why\n  state: ['name' /* first */, 'form'],\n  getters: { size: (state) => /* own */ state.rows.length }, // last\n}`
  const { read, eject } = open({
    'A.vue': `<script>\nexport default { vuex: ${mapping} }\n</script>`,
    'B.vue': `<script setup>\nconst { name } = defineVuex(${mapping.replace(/getters.*,/, '')})\n</script>`,
  })
  expect(eject('--write').status).toBe(0)
  const comments = (file) =>
    read(file)
      .match(/\/\/ \w+|\/\* \w+/g)
      .map((each) => each.slice(3))
  expect([comments('A.vue'), comments('B.vue')]).toEqual([
    ['why', 'first', 'last', 'own'],
    ['why', 'first', 'last'],
  ])
})

test("a model stays where the child's events have a named type", () => {
  const script =
    '<script setup lang="ts">interface Events { pick: [] }\ndefineEmits<Events>()</script>'
  const { left, files } = open({ 'Child.vue': script + FILES['Child.vue'] }).eject()
  expect([files, left[0].message]).toEqual([[], expect.stringContaining('defineEmits in place')])
})

test('it writes nothing over uncommitted changes without --force', () => {
  const { root, eject } = open()
  execFileSync('git', ['init', '-q'], { cwd: root })
  execFileSync('git', ['add', 'Child.vue'], { cwd: root })
  expect(eject('--write')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('uncommitted changes: Child.vue'),
  })
  expect(existsSync(join(root, 'set-state.js'))).toBe(false)
  expect(eject('--write', '--force').status).toBe(0)
})

test('it finishes a run that was stopped', () => {
  const { root, read, eject } = open()
  const changes = ['App.vue', 'Child.vue'].map((file) => ({
    file,
    before: read(file),
    after: `new ${file}`,
  }))
  const report = { files: ['App.vue', 'Child.vue'], left: [], notes: [] }
  writeFiles(root, {
    'App.vue': 'new App.vue',
    '.vuex-asr-eject.json': JSON.stringify({ report, changes }),
  })
  expect([eject('--write').status, read('Child.vue')]).toEqual([0, 'new Child.vue'])
})

describeInBrowser('an ejected app in JavaScript', () => {
  const MOUNT = {
    3: `import { createApp } from 'vue'\ncreateApp(App).use((window.store = createStore())).mount('#app')`,
    2: `import Vue from 'vue'\nimport Vuex from 'vuex'\nVue.use(Vuex)
      new Vue({ store: (window.store = createStore()), render: (h) => h(App) }).$mount('#app')`,
  }

  test.for([3, 2])('commits the same payloads on Vue %i, with no plugin', async (version) => {
    const { root, eject } = open(
      {
        'index.html':
          '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
        'main.js': `import App from './App.vue'\nimport { createStore } from './store.js'\n${MOUNT[version]}
          window.commits = []\nwindow.store.subscribe((commit) => window.commits.push(commit))`,
        'App.vue': parent(
          `<Child asr-bind-state="form.tags[0].name AS text IS v-model" /><p>{{ JSON.stringify($store.state.form) }}</p>`,
        ),
      },
      HOMES[version],
    )
    expect(eject('--write').status).toBe(0)
    await viteBuild({ root, version, mode: 'development', options: false })
    const page = await openFolder(join(root, 'dist'))
    await page.fill('input', 'new')
    await expect.poll(() => page.innerText('p')).toBe('{"tags":[{"name":"new"}]}')
    expect([await page.evaluate(() => window.commits), page.problems]).toEqual([
      [{ type: 'asr/set', payload: { path: ['form', 'tags', 0, 'name'], value: 'new' } }],
      [],
    ])
  })
})
