// Follows the examples of docs/migrate-by-hand.md, each in a small app.
import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { migrate } from 'unplugin-vuex-asr/api'
import { expect, test } from 'vitest'
import { PLACE_MESSAGES } from '../../../src/tools/migrate/reasons'
import { listing, logOf } from '../../support/migration.js'
import { makeProject, ROOT, writeFiles } from '../../support/paths.js'

const PAGE = readFileSync(join(ROOT, 'docs/migrate-by-hand.md'), 'utf8')

function exampleOf(heading) {
  const [, diff] = /```diff\n([^]*?)```/.exec(PAGE.slice(PAGE.indexOf(`### ${heading}\n`)))
  const without = (sign) => diff.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^./gm, '')
  return { before: without('+'), after: without('-') }
}

const APP = {
  'cart.js': `export default { namespaced: true, state: () => ({ items: [] }),
    mutations: { push(state, item) { state.items.push(item) } },
    actions: { add({ commit }, item) { commit('push', item) } } }`,
  'user.js': `export const actions = { signIn({ commit }, name) { commit('setName', name) } }
    export default { namespaced: true, state: () => ({ name: 'Ada' }), actions,
    mutations: { setName(state, name) { state.name = name } } }`,
  'store.js': `import { createStore } from 'vuex'
    import cart from './cart.js'
    import user from './user.js'
    export default createStore({ modules: { cart, user } })`,
}

const ON_VUEX = `import store from './store.js'\n`
const ON_PINIA = `import { pinia } from './store.js'
import { useCartStore } from './cart.js'
import { useUserStore } from './user.js'
const cart = useCartStore(pinia)
const user = useUserStore(pinia)
`

test('the page has each code', () => {
  expect(PAGE.match(/(?<=^### `)[\w-]+/gm).sort()).toEqual(Object.keys(PLACE_MESSAGES).sort())
})

test.for([
  ['changing-name', `place.receive({ action: 'cart/add', payload: 'tea' })`],
  ['subscriber', `store.dispatch('user/signIn', 'Eve')`],
  ['whole-state', `log(place.dump())`],
  ['replace-state', `place.restore({ cart: { items: ['jam'] }, user: { name: 'Eve' } })`],
  ['module-api', `log(place.hasCart())`],
  ['unusual-form', `place.add('tea')`],
  ['escape', `log(!!window.shop)`],
  ['unknown-name'],
  ['store-member'],
  ['unfollowed'],
])('the example of %s is left, and its mended form ends the move', async ([code, use]) => {
  const { before, after } = exampleOf(`\`${code}\``)
  const root = makeProject({
    ...APP,
    'place.js': ON_VUEX + before,
    'main.js': `${ON_VUEX}import * as place from './place.js'
      ${use ?? ''}
      log(store.state.cart.items, store.state.user.name)`,
  })
  const log = await logOf(root, 3)
  const codesLeft = () => migrate(root, { write: true }).left.map((place) => place.code)

  expect(codesLeft(), listing(root)).toEqual([code])
  expect(await logOf(root, 3)).toBe(log)
  writeFiles(root, { 'place.js': ON_PINIA + after })
  expect(codesLeft(), listing(root)).toEqual([])
  expect(listing(root)).not.toMatch(/vuex/i)
  expect(await logOf(root, 3)).toBe(log)
})

test('each kind of test is listed, and passes after its recipe', async () => {
  const recipes = {
    'mock.test.js': exampleOf('A test that mocks Vuex'),
    'handler.test.js': exampleOf('A test that calls a handler'),
  }
  const imports = {
    before: { 'handler.test.js': `import { actions } from './user.js'` },
    after: `import { createTestingPinia } from '@pinia/testing'\nimport { useUserStore } from './user.js'`,
  }
  const testsOf = (side) =>
    Object.fromEntries(
      Object.entries(recipes).map(([file, recipe]) => [
        file,
        `import { mount } from '@vue/test-utils'
        import { expect, test, vi } from 'vitest'
        import Profile from './Profile.vue'
        ${side === 'after' ? imports.after : (imports.before[file] ?? '')}
        test('it', async () => {\n${recipe[side]}})`,
      ]),
    )
  const root = makeProject({
    ...APP,
    ...testsOf('before'),
    'Profile.vue': `<template><button @click="$store.dispatch('user/signIn', $store.state.user.name)" /></template>`,
    'main.js': `import { createApp } from 'vue'\n${ON_VUEX}import Profile from './Profile.vue'
      createApp(Profile).use(store).mount('#app')`,
    'vite.config.js': `import vue from '@vitejs/plugin-vue'
      export default { plugins: [vue()], test: { environment: 'happy-dom' } }`,
  })
  const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs')
  const runTests = async () =>
    (await promisify(execFile)(process.execPath, [vitest, 'run'], { cwd: root })).stdout

  expect(await runTests()).toContain('2 passed')
  expect(migrate(root, { write: true }).notes).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/"A test that mocks Vuex".*mock\.test\.js$/),
      expect.stringMatching(/"A test that calls a handler".*handler\.test\.js$/),
    ]),
  )
  writeFiles(root, testsOf('after'))
  expect(await runTests()).toContain('2 passed')
})
