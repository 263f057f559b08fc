// For each diagnostic that needs more than one file, or a tool of its own, a way to raise it.
import { join } from 'node:path'
import { check } from 'unplugin-vuex-asr/api'
import { vi } from 'vitest'
import { transform as transformFile } from '../../src/integrations/transform'
import { findUncompiled } from '../../src/integrations/uncompiled'
import { Project } from '../../src/project/project'
import { checkerOf } from '../../src/tools/check/checker'
import { diagnosticOf, inTemplate } from './compile.js'
import { makeProject } from './paths.js'

const VUEX = `import { createStore } from 'vuex'
export default createStore({ modules: { user: { namespaced: true, state: { name: '' }, actions: { save() {} } } } })`
const PINIA = `import { defineStore } from 'pinia'
export const useUser = defineStore('user', { state: () => ({ name: '' }) })`
const ONLY_PINIA = { 'package.json': '{ "dependencies": { "pinia": "3" } }', 'user.js': PINIA }
const BINDER = inTemplate('<a-b asr-bind-state="user/name" />')

const parent = (markup) =>
  `${inTemplate(markup)}<script setup>import Child from './Child.vue'</script>`

/** Runs the check on a project with those files. */
const checked = (files, options) => () => check(makeProject(files), options).diagnostics
const onVuex = (files, options) => checked({ 'store.js': VUEX, ...files }, options)
const onPinia = (files) => checked({ ...ONLY_PINIA, ...files })

/** Compiles `text` as that file of a project on Vuex. `files` may give it another text on disk. */
const compiled = (files, name, text, options) => () => {
  const root = makeProject({ 'store.js': VUEX, [name]: text, ...files })
  return [diagnosticOf(text, join(root, name), { root, ...options })]
}

function openFile(text) {
  const setting = { root: makeProject({}), ignoresStore: true }
  const project = new Project({ version: 3 }, setting)
  return [project, project.files.withText('App.vue', text)]
}

/** By each code, a function that returns diagnostics, one of which has that code. */
export const RAISERS = {
  'runtime-binding': compiled({}, 'App.vue', BINDER, { runtime: false }),
  'needs-vue-2.7': compiled({}, 'App.vue', `${BINDER}<script setup></script>`, { version: 2.6 }),
  'unsupported-versions': () => {
    const [project, file] = openFile(BINDER)
    return [thrownBy(() => transformFile(project, file, { unsupported: 'Vue 3.0.0' }))]
  },
  'missing-model': onVuex({
    'App.vue': parent('<Child asr-bind-state="user/name" />'),
    'Child.vue': inTemplate('<input v-model="name" />'),
  }),
  'missing-binding': onVuex({
    'App.vue': parent('<Child asr-bind-state="user/name" /><Child />'),
    'Child.vue': inTemplate('{{ name }}'),
  }),
  'changed-child': compiled(
    {
      'App.vue': parent('<Child asr-bind-state="user/name" />'),
      'Child.vue': inTemplate('{{ name }}'),
    },
    'Child.vue',
    `${inTemplate('{{ name }}')}<script>export default { mixins: [added] }</script>`,
  ),
  'uncompiled-binder': () => findUncompiled(openFile(BINDER)[1], ''),
  'internal-error': () => {
    const [project, file] = openFile(inTemplate('{{ $store.state.a }}'))
    vi.spyOn(checkerOf(project), 'analyze').mockImplementation(() => null.a)
    return transformFile(project, file, {}).warnings
  },
  'unreadable-file': onVuex({ 'App.vue': Buffer.from(BINDER, 'utf16le') }),
  'unread-config': onVuex({ 'package.json': '{' }),
  'unknown-constant': onVuex({
    'a.js': `import store from './store.js'\nconst TYPES = { SAVE: 'user/save' }\nstore.dispatch(TYPES.SAFE)`,
  }),
  'unknown-member': onVuex({ 'a.js': `import store from './store.js'\nstore.comit('a')` }),
  'helper-without-names': onVuex({
    'a.js': `import { mapState } from 'vuex'\nexport default { computed: { ...mapState('user') } }`,
  }),
  'helper-with-namespace': onPinia({
    'a.js': `import { mapState } from 'pinia'\nexport default { computed: { ...mapState('user', ['name']) } }`,
  }),
  'unused-name': onVuex({}, { unused: true }),
  'no-store': checked({}),
  'several-stores': onVuex({ 'other.js': VUEX }),
  'unreadable-store': onVuex({ 'store.js': `throw new Error('No.')\n${VUEX}` }),
  'unknown-store': onPinia({ 'App.vue': BINDER.replace('user', 'usre') }),
  'unreadable-pinia-store': onPinia({ 'App.vue': BINDER, 'user.js': `${PINIA} )` }),
  'unreturned-member': onPinia({
    'user.js': `import { defineStore } from 'pinia'\nimport { ref } from 'vue'
      export const useUser = defineStore('user', () => { const name = ref(''); return {} })`,
    'App.vue': BINDER,
  }),
  'duplicate-member': onPinia({
    'user.js': PINIA.replace('state:', 'actions: { name() {} }, state:'),
  }),
  'leftover-vuex': onPinia({
    'a.js': `import { useStore } from 'vuex'\nexport const name = () => useStore().state.name`,
  }),
  'changing-store': onPinia({ 'App.vue': inTemplate('<a-b :asr-bind-state="`${id}/none`" />') }),
  'duplicate-store': onPinia({ 'App.vue': BINDER, 'other.js': PINIA }),
  'unexported-store': onPinia({ 'App.vue': BINDER, 'user.js': PINIA.replace('export ', '') }),
  'name-in-both': onVuex({ 'App.vue': BINDER, 'user.js': PINIA }),
  'needs-vuex': onPinia({
    'App.vue': `<script>export default { local() { return { name: 'a', state: {} } } }</script>`,
  }),
}

function thrownBy(work) {
  try {
    work()
  } catch (error) {
    return error
  }
}
