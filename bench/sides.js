// The apps that are compared. Each is a row, the tag that renders it, and what else it needs.
const ROW = '<li @click="bump()">{{ label }} {{ double }}</li>'
const HELPERS = `computed: { ...mapState(['label']), ...mapGetters(['double']) }, methods: mapMutations(['bump'])`
const BINDERS = 'asr-bind-state="label" asr-bind-getters="double" asr-bind-mutations="bump"'
const MODEL = `computed: { label: { get() { return this.$store.state.label }, set(value) { this.$store.commit('setLabel', value) } } }`
const TEXT = '<li>{{ text }}</li>'
const INPUT = '<li><input v-model="label" />{{ label }}</li>'
const LOCAL_ROW = '<li @click="add">{{ count }} {{ twice }}</li>'
const MODULE = `state: { count: 1 }, getters: { twice: (state) => state.count * 2 }, mutations: { add: (state) => state.count++ }`

/** `text` is what each row must show at first, and `updated` after one `bump`. */
const rows = { text: 'row 2', updated: 'row 4' }
const number = { text: '1', updated: '2' }

export const SIDES = {
  hand: { ...rows, template: ROW, options: HELPERS },
  // The same again, to show the noise.
  control: { ...rows, template: ROW, options: HELPERS },
  // The build can't read a hidden child, so its names bind at run time.
  bound: { ...rows, isHidden: true, template: ROW, attributes: BINDERS },
  handKeyed: { ...rows, template: ROW, options: `props: ['n'], ${HELPERS}`, attributes: ':n="n"' },
  boundKeyed: {
    ...rows,
    isHidden: true,
    template: ROW,
    options: `props: ['n']`,
    attributes: `:n="n" ${BINDERS}`,
  },
  original: {
    ...rows,
    template: ROW,
    attributes: BINDERS,
    isUncompiled: true,
    setUp: `import VuexAsr from 'vuex-asr'\nVue.use(VuexAsr)`,
  },

  // The child declares nothing, and gains the props that its twin has.
  boundPlain: { ...rows, template: ROW, attributes: BINDERS },
  handPlain: {
    ...rows,
    template: ROW,
    options: `props: ['bump', 'double', 'label']`,
    attributes: ':label="label" :double="double" :bump="bump"',
    parent: HELPERS,
  },
  handProp: {
    ...number,
    template: TEXT,
    options: `props: ['text']`,
    attributes: ':text="count"',
    parent: `computed: mapState(['count'])`,
  },
  boundProp: {
    ...number,
    template: TEXT,
    options: `props: ['text']`,
    attributes: 'asr-bind-state="count AS text"',
  },
  // A global child is known only to the running app.
  handGlobal: {
    ...number,
    isGlobal: true,
    template: TEXT,
    options: `props: ['text']`,
    attributes: ':text="count"',
    parent: `computed: mapState(['count'])`,
  },
  boundGlobal: {
    ...number,
    isGlobal: true,
    template: TEXT,
    options: `props: ['text']`,
    attributes: 'asr-bind-state="count AS text"',
  },
  handPass: {
    ...number,
    template: TEXT,
    options: `props: ['value'], emits: ['update:value'],
      computed: { text: { get() { return this.value }, set(value) { this.$emit('update:value', value) } } }`,
    attributes: ':value="count" @update:value="count = $event"',
    parent: `computed: mapState(['count'])`,
  },
  boundPass: {
    ...number,
    isHidden: true,
    template: TEXT,
    attributes: 'asr-pass="count AS text"',
    parent: `computed: mapState(['count'])`,
  },
  handPath: {
    ...number,
    template: TEXT,
    options: `props: ['i'], computed: { text() { return this.$store.state.items[this.i].count } }`,
    attributes: ':i="n % 10"',
  },
  boundPath: {
    ...number,
    isHidden: true,
    template: TEXT,
    attributes: ':asr-bind-state="`items[${n % 10}].count AS text`"',
  },

  handModel: {
    text: 'row',
    template: INPUT,
    options: MODEL,
  },
  boundPlainModel: {
    text: 'row',
    template: INPUT,
    attributes: 'asr-bind-state="label IS v-model"',
  },
  handPlainModel: {
    text: 'row',
    template: INPUT.replace('"label"', '"text"'),
    options: `props: ['label'], emits: ['update:label'],
      computed: { text: { get() { return this.label }, set(value) { this.$emit('update:label', value) } } }`,
    attributes: ':label="label" @update:label="label = $event"',
    parent: MODEL,
  },
  boundModel: {
    text: 'row',
    isHidden: true,
    template: INPUT,
    attributes: 'asr-bind-state="label IS v-model"',
  },
  boundField: {
    text: 'row',
    template: INPUT.replace('v-model="label"', 'asr-bind-state="label IS v-model"').replace(
      '{{ label',
      '{{ $store.state.label',
    ),
  },
  handField: {
    text: 'row',
    template: INPUT.replace('{{ label', '{{ $store.state.label'),
    options: MODEL,
  },
  // Vue compiles a template's use of a name that the child declares to a direct access.
  declaredModel: {
    text: 'row',
    template: INPUT,
    options: `computed: { label() {} }`,
    attributes: 'asr-bind-state="label IS v-model"',
  },
  mapFields: {
    text: 'row',
    template: INPUT,
    imports: `import { mapFields } from 'vuex-map-fields'`,
    options: `computed: mapFields(['label'])`,
    setUp: `import { getField, updateField } from 'vuex-map-fields'\noptions.getters.getField = getField\noptions.mutations.updateField = updateField`,
  },

  // One row of many is typed into, through a changing path or through a deep model.
  pathRow: {
    text: 'row',
    isHidden: true,
    template: INPUT,
    attributes: ':asr-bind-state="`many[${n - 1}].label IS v-model`"',
  },
  deepRow: {
    text: 'row',
    template: '<li><input v-model="row.label" />{{ row.label }}</li>',
    options: `props: ['row']`,
    attributes: ':row="many[n - 1]"',
    parent: `vuex: { state: ['many IS v-model.deep'] }`,
  },

  piniaHand: {
    ...rows,
    isPinia: true,
    template: ROW,
    options: `computed: mapState(useMain, ['label', 'double']), methods: mapActions(useMain, ['bump'])`,
  },
  piniaBound: {
    ...rows,
    isHidden: true,
    isPinia: true,
    template: ROW,
    attributes:
      'asr-bind-state="main/label" asr-bind-getters="main/double" asr-bind-actions="main/bump"',
  },
  piniaHandProp: {
    ...number,
    isPinia: true,
    template: TEXT,
    options: `props: ['text']`,
    attributes: ':text="shown"',
    parent: `computed: mapState(useMain, { shown: 'count' })`,
  },
  piniaBoundProp: {
    ...number,
    isPinia: true,
    template: TEXT,
    options: `props: ['text']`,
    attributes: 'asr-bind-state="main/count AS text"',
  },

  local: {
    text: '1 2',
    template: LOCAL_ROW,
    attributes: ':id="n"',
    options: `props: ['id'], local() { return { name: 'row' + this.id, ${MODULE} } }`,
  },
  registered: {
    text: '1 2',
    template: LOCAL_ROW,
    attributes: ':id="n"',
    options: `props: ['id'],
      created() { this.$store.registerModule('row' + this.id, { namespaced: true, ${MODULE} }) },
      unmounted() { this.$store.unregisterModule('row' + this.id) },
      computed: {
        count() { return this.$store.state['row' + this.id].count },
        twice() { return this.$store.getters['row' + this.id + '/twice'] },
      },
      methods: { add() { this.$store.commit('row' + this.id + '/add') } }`,
  },
}

