// An app, and edits that change what a build makes of files that they leave alone.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { writeFiles } from './paths.js'

const storeWith = (key) => `import { createStore } from 'vuex'
  import { SAVE } from './names.js'
  const files = import.meta.glob('./modules/*.js', { eager: true })
  const modules = Object.fromEntries(Object.entries(files).map(([path, file]) => [path.slice(10, -3), file.default]))
  export default createStore({ state: () => ({ ${key}: 1 }), mutations: { [SAVE]() {} }, modules })`
const childWith = (prop) =>
  `<script>export default { props: ['${prop}'] }</script><template>{{ msg }} {{ items }}</template>`
const lateWith = (attributes) =>
  `<script setup>import Child from './Child.vue'</script><template><Child ${attributes} /></template>`
const piniaStore = (id) =>
  `import { defineStore } from 'pinia'\nexport const useIt = defineStore('${id}', { state: () => ({ items: [] }) })`

export const FILES = {
  '.gitignore': 'node_modules\n',
  'main.js': `import App from './App.vue'\nimport store from './store'\nimport './plain.js'\nconsole.log(App, store)`,
  'App.vue': `<script setup>import { Child } from './ui'</script>
    <template><Child asr-bind-state="title AS msg, cart/items" /></template>`,
  'ui/index.js': `export { default as Child } from '../Child.vue'`,
  'Child.vue': childWith('other'),
  'Other.vue': childWith('msg'),
  'plain.js': `import store from './store'\nimport { ASKED } from './asked.js'\nstore.commit(ASKED)`,
  'asked.js': `export const ASKED = 'save'`,
  'store/index.js': storeWith('title'),
  'store/names.js': `export const SAVE = 'save'`,
  'store/modules/cart.js': `export default { namespaced: true, state: () => ({ items: [] }) }`,
}

/** Each leaves the text of `App.vue` and `plain.js` alone, and changes what a build makes of them or of the child. */
export const EDITS = {
  'the store': { 'store/index.js': storeWith('heading') },
  'a constant of the store': { 'store/names.js': `export const SAVE = 'keep'` },
  'a constant of a caller': { 'asked.js': `export const ASKED = 'svae'` },
  'a child': { 'Child.vue': childWith('msg') },
  'the way to a child': { 'ui/index.js': `export { default as Child } from '../Other.vue'` },
  'a new file that hides a folder': { 'ui.js': `export { default as Child } from './Other.vue'` },
  'a module that is gone from a glob': { 'store/modules/cart.js': null },
  'a binder in a new file': { 'Late.vue': lateWith('asr-bind-state="title AS extra"') },
  'a ref beside a binder in another file': {
    'Late.vue': lateWith('ref="it" asr-bind-state="title AS msg"'),
  },
  'an attribute in a file without binders': { 'Late.vue': lateWith('items="own"') },
  'a global property': {
    'globals.js': 'export default (app) => (app.config.globalProperties.msg = 1)',
  },
  'a new Pinia store': { 'stores/cart.js': piniaStore('cart') },
  'a store that no longer parses': { 'store/names.js': 'export const = 1' },
}

/** A text of `null` deletes its file. */
export function applyEdit(root, changes) {
  for (const [name, text] of Object.entries(changes)) {
    if (text === null) rmSync(join(root, name), { force: true })
    else writeFiles(root, { [name]: text })
  }
}

const undoing = (changes) =>
  Object.fromEntries(Object.keys(changes).map((name) => [name, FILES[name] ?? null]))

/** Runs of those edits and of their undoing. */
export const runsOfEdits = (length) =>
  fc.array(fc.constantFrom(...Object.values(EDITS).flatMap((each) => [each, undoing(each)])), {
    minLength: length,
    maxLength: length,
  })
