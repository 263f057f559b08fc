// What the project's own Prettier and TypeScript make of a move.
import { check } from 'prettier'
import { migrate } from 'unplugin-vuex-asr/api'
import { expect, test } from 'vitest'
import { listing, outputOf, textsIn } from '../../support/migration.js'
import { makeProject } from '../../support/paths.js'
import { vueTsc } from '../../support/typed.js'

const manifest = (...names) =>
  JSON.stringify({
    type: 'module',
    devDependencies: Object.fromEntries(['vue', 'vuex', ...names].map((name) => [name, '*'])),
  })

const STORE = `import { createStore } from "vuex";

export default createStore({
  state: { count: 0 },
  mutations: {
    add(state, amount) {
      state.count += amount;
    },
  },
});
`

test('changed files go through Prettier, unless they failed it before', async () => {
  const options = { printWidth: 44 }
  const root = makeProject({
    'package.json': manifest('prettier'),
    '.prettierrc': JSON.stringify(options),
    'store.js': STORE,
    'neat.js': `import store from "./store.js";\n\nconst add = (n) => store.commit("add", n);\n`,
    'untidy.js': `import store from "./store.js";\nstore.commit(  "add", 1);   let a  = 1\n`,
  })
  migrate(root, { write: true })
  const { 'untidy.js': untidy, ...others } = textsIn(root)
  expect(untidy).toContain('.add(1);   let a  = 1')
  expect(others['neat.js']).toContain('(n) =>\n')
  for (const text of Object.values(others))
    expect(await check(text, { ...options, parser: 'babel' }), text).toBe(true)
})

const SORTER = `import { parsers as babel } from 'prettier/plugins/babel'
const isImport = (line) => /^import .*['"]\\./.test(line)
const requestOf = (line) => /['"].*/.exec(line)[0]
function preprocess(text) {
  const lines = text.split('\\n')
  const sorted = lines.filter(isImport).sort((a, b) => (requestOf(a) < requestOf(b) ? -1 : 1))
  return lines.map((line) => (isImport(line) ? sorted.shift() : line)).join('\\n')
}
export const parsers = { babel: { ...babel.babel, preprocess } }`

test('a plugin that sorts the new imports makes no file load before its settings', async () => {
  const root = makeProject({
    'package.json': manifest('prettier'),
    '.prettierrc': JSON.stringify({ plugins: ['./sorter.mjs'] }),
    'sorter.mjs': SORTER,
    'account.js': `const { language } = globalThis.settings ?? {};\nexport default { state: { language } };\n`,
    'settings.js': `globalThis.settings = { language: "nb" };\n`,
    'store.js': `import { createStore } from "vuex";\nimport account from "./account.js";\n\nexport default createStore({ modules: { account } });\n`,
    'view.js': `import "./settings.js";\nimport "./store.js";\n\nexport default {\n  render() {\n    return this.$store.state.account.language;\n  },\n};\n`,
    'main.js': `import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import view from "./view.js";

const { default: store } = await import("./store.js");
console.log(await renderToString(createSSRApp(view).use(store)));\n`,
  })
  expect(await outputOf(root)).toBe('nb\n')
  const { uses, notes } = migrate(root, { write: true })
  expect([uses.left, notes.join().includes('Prettier')]).toEqual([0, false])
  expect(await outputOf(root), listing(root)).toBe('nb\n')
  expect(textsIn(root)['view.js']).toContain('import { useAccountStore } from "./store.js"')
})

test.for([
  ['a config that fails', `throw new Error('no such style')`, 'no such style'],
  ['a config that ends the process', 'process.exit(0)', 'ended early'],
])('a note says that Prettier has failed, with %s', ([, config, cause]) => {
  const root = makeProject({
    'package.json': manifest('prettier'),
    'prettier.config.js': config,
    'store.js': STORE,
  })
  expect(migrate(root, { write: true }).notes).toContainEqual(
    expect.stringMatching(`Prettier failed on .*store.js.*${cause}`),
  )
  expect(textsIn(root)['store.js']).toContain('defineStore("root"')
})

test('a call that now fails the type checker is left for the check that a note asks for', async () => {
  const root = makeProject({
    'package.json': manifest('pinia', 'vue-tsc'),
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        module: 'preserve',
        target: 'esnext',
        skipLibCheck: true,
        types: [],
      },
    }),
    'vuex.d.ts': `declare module 'vuex' { export function createStore(options: object): { commit(name: string, payload?: unknown): void } }`,
    'store.ts': STORE.replace('(state, amount)', '(state: { count: number }, amount: number)'),
    'main.ts': `import store from './store'\nstore.commit('add', 1)\nstore.commit('add', 'two')\n`,
  })
  expect(await vueTsc(root)).toEqual([])
  const { notes } = migrate(root, { write: true })
  expect(notes).toContainEqual(expect.stringContaining('Run your type check'))
  expect(listing(root)).not.toMatch(/ts-expect-error|eslint-disable/)
  expect(await vueTsc(root)).toEqual(['main.ts:4:15 2345'])
})