// Each returns the way to unmount, which also has the way to change the number of rows.
const MOUNT = {
  3: {
    imports: `import { createApp, h, nextTick, ref } from 'vue'`,
    code: `(element, store, count) => {
      const rows = ref(count)
      const app = createApp(() => h(App, { rows: rows.value })).use(store)
      for (const name in globals) app.component(name, globals[name])
      app.mount(element)
      return Object.assign(() => app.unmount(), { rows })
    }`,
  },
  2: {
    imports: `import Vue, { nextTick, ref } from 'vue'\nVue.use(Vuex)`,
    code: `(element, store, count) => {
      const rows = ref(count)
      for (const name in globals) Vue.component(name) ?? Vue.component(name, globals[name])
      const app = new Vue({ store, render: (h) => h(App, { props: { rows: rows.value } }) }).$mount()
      element.append(app.$el)
      return Object.assign(() => (app.$destroy(), app.$el.remove()), { rows })
    }`,
  },
}
MOUNT[2.6] = {
  ...MOUNT[2],
  imports: `import Vue from 'vue'\nVue.use(Vuex)
    const { nextTick } = Vue
    const ref = (value) => Vue.observable({ value })`,
}

const PINIA_STORE = `import { defineStore } from 'pinia'
  export const useMain = defineStore('main', {
    state: () => ({ flushes: 0, label: 'row', count: 1 }),
    getters: { double: (state) => state.count * 2 },
    actions: { bump(by = 1) { this.count += by }, flush() { this.flushes++ } },
  })`

