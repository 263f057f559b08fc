// An app of varied pages in `<script setup lang="ts">` with 20 children, with binders or as its hand-written twin.
import { execFileSync } from 'node:child_process'
import { makeProject } from '../test/support/paths.js'
import { range } from './app.js'

const MODULES = 10
const CHILDREN = 20
const pick = (list, at) => list[at % list.length]

const moduleOf = (
  at,
) => `export interface State { name: string; count: number; rows: { id: number; label: string }[] }

export default {
  namespaced: true,
  state: (): State => ({ name: 'Module ${at}', count: ${at}, rows: [] }),
  getters: {
    total: (state: State): number => state.rows.length + state.count,
    isEmpty: (state: State): boolean => !state.rows.length,
  },
  mutations: {
    rename(state: State, name: string) { state.name = name },
    add(state: State, by: number) { state.count += by },
  },
  actions: {
    async save({ commit }: { commit(name: string, payload: unknown): void }, by = 1) {
      await Promise.resolve()
      commit('add', by)
    },
  },
}
`

/** Matches a page that has a child whose props the build declares. */
export const GAINS_PROPS = /<Field(0|4|8|12|16) /

/** Three of four children declare their props. For the fourth, the build does that, and the twin has them by hand. */
function childOf(at, isBound) {
  const declares = !isBound || at % 4 > 0
  const props = declares ? 'label?: string; total?: number' : 'label?: string'
  return `<script setup lang="ts">
import { computed, ref } from 'vue'

const props = defineProps<{ ${props} }>()
const emit = defineEmits<{ save: [by: number] }>()
const text = defineModel<string>()
const isFocused = ref(false)
const title = computed(() => props.label?.toUpperCase() ?? 'Field ${at}')
</script>

<template>
  <label class="field-${at}" :class="{ focused: isFocused }">
    {{ title }} ({{ total }})
    <${pick(['input', 'textarea'], at)} v-model="text" @focus="isFocused = true" @blur="isFocused = false" />
    <button type="button" @click="emit('save', ${at})">Save</button>
  </label>
</template>
`
}

/** Each kind of tag, with binders and by hand. `name` is unique in its page. */
const TAGS = [
  (module, child, name) => ({
    bound: `<${child} label="Name" asr-bind-state="${module}/name AS modelValue IS v-model" />`,
    hand: `<${child} label="Name" v-model="${name}" />`,
    code: `const ${name} = computed({ get: () => store.state.${module}.name, set: (value: string) => store.commit('${module}/rename', value) })`,
  }),
  (module, child, name) => ({
    bound: `<${child} asr-bind-getters="${module}/total" asr-bind-actions="${module}/save ON save" />`,
    hand: `<${child} :total="${name}" @save="store.dispatch('${module}/save', $event)" />`,
    code: `const ${name} = computed(() => store.getters['${module}/total'])`,
  }),
  (module, child, name) => ({
    bound: `<input asr-bind-state="${module}/name IS v-model" />`,
    hand: `<input v-model="${name}" />`,
    code: `const ${name} = computed({ get: () => store.state.${module}.name, set: (value: string) => store.commit('${module}/rename', value) })`,
  }),
  (module, child, name) => ({
    bound: `<${child} asr-bind-state="${module}/count AS total" asr-bind-mutations="${module}/add ON save" />`,
    hand: `<${child} :total="${name}" @save="store.commit('${module}/add', $event)" />`,
    code: `const ${name} = computed(() => store.state.${module}.count)`,
  }),
]

const SECTIONS = [
  `<ul v-if="isOpen"><li v-for="row in shown" :key="row.id" :class="{ odd: row.id % 2 }">{{ row.label }}</li></ul>`,
  `<table><thead><tr><th>Id</th><th>Label</th></tr></thead><tbody><tr v-for="row in shown" :key="row.id"><td>{{ row.id }}</td><td :title="row.label">{{ row.label }}</td></tr></tbody></table>`,
  `<form @submit.prevent="add"><label>Filter <input v-model.trim="filter" type="search" /></label><button :disabled="!filter">Add</button></form>`,
  `<p v-if="!shown.length" class="empty">Nothing matches <em>{{ filter }}</em>.</p><p v-else>{{ shown.length }} of {{ rows.length }}</p>`,
  `<details :open="isOpen"><summary>More</summary><dl><template v-for="row in rows" :key="row.id"><dt>{{ row.id }}</dt><dd>{{ row.label }}</dd></template></dl></details>`,
]

/** Every second page is wired to the store, through one to three tags. */
function pageOf(at, isBound) {
  const children = range(1 + (at % 3)).map((step) => `Field${(at * 7 + step * 3) % CHILDREN}`)
  const tags = children.map((child, step) =>
    at % 2
      ? pick(TAGS, (at >> 1) + step)(`M${(at + step) % MODULES}`, child, `value${step}`)
      : { bound: `<${child} label="Note" v-model="filter" />` },
  )
  const byHand = !isBound && at % 2 === 1
  return `<script setup lang="ts">
import { computed, ref } from 'vue'
${byHand ? `import { useStore } from 'vuex'\n` : ''}${children.map((name) => `import ${name} from '../fields/${name}.vue'`).join('\n')}

interface Row { id: number; label: string }

const props = withDefaults(defineProps<{ title?: string }>(), { title: 'Page' })
${byHand ? `const store = useStore()\n${tags.map(({ code }) => code).join('\n')}\n` : ''}const isOpen = ref(${at % 4 > 0})
const filter = ref('')
const rows = ref<Row[]>([{ id: ${at}, label: 'First' }])
const shown = computed(() => rows.value.filter(({ label }) => label.includes(filter.value)))

function add(): void {
  rows.value.push({ id: rows.value.length + 1, label: filter.value })
}
</script>

<template>
  <section class="page">
    <h2 @click="isOpen = !isOpen">Card ${at}: {{ props.title }}</h2>
    ${range(1 + (at % 4))
      .map((step) => pick(SECTIONS, at + step))
      .join('\n    ')}
    ${tags.map(({ bound, hand = bound }) => (isBound ? bound : hand)).join('\n    ')}
  </section>
</template>
${at % 3 ? `\n<style scoped>\n.page { margin: ${at}px; }\n</style>\n` : ''}`
}

export function makeShop(count, isBound, files) {
  const filesOf = (total, nameOf, textOf) =>
    Object.fromEntries(range(total).map((at) => [nameOf(at), textOf(at, isBound)]))
  const root = makeProject({
    ...filesOf(MODULES, (at) => `src/store/m${at}.ts`, moduleOf),
    ...filesOf(CHILDREN, (at) => `src/fields/Field${at}.vue`, childOf),
    ...filesOf(count - CHILDREN, (at) => `src/pages/P${at}.vue`, pageOf),
    'src/store/index.ts': `import { createStore } from 'vuex'
${range(MODULES)
  .map((at) => `import M${at} from './m${at}'`)
  .join('\n')}
export default createStore({ modules: { ${range(MODULES).map((at) => `M${at}`)} } })`,
    'index.html':
      '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.ts"></script>',
    'src/main.ts': `import { createApp, h } from 'vue'
import store from './store'
const pages = Object.values(import.meta.glob('./pages/*.vue', { eager: true, import: 'default' }))
createApp(() => pages.map((page) => h(page))).use(store).mount('#app')`,
    ...files,
  })
  execFileSync('git', ['init', '-q'], { cwd: root })
  return root
}
