// Which files are the app's. Each has one wrong name, so the check's findings show which were read.
import { execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { check } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../../support/paths.js'

const STORE = `import { createStore } from 'vuex'\nexport default createStore({ state: { name: '' } })`
const WRONG = `export default { created() { return this.$store.state.nmae } }\n`
const appWith = (files, imports = '') =>
  makeProject({ 'src/store.js': STORE, 'src/main.js': `import './store.js'\n${imports}`, ...files })
const filesFaulted = (root) => check(root).diagnostics.map(({ file }) => basename(file))

describe('a file that the app imports is read', () => {
  test.for(
    Object.entries({
      'in a folder named dist': ['views/dist/page.js'],
      'in a folder named test': ['views/test/page.js'],
      'in a folder named stories': ['features/stories/page.js'],
      'though git ignores it': ['local/page.js', WRONG, { '.gitignore': 'local\n' }],
      'with a long data URI': ['page.js', `const a = 'data:,${'A'.repeat(20_000)}'\n${WRONG}`],
      'with a comment for its source map': ['page.js', `${WRONG}//# sourceMappingURL=page.js.map`],
      'in a submodule': ['ui/page.js', WRONG, { 'src/ui/.git': 'gitdir: ../../.git/modules/ui' }],
    }),
  )('%s', ([, [path, text = WRONG, more]]) => {
    const root = appWith({ [`src/${path}`]: text, ...more }, `import './${path}'`)
    execFileSync('git', ['init', '-q'], { cwd: root })
    expect(filesFaulted(root)).toEqual(['page.js'])
  })

  test.for([
    `export * from './local/page.js'`,
    `const later = () => import('./local/page.js')`,
    `require('./local/page.js')`,
    `import.meta.glob('./local/*.js')`,
    `require.context('./local', true, /\\.js$/)`,
    `import /* it's here */ './local/page.js'`,
  ])('through %s', (imports) => {
    const root = appWith({ '.gitignore': 'local\n', 'src/local/page.js': WRONG }, imports)
    expect(filesFaulted(root)).toEqual(['page.js'])
  })

  test('in a linked folder', () => {
    const root = appWith({}, `import './shared/page.js'`)
    symlinkSync(makeProject({ 'page.js': WRONG }), join(root, 'src/shared'), 'junction')
    expect(filesFaulted(root)).toEqual(['page.js'])
  })

  test('though it only hands the store on', () => {
    const root = appWith({ 'src/debug.js': `import store from './store'\nwindow.store = store` })
    expect(check(root).uncheckedUses).toMatchObject([
      { file: expect.stringContaining('debug.js'), line: 2, class: 'escape' },
    ])
  })
})

test.for(
  Object.entries({
    'that only a comment imports': [
      { '.gitignore': 'local\n', 'src/local/page.js': WRONG },
      `// import './local/page.js'`,
    ],
    'that show wrote': [{ 'snap/.vuex-asr-output': '', 'snap/page.js': WRONG }],
    'that Vite bundled ahead': [{ 'tmp/deps/_metadata.json': '{}', 'tmp/deps/page.js': WRONG }],
    'in the folder of a build': [{ 'dist/page.js': WRONG }],
  }),
)('a file %s is no part of the app', ([, [files, imports]]) => {
  const root = appWith({ ...files, 'src/other.js': WRONG }, imports)
  expect(filesFaulted(root)).toEqual(['other.js'])
})