/** The harness drives a Pinia store through the two methods that it uses of Vuex's. */
const piniaMain = (
  version,
  harness,
) => `import { createPinia${version < 3 ? ', PiniaVuePlugin' : ''} } from 'pinia'
  import { watch } from 'vue'
  ${MOUNT[version].imports.replace('Vuex', 'PiniaVuePlugin')}
  import App from './App.vue'
  import { useMain } from './store.js'
  import { expose } from ${JSON.stringify(harness)}
  const [globals, pinia] = [{}, createPinia()]
  const main = useMain(pinia)
  const mount = ${MOUNT[version].code.replace('{ store,', '{ pinia: store,')}
  const driver = { watch: (read, react) => watch(() => read(main), react), commit: (name, by) => main[name](by) }
  expose(driver, nextTick, (element, _, count) => mount(element, pinia, count))`

export function filesOf(
  {
    template,
    options = '',
    attributes = '',
    parent = '',
    imports = '',
    setUp = '',
    isGlobal,
    isHidden,
    isPinia,
  },
  version,
  harness,
) {
  const helpers = isPinia
    ? `import { mapActions, mapState } from 'pinia'\nimport { useMain } from './store.js'`
    : `import { mapGetters, mapMutations, mapState } from 'vuex'`
  return {
    'index.html': '<div id="app" hidden></div><script type="module" src="/main.js"></script>',
    'Row.vue': `<template>${template}</template>\n<script>\n${helpers}\n${imports}\nexport default { ${options} }\n</script>`,
    'App.vue': `<template><ul><Row v-for="n in rows" :key="n" ${attributes} /></ul></template>
      <script>\n${helpers}\n${isGlobal ? `export default {` : `import Row from './Row.vue'\nexport default { components: { Row${isHidden ? ': [Row][0]' : ''} },`} props: ['rows'], ${parent} }\n</script>`,
    'main.js': `import Vuex from 'vuex'
      ${MOUNT[version].imports}
      import App from './App.vue'
      ${isGlobal ? `import Row from './Row.vue'\nconst globals = { Row }` : 'const globals = {}'}
      import { expose, options } from ${JSON.stringify(harness)}
      ${setUp}
      expose(new Vuex.Store(options), nextTick, ${MOUNT[version].code})`,
    ...(isPinia && { 'store.js': PINIA_STORE, 'main.js': piniaMain(version, harness) }),
  }
}
