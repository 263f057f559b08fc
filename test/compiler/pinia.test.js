// Which store a path leads to, and what the check, the types and the tools make of Pinia.
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'unplugin-vuex-asr/api'
import { describe, expect, test } from 'vitest'
import { checkJson, vuexAsr } from '../support/command.js'
import { diagnosticOf, inTemplate } from '../support/compile.js'
import { startTsserver } from '../support/editor.js'
import { makeProject, ROOT, writeFiles } from '../support/paths.js'
import { viteBuild } from '../support/toolchains.js'
import { tsconfig, typedProject, vueTsc } from '../support/typed.js'
import { expectVerdicts, storeOf } from '../support/verdicts.js'

const DEFINE = `import { defineStore } from 'pinia'`
const OPTIONS = `{ state: () => ({ name: '' }), getters: { size() {} }, actions: { save() {} } }`
const USER = {
  'stores/user.js': `${DEFINE}\nexport const useUser = defineStore('user', ${OPTIONS})`,
}
const BOUND = inTemplate('<a-b asr-bind-state="user/name" />')

function compile(files, code = BOUND) {
  const root = makeProject(files)
  return transform(code, join(root, 'App.vue'), { root, version: 3 })
}

describe('a store is found', () => {
  const FACTORY = {
    'lib/make.js': `${DEFINE}\nexport function make(id) { const use = defineStore(id, ${OPTIONS}); return use }`,
  }
  const MADE = `export const useUser = make('user')`

  test.for(
    Object.entries({
      'from a factory behind a barrel': {
        ...FACTORY,
        'lib/index.js': `export { make as create } from './make.js'`,
        'user.js': `import { create as make } from './lib'\n${MADE}`,
      },
      'from an auto-imported factory': { ...FACTORY, 'a/user.js': MADE },
      'after top-level await and using': {
        'user.js': `await null\n{ using a = null }\nasync function b() { await using c = null }\n${USER['stores/user.js']}`,
      },
    }),
  )('%s', ([, files]) => expect(compile(files).code).toContain(`mapState(useUser, ['name'])`))

  test('in a package of the workspace that no file imports yet', () => {
    const root = join(
      makeProject({
        'package.json': '{ "workspaces": ["*"] }',
        'stores/package.json': '{ "name": "@my/stores" }',
        'app/package.json': '{ "dependencies": { "@my/stores": "*" } }',
        ...USER,
      }),
      'app',
    )
    expect(transform(BOUND, join(root, 'App.vue'), { root }).code).toContain(`'../stores/user.js'`)
  })

  test.for([
    'node_modules/kit/*.js',
    'node_modules/kit/user.js',
    [['store.js', 'node_modules/kit/user.js']],
  ])('in an installed package, with the store option %j', (given) => {
    const store = Array.isArray(given) ? given[0] : given
    const root = makeProject({
      'store.js': storeOf('{ state: { count: 1 } }'),
      'node_modules/kit/user.js': USER['stores/user.js'],
    })
    const markup = inTemplate('<a-b asr-bind-state="user/name, count" />')
    const { code } = transform(markup, join(root, 'App.vue'), { root, store, check: 'error' })
    expect(code).toContain(`import { useUser } from './node_modules/kit/user.js'`)
    expect(() =>
      transform(markup, join(root, 'App.vue'), { root, store: 'kit/*.js', check: 'error' }),
    ).toThrow('no file matches')
  })

  test.for(
    Object.entries({
      'with its id among the options': [
        {
          'stores/user.js': `${DEFINE}\nexport const useUser = defineStore({ id: 'user', ...${OPTIONS} })`,
        },
        `import { useUser } from './stores/user.js'`,
      ],
      "in TypeScript, with an enum's id and a later export": [
        {
          'ids.ts': `export enum Ids { User = 'user' }`,
          'user.ts': `${DEFINE}\nimport { Ids } from './ids'\nconst own = defineStore(Ids.User, ${OPTIONS})\nexport { own as useMine }`,
        },
        `import { useMine } from './user'`,
      ],
      "with Nuxt's auto-imports": [
        { 'stores/user.js': `export default defineStore('user', () => ({ name: ref('') }))` },
        `import useUserStore from './stores/user.js'`,
      ],
      "from another file's function": [
        {
          'make.js': `${DEFINE}\nexport const make = (id) => defineStore(id, ${OPTIONS})`,
          'user.js': `import { make } from './make.js'\nexport const useUser = make('user')`,
        },
        `import { useUser } from './user.js'`,
      ],
      'in its own file, and not in one that hands it on': [
        {
          ...USER,
          'all.js': `${DEFINE}\nexport * from './stores/user.js'\nexport const useAll = defineStore('all', {})`,
        },
        `import { useUser } from './stores/user.js'`,
      ],
    }),
  )('%s', ([, [files, line]]) => {
    const { code, warnings } = compile(files)
    expect(code).toContain(line)
    expect(code).not.toContain(`'vuex'`)
    expect(warnings).toEqual([])
  })
})

