// An app of many cards, with binders or as its hand-written twin.
import { execFileSync } from 'node:child_process'
import { makeProject } from '../test/support/paths.js'

export const range = (count) => Array.from({ length: count }, (_, at) => at)

const MODULE = `export default { namespaced: true, state: () => ({ name: '' }), getters: { size: (state) => state.name.length },
  mutations: { rename(state, name) { state.name = name } }, actions: { save({ commit }) { commit('rename', '') } } }`

const STORE = {
  'src/store/index.js': `import { createStore } from 'vuex'
    ${range(10)
      .map((at) => `import M${at} from './m${at}.js'`)
      .join('\n')}
    export default createStore({ modules: { ${range(10).map((at) => `M${at}`)} } })`,
  ...Object.fromEntries(range(10).map((at) => [`src/store/m${at}.js`, MODULE])),
}

const PINIA_STORES = {
  'src/store/index.js': `import { createPinia } from 'pinia'\nexport default createPinia()`,
  ...Object.fromEntries(
    range(10).map((at) => [
      `src/store/m${at}.js`,
      `import { defineStore } from 'pinia'
      export const useM${at} = defineStore('M${at}', { state: () => ({ name: '' }),
        getters: { size: (state) => state.name.length }, actions: { save() { this.name = '' } } })`,
    ]),
  ),
}

export const bindersOf = (at) =>
  `asr-bind-state="M${at % 10}/name AS value IS v-model" asr-bind-actions="M${at % 10}/save"`

const WIRINGS = {
  none: () => ({}),
  bound: (at) => ({ attributes: bindersOf(at) }),
  piniaHand: (at) => ({
    attributes: 'v-model:value="value" :save="save"',
    imports: `import { mapActions, mapWritableState } from 'pinia'\nimport { useM${at % 10} } from '../store/m${at % 10}.js'`,
    computed: `...mapWritableState(useM${at % 10}, { value: 'name' }),`,
    methods: `...mapActions(useM${at % 10}, ['save']),`,
  }),
  hand: (at) => ({
    attributes: 'v-model:value="value" :save="save"',
    imports: `import { mapActions } from 'vuex'`,
    computed: `value: {
      get() { return this.$store.state.M${at % 10}.name },
      set(value) { this.$store.commit('M${at % 10}/rename', value) },
    },`,
    methods: `...mapActions({ save: 'M${at % 10}/save' }),`,
  }),
}

function cardOf(at, wiring, { isTyped, isAutoImported }) {
  const { attributes = '', imports = '', computed = '', methods = '' } = wiring
  return `<template>
  <section class="card" :class="{ open: isOpen }">
    <h2 @click="toggle">Card ${at}: {{ heading }}</h2>
    <ul v-if="isOpen"><li v-for="item in items" :key="item">{{ item }}</li></ul>
    <Field label="Name" ${attributes} />
  </section>
</template>

<script${isTyped ? ' lang="ts"' : ''}>
import { defineComponent } from 'vue'
${isAutoImported ? '' : `import Field from '../Field.vue'`}
${imports}

export default defineComponent({
  ${isAutoImported ? '' : 'components: { Field },'}
  props: { title: { type: String, default: '' } },
  data: () => ({ isOpen: false, items: ['a'] }),
  computed: { ${computed.replace('get()', isTyped ? 'get(): string' : 'get()').replace('(value) {', isTyped ? '(value: string) {' : '(value) {')} heading()${isTyped ? ': string' : ''} { return this.title.toUpperCase() } },
  methods: { ${methods} toggle() { this.isOpen = !this.isOpen } },
})
</script>

<style scoped>
.card { margin: ${at}px; }
</style>
`
}

/** Every second card is wired to the store, in the way that `wiring` names. */
export function makeApp(count, wiring, { files, isTyped, isPinia, isAutoImported, home } = {}) {
  const cards = range(count).map((at) => [
    `src/cards/C${at}.vue`,
    cardOf(at, WIRINGS[at % 2 ? wiring : 'none'](at), { isTyped, isAutoImported }),
  ])
  const root = makeProject(
    {
      ...(isPinia ? PINIA_STORES : STORE),
      ...Object.fromEntries(cards),
      'src/Field.vue': `<template><input :value="value" @input="$emit('update:value', label)" @change="save?.()" /></template>
      <script>export default { props: { label: String, value: String, save: Function }, emits: ['update:value'] }</script>`,
      'index.html':
        '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
      'src/main.js': `import { createApp, h } from 'vue'
      import store from './store/index.js'
      const cards = Object.values(import.meta.glob('./cards/*.vue', { eager: true, import: 'default' }))
      createApp(() => cards.map((card) => h(card))).use(store).mount('#app')`,
      ...files,
    },
    home,
  )
  execFileSync('git', ['init', '-q'], { cwd: root })
  return root
}
