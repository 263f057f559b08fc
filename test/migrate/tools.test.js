// What the project's own Prettier, ESLint and TypeScript make of a move.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ESLint } from 'eslint'
import { check } from 'prettier'
import { migrate } from 'unplugin-vuex-asr/api'
import { expect, test } from 'vitest'
import { listing, textsIn } from '../support/migration.js'
import { makeProject } from '../support/paths.js'
import { vueTsc } from '../support/typed.js'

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

test("ESLint's order of imports is followed, but not where files would load in another order", async () => {
  const root = makeProject({
    'package.json': manifest('eslint'),
    'eslint.config.js': `const order = { meta: { fixable: 'code' }, create: ({ report, sourceCode }) => ({ Program({ body }) {
        const all = body.filter(({ source }) => source?.value.startsWith('.'))
        const at = all.findIndex((each, at) => at && each.source.value < all[at - 1].source.value)
        const [a, b] = [all[at - 1], all[at]]
        if (b) report({ node: b, message: 'Sort.', fix: (fixer) => [fixer.replaceText(a, sourceCode.getText(b)), fixer.replaceText(b, sourceCode.getText(a))] })
      } }) }
      export default [{ plugins: { import: { rules: { order } } }, rules: { 'import/order': 2 } }]`,
    'a-store.js': STORE,
    'x-setup.js': `export const title = 'Shop'\n`,
    'early.js': `import { title } from './x-setup.js'\nexport default { methods: { add() { this.$store.commit('add', title) } } }\n`,
    'late.js': `import { title } from './x-setup.js'\nexport default { methods: { add() { this.$store.commit('add', title) } } }\n`,
    'main.js': `import { createApp } from 'vue'\nimport Early from './early.js'\nimport store from './index.js'\nimport Late from './late.js'
      createApp({ mixins: [Early, Late] }).use(store)\n`,
    'index.js': `export { default } from './a-store.js'\n`,
  })
  migrate(root, { write: true, store: 'a-store.js' })
  const { 'early.js': early, 'late.js': late } = textsIn(root)
  expect(late).toMatch(/^import .*a-store.js'\nimport .*x-setup.js'/)
  expect(early).toMatch(/x-setup.js'\n.*\n\/\* eslint-disable import\/order \*\/\n.*a-store.js'/)
  const results = await new ESLint({ cwd: root }).lintFiles(['early.js', 'late.js'])
  expect(results.flatMap(({ messages }) => messages)).toEqual([])
})

test('a call that now fails the type checker is listed and marked', async () => {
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
  expect(notes.filter((note) => note.includes('type error'))).toEqual([
    expect.stringMatching(/main\.ts:\d+:\d+: .*'string' is not assignable/),
  ])
  expect(readFileSync(join(root, 'main.ts'), 'utf8')).toMatch(/@ts-expect-error.*\n.*'two'/)
  expect(await vueTsc(root), listing(root)).toEqual([])
})