test("a file's own import of the store is used", () => {
  const script = `<script>\nimport { useUser } from '@/stores/user'\nexport default {}\n</script>`
  expect(compile(USER, BOUND + script).code.match(/import.*useUser.*/g)).toEqual([
    `import { useUser } from '@/stores/user'`,
  ])
})

describe('beside a Vuex store', () => {
  const beside = (state) => ({
    ...USER,
    'store.js': storeOf(`{ modules: { user: { namespaced: true, state: ${state} } } }`),
  })

  test('a name that both have stays with Vuex, and warns without failing a build', () => {
    const root = makeProject(beside(`{ name: '' }`))
    const { code, warnings } = transform(BOUND, join(root, 'App.vue'), { root, check: 'error' })
    expect(code).not.toContain('pinia')
    expect(warnings).toMatchObject([{ code: 'name-in-both', loc: { line: 2, column: 24 } }])
  })

  test("a name that only Pinia has is Pinia's", () => {
    expect(compile(beside(`{ age: 1 }`)).code).toContain(`mapState(useUser, ['name'])`)
  })
})

test.for([{}, { vuex: '*' }])(
  'a Vuex store that only a test makes is not the store of an app on Pinia, with %j',
  (dependencies) => {
    const files = {
      ...USER,
      'package.json': JSON.stringify({ dependencies }),
      'App.vue': BOUND,
      'tests/old.spec.js': storeOf(
        `{ modules: { user: { namespaced: true, state: { name: '' } } } }`,
      ),
      'tests/view.spec.js': `it('adds', () => view.$store.commit('add'))`,
    }
    expect(compile(files).code).toContain(`mapState(useUser, ['name'])`)
    expect(checkJson(makeProject(files))).toMatchObject({ status: 0, checked: 1, diagnostics: [] })
  },
)

