import { cpSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { vuexAsr } from '../../support/command.js'
import { FIXTURES, makeProject, ROOT, writeFiles } from '../../support/paths.js'
import { viteServe } from '../../support/toolchains.js'
import { EXACT, typedProject, vueTsc, WRONG, WRONG_PLACES } from '../../support/typed.js'
import { storeOf } from '../../support/verdicts.js'

const read = (root, file = 'src/vuex-asr.d.ts') => readFileSync(join(root, file), 'utf8')

describe.concurrent('vue-tsc', () => {
  test('with /client alone, accepts what is right and refuses what is marked', async ({
    expect,
  }) => {
    const root = makeProject({ 'node_modules/.keep': '' })
    cpSync(join(FIXTURES, 'types'), root, { recursive: true })
    symlinkSync(ROOT, join(root, 'node_modules/unplugin-vuex-asr'), 'junction')
    expect(await vueTsc(root)).toEqual([])
  })

  test('knows the exact types, and underlines each wrong word', async ({ expect }) => {
    expect(await vueTsc(typedProject(WRONG))).toEqual(WRONG_PLACES)
  })
})

describe('vuex-asr types', () => {
  test('gives the same files in any place', async () => {
    const [one, other] = [typedProject({}), typedProject({})]
    for (const file of ['vuex-asr.d.ts', 'vuex-asr.d.ts.map', 'vuex-asr.vue.d.ts'])
      expect(read(one, `src/${file}`)).toBe(read(other, `src/${file}`))
    await expect(read(one)).toMatchFileSnapshot('../../snapshots/vuex-asr.d.ts')
  })

  test('infers what plain JavaScript and decorated classes show, and no more', async () => {
    const root = typedProject(
      {
        ...EXACT,
        'src/cart.ts': `// @ts-nocheck
          import { Action, Module, Mutation, VuexModule } from 'vuex-module-decorators'
          @Module({ namespaced: true })
          export default class Cart extends VuexModule {
            items: number[] = []
            get total() { return this.items.length }
            @Mutation add(item: number) {}
            @Action async buy() { return 'done' }
          }`,
        'src/store.js': storeOf(
          `{ modules: { cart, first: named('Ada'), open: { state: {}, mutations: { put: (state, key) => (state[key] = 1) } } } }`,
          `import cart from './cart'
          const named = (name) => ({
            namespaced: true,
            state: () => ({ name, user: null, rows: [], form: {} }),
            getters: { c: (state, getters) => [getters.b], b: (_, { a }) => a > 1, a: ({ name }) => name.length,
 ...Object.fromEntries(['name'].map((key) => [key, (state) => state[key]])) },
            mutations: {
            /** @param {object} state @param {Date} day */ plan(state, day) {} },
            actions: { inner: async ({ getters }) => getters.a, outer: ({ dispatch }) => dispatch('inner') },
          })`,
        ),
        'src/uses.ts': `/* eslint-disable */
          import { useStore } from 'vuex'
          import { exact } from './exact'
          const { state, getters, commit, dispatch } = useStore()
          exact<{ name: string; user: any; rows: any[]; form: { [key: string]: any } }>()(state.first)
          exact<any>()(state.open.anything)
          exact<boolean[]>()(getters['first/c']), exact<string>()(getters['first/name'])
          exact<Promise<number>>()(dispatch('first/outer'))
          exact<(payload: Date) => void>()({} as VuexAsr.Mutations['first/plan'])
          exact<number[]>()(state.cart.items), exact<number>()(getters['cart/total'])
          exact<Promise<string>>()(dispatch('cart/buy'))
          commit('cart/add', 'text')`,
      },
      { base: null },
    )
    expect(await vueTsc(root)).toEqual([expect.stringMatching(/^src\/uses.ts:12:/)])
  })

  test('--check fails when they are stale, and a file of the user is never replaced', () => {
    const root = makeProject({
      'store.js': storeOf('{ state: { a: 1 } }'),
      'own/vuex-asr.d.ts': 'mine',
    })
    const run = (...args) => vuexAsr(root, ['types', ...args])
    expect([run('--check').status, run().status, run('--check').status]).toEqual([1, 0, 0])
    writeFiles(root, { 'store.js': storeOf('{ state: { a: "" } }') })
    expect(run('--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('vuex-asr.d.ts'),
    })
    expect(read(root, 'vuex-asr.d.ts')).toContain('a: number')

    expect(run('--out', 'own')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is kept'),
    })
    expect(read(root, 'own/vuex-asr.d.ts')).toBe('mine')
    writeFiles(root, { 'shim.d.ts': 'interface A {\n  $store: any\n}' })
    expect(run('--out', 'types/store.d.ts').stderr).toContain('shim.d.ts declares $store too')
    expect(read(root, 'types/store.d.ts')).toContain('a: string')
    rmSync(join(root, 'store.js'))
    expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining('no-store') })
  })

  test('a dev server keeps them current', async ({ onTestFinished }) => {
    const root = makeProject({ 'src/store.js': storeOf('{ state: { a: 1 } }') })
    const server = await viteServe({ root, options: { dts: true } })
    onTestFinished(() => server.close())
    await expect.poll(() => read(root)).toContain('a: number')
    writeFiles(root, { 'src/store.js': storeOf('{ state: { a: "" } }') })
    await expect.poll(() => read(root)).toContain('a: string')
  })
})