test.for([
  ['unknown-store', USER, '<a-b asr-bind-state="usr/name" />', /Did you mean "user"\?/],
  ['unknown-store', USER, '<a-b asr-bind-actions="save" />', /The ids are user\./],
  [
    'unknown-store',
    { 'package.json': '{ "dependencies": { "pinia": "3" } }' },
    '<a-b asr-bind-state="user/name" />',
    /add its file to the store option/,
  ],
  [
    'getter-model',
    USER,
    '<input asr-bind-getters="user/size IS v-model" />',
    /an action.*VIA user\/setValue/,
  ],
  ...[
    [USER['stores/user.js'].slice(0, -1), /user\.js:2:\d+: The file doesn't parse/],
    [USER['stores/user.js'].replace('export', 'null.a\nexport'), /user\.js:2:1: .*reading 'a'/],
    [`${USER['stores/user.js']}\nthrow new Error(location.host)`, /user\.js:3:1: .*it throws/],
  ].map(([text, message]) => [
    'unreadable-pinia-store',
    { 'stores/user.js': text },
    '<a-b asr-bind-state="user/name" />',
    message,
  ]),
  ['changing-store', USER, '<a-b :asr-bind-state="`${id}/nope`" />', /No Pinia store has/],
  ['changing-store', USER, '<a-b :asr-bind-state="`${path} AS a`" />', /No Pinia store has/],
  [
    'duplicate-store',
    { ...USER, 'other/user.js': USER['stores/user.js'] },
    '<a-b asr-bind-state="user/name" />',
    /other\/user.js, stores\/user.js/,
  ],
  [
    'unexported-store',
    { 'stores/user.js': USER['stores/user.js'].replace('export ', '') },
    '<a-b asr-bind-state="user/name" />',
    /isn't exported from stores\/user.js/,
  ],
  [
    'needs-vuex',
    USER,
    `</template><script>export default { local: () => ({ name: 'a', state: { b: 1 } }) }</script><template>`,
    /The local option needs Vuex/,
  ],
  [
    'needs-vuex',
    USER,
    `</template><script>export default { vuex: { state: { a: (state) => state.a } } }</script><template>`,
    /Write a path/,
  ],
])('%s is a located error', ([code, files, markup, message]) => {
  const root = makeProject(files)
  expect(diagnosticOf(inTemplate(markup), join(root, 'App.vue'), { root })).toMatchObject({
    code,
    message: expect.stringMatching(message),
    loc: { line: 2 },
  })
})

describe('the check', () => {
  test("holds binders and Pinia's helpers against the stores", () => {
    const { diagnostics, unchecked } = expectVerdicts({
      ...USER,
      'stores/index.js': `export * from './user.js'`,
      'stores/cart.js': `${DEFINE}\nimport { computed } from 'vue'\nimport { useExtra, useSaved } from 'library'
        export default defineStore('cart', () => ({ saved: useSaved(), total: computed(() => 1), ...useExtra() }))`,
      'App.vue': `<template lang="pug">
a-b(asr-bind-state="user/name, cart/saved" asr-bind-getters="user/size" asr-bind-mutations="user/save, user/$reset AS reset")
a-b(asr-bind-state="user/nmae") //- wrong
a-b(asr-bind-actions="user/size") //- wrong
a-b(asr-bind-state="user/name IS v-model VIA user/sav") //- wrong
a-b(asr-bind-state="cart/total IS v-model") //- wrong
a-b(asr-bind-state="cart/fromTheLibrary")
</template>`,
      'mixin.js': `import { mapActions, mapState, mapWritableState } from 'pinia'
        import { useUser } from './stores'
        mapState(useUser, ['name', 'size']), mapActions(useUser, { keep: 'save' })
        mapState(useUser, { a: (store) => store.nam }) // wrong
        mapWritableState(useUser, ['size']) // wrong
        mapActions(useUser, ['sve']) // wrong`,
    })
    expect(diagnostics[0].message).toBe(
      'The store has no state or getter "user/nmae". Did you mean "user/name"?',
    )
    expect(unchecked).toBe(1)
  })

  test('reports a model that Pinia would refuse, and a $reset that it lacks', () => {
    const setup = (id, members) =>
      `export const use${id} = defineStore('${id}', () => ({ ${members} }))`
    expectVerdicts({
      'stores.js': `${DEFINE}\nimport { computed, readonly, ref } from 'vue'
        ${setup('a', 'fixed: readonly(ref({})), read: computed({ get() {} }), both: computed({ get() {}, set() {} })')}
        ${setup('b', '$reset() {}')}`,
      'App.vue': `<template lang="pug">
input(asr-bind-state="a/both IS v-model" asr-bind-actions="b/$reset ON blur, a/$dispose ON drop")
input(asr-bind-state="a/read.key IS v-model")
input(asr-bind-state="a/fixed IS v-model") //- wrong
input(asr-bind-state="a/fixed.key IS v-model") //- wrong
input(asr-bind-state="a/read IS v-model") //- wrong
b(asr-bind-actions="a/$reset ON click") //- wrong
b(asr-bind-actions="b/rest ON click") //- wrong
</template>`,
    })
  })

  test('reports Vuex that is left in an app with only Pinia, at its place', () => {
    const root = makeProject({
      ...USER,
      'package.json': '{ "dependencies": { "pinia": "3" } }',
      'App.vue': `${BOUND}<script>\nexport default { created() { this.$store.commit('a') } }</script>`,
    })
    expect(checkJson(root)).toMatchObject({
      status: 1,
      diagnostics: [{ line: 5, code: 'leftover-vuex' }],
    })
  })

  test('has a types command that says that there is nothing to do', () => {
    expect(vuexAsr(makeProject(USER), ['types'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Nothing to do'),
    })
  })

  test('passes an app with only Pinia', () => {
    expect(checkJson(makeProject({ ...USER, 'App.vue': BOUND }))).toMatchObject({
      status: 0,
      checked: 1,
      diagnostics: [],
    })
  })
})

describe('a production bundle', () => {
  async function bundleOf(files, script) {
    const root = makeProject({
      ...files,
      'Child.vue': `<template>{{ name }}</template><script>export default { ${script} }</script>`,
      'App.vue': `<script setup>import Child from './Child.vue'</script><template><Child asr-bind-state="user/name IS v-model" /></template>`,
      'index.html': `<script type="module">import App from './App.vue'; console.log(App)</script>`,
    })
    const { output } = await viteBuild({ root, build: { write: false, minify: false } })
    const modules = Object.entries(output[0].modules).filter(([, each]) => each.renderedLength)
    return modules.map(([id]) => id).join('\n')
  }

  test('has none of the runtime for a prop, and none of Vuex for a member', async () => {
    expect(await bundleOf(USER, `props: ['name']`)).not.toMatch(/dist\/browser|node_modules\/vuex/)
    const withMember = await bundleOf(USER, `data: () => ({ name: '' })`)
    expect(withMember).toMatch(/dist\/browser/)
    expect(withMember).not.toMatch(/vuex-internals|node_modules\/vuex/)
  })

  test('has nothing of Pinia in an app on Vuex', async () => {
    const store = { 'store.js': storeOf(`{ state: { user: { name: '' } } }`) }
    expect(await bundleOf(store, '')).not.toMatch(/pinia/)
  })
})

describe('the language plugin', () => {
  const FILES = {
    'package.json': '{ "type": "module", "dependencies": { "pinia": "3" } }',
    'src/stores/cart.ts': `${DEFINE}
export const useCart = defineStore('shop/cart', {
  state: () => ({ label: '', sum: { net: 1 } }),
  getters: { size: (state) => state.label.length },
  actions: { add(amount: number) { this.sum.net += amount } },
})`,
    'src/Amount.vue': `<script setup lang="ts">defineProps<{ amount: number }>()</script><template><p /></template>`,
    'src/Bare.vue': `<template>{{ label.trim() }} {{ add(1) }}\n{{ add('one') }}</template>\n<script lang="ts">export default {}</script>`,
    'src/Shop.vue': `<script setup lang="ts">
import Amount from './Amount.vue'
import Bare from './Bare.vue'
const { size } = defineVuex({ getters: ['shop/cart/size'] })
size.value.trim()
</script>
<template>
  <Amount asr-bind-state="shop/cart/sum.net AS amount" />
  <Amount asr-bind-state="shop/cart/label AS amount" />
  <Amount asr-bind-getters="shop/cart/sise AS amount" />
  <Bare asr-bind-state="shop/cart/label" asr-bind-mutations="shop/cart/add" />
</template>`,
  }
  const PLACES = [
    'src/Bare.vue:2:8 2345',
    'src/Shop.vue:5:12 2339',
    'src/Shop.vue:9:46 2322',
    'src/Shop.vue:10:39 2339',
  ]

  function withOnlyPinia() {
    const root = makeProject({ ...FILES, 'node_modules/.keep': '', 'tsconfig.json': tsconfig() })
    symlinkSync(ROOT, join(root, 'node_modules/unplugin-vuex-asr'), 'junction')
    return root
  }

  test.concurrent('takes the types from the stores, with no generated file', async ({ expect }) => {
    expect(await vueTsc(withOnlyPinia())).toEqual(PLACES)
  })

  test.concurrent("does so beside a Vuex store's generated types", async ({ expect }) => {
    expect(await vueTsc(typedProject(FILES))).toEqual(PLACES)
  })

  test.concurrent(
    'checks fields, events, VIA and the names of an unread child, and narrows',
    async ({ expect }) => {
      const root = withOnlyPinia()
      const lines = [
        [
          `<input asr-bind-state="form/name IS v-model.trim" asr-bind-actions="form/save ON blur" />`,
        ],
        [`<input :asr-bind-state="\`form/byId[\${key}].name IS v-model VIA form/rename\`" />`],
        [`<Amount asr-bind-state="form/byId.size AS amount" />`],
        [`<Amount v-if="form.limit" asr-bind-state="form/limit AS amount" />`],
        [`<Field asr-bind-state="form/name AS modelValue IS v-model, form/name AS label" />`],
        [`<Field asr-bind-actions="form/rename ON picked" />`],
        [`<Amount asr-bind-state="form/limit AS amount" />`, 'amount', 2322],
        [`<input asr-bind-state="form/nmae IS v-model" />`, 'nmae', 2339],
        [`<b asr-bind-actions="form/sav ON click" />`, 'sav', 2339],
        [`<Field asr-bind-actions="form/count ON picked" />`, 'picked', 2322],
        [`<input asr-bind-state="form/name IS v-model VIA form/count" />`, 'form/count', 2345],
        [`<Field asr-bind-state="form/name AS modelValeu IS v-model" />`, 'modelValeu', 2345],
        [`<Field asr-bind-state="form/name AS label IS v-model" />`, 'label', 2345],
      ]
      writeFiles(root, {
        'src/stores/form.ts': `${DEFINE}
        export const useForm = defineStore('form', {
          state: () => ({ name: '', limit: null as number | null, byId: new Map([['a', { name: '' }]]) }),
          actions: { save() {}, rename(_: string) {}, count(_: number) {} },
        })`,
        'node_modules/kit/index.d.ts': `export declare const Field: new () => { $props: {
        modelValue?: string, label?: string, 'onUpdate:modelValue'?(a: string): void, onPicked?: (a: string) => void } }`,
        'src/Form.vue': `<template>\n${lines.map(([line]) => line).join('\n')}\n</template>
        <script setup lang="ts">
        import { Field } from 'kit'
        import Amount from './Amount.vue'
        import { useForm } from './stores/form'
        const [form, key] = [useForm(), 'a']
        </script>`,
      })
      expect((await vueTsc(root)).filter((place) => place.includes('Form'))).toEqual(
        lines.flatMap(([line, word, code], at) =>
          word ? `src/Form.vue:${at + 2}:${line.indexOf(word) + 1} ${code}` : [],
        ),
      )
    },
  )

  test("goes to a key's line, and completes it", async () => {
    const file = join(withOnlyPinia(), 'src/Shop.vue')
    const tsserver = startTsserver()
    await tsserver.ask('updateOpen', { openFiles: [{ file }] })
    const place = { file, line: 9, offset: 39 }
    const [definition] = await tsserver.ask('definition', place)
    const { entries } = await tsserver.ask('completionInfo', place)
    tsserver.close()
    expect(readFileSync(definition.file, 'utf8').split('\n')[definition.start.line - 1]).toContain(
      `label: ''`,
    )
    expect(entries.map(({ name }) => name)).toContain('sum')
  })
})
