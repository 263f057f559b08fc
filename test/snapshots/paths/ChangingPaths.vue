<template>
  <div>
    <component id="module" :is="CountingInput$1({ asr$ns: ns })" />
    <component id="row" :is="CountingInput$2({ asr$i: i })" />
    <component id="key" :is="CountingInput$3({ asr$field: field })" />
    <component
      id="ternary"
      :is="CountingInput$4({ asr$picked: picked, asr$index: (picked) ? (picked.index) : null })"
    />
    <component id="getter" :is="CountingInput$5({ asr$ns: ns })" />
    <component id="prop" :is="PropInput$1({ asr$ns: ns })" />
    <component id="action" :is="ActionButton$1({ asr$ns: ns })" />
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import CountingInput from '../children/CountingInput.vue'
import PropInput from '../children/PropInput.vue'
import { resolveComponent } from 'vue'
import { bind, ignoreWrite, isDev, keysOf, readGetter, readModel, writeState } from 'unplugin-vuex-asr/runtime'

// :asr-bind-state="`${ns}/name AS msg IS v-model`"
const CountingInput$1 = bind({
  child: () => resolveComponent("counting-input"),
  computed: {
    msg: {
      get() {
        return readModel(this.$store, [...keysOf(this.asr$ns), 'name'])
      },
      set(value) {
        writeState(this.$store, [...keysOf(this.asr$ns), 'name'], value)
      },
    },
  },
  binder: isDev && '<counting-input :asr-bind-state="`${ns}/name AS msg IS v-model`">',
})

// :asr-bind-state="`rows[${i}].name AS msg IS v-model`"
const CountingInput$2 = bind({
  child: () => resolveComponent("counting-input"),
  computed: {
    msg: {
      get() {
        return readModel(this.$store, ['rows', this.asr$i, 'name'])
      },
      set(value) {
        writeState(this.$store, ['rows', this.asr$i, 'name'], value)
      },
    },
  },
  binder: isDev && '<counting-input :asr-bind-state="`rows[${i}].name AS msg IS v-model`">',
})

// :asr-bind-state="`form.${field} AS msg IS v-model`"
const CountingInput$3 = bind({
  child: () => resolveComponent("counting-input"),
  computed: {
    msg: {
      get() {
        return readModel(this.$store, ['form', ...keysOf(this.asr$field)])
      },
      set(value) {
        writeState(this.$store, ['form', ...keysOf(this.asr$field)], value)
      },
    },
  },
  binder: isDev && '<counting-input :asr-bind-state="`form.${field} AS msg IS v-model`">',
})

// :asr-bind-state="picked ? `rows[${picked.index}].name AS msg IS v-model` : 'message AS msg'"
const CountingInput$4 = bind({
  child: () => resolveComponent("counting-input"),
  computed: {
    msg: {
      get() {
        return this.asr$picked ? readModel(this.$store, ['rows', this.asr$index, 'name']) : this.$store.state.message
      },
      set(value) {
        this.asr$picked ? writeState(this.$store, ['rows', this.asr$index, 'name'], value) : ignoreWrite('msg')()
      },
    },
  },
  binder: isDev && '<counting-input :asr-bind-state="picked ? `rows[${picked.index}].name AS msg IS v-model` : \'message AS msg\'">',
})

// :asr-bind-getters="`${ns}/size AS msg IS v-model VIA ${ns}/rename`"
const CountingInput$5 = bind({
  child: () => resolveComponent("counting-input"),
  computed: {
    msg: {
      get() {
        return readGetter(this.$store, `${this.asr$ns}/size`)
      },
      set(value) {
        this.$store.commit(`${this.asr$ns}/rename`, value)
      },
    },
  },
  binder: isDev && '<counting-input :asr-bind-getters="`${ns}/size AS msg IS v-model VIA ${ns}/rename`">',
})

// :asr-bind-state="`${ns}/name AS msg IS v-model`"
const PropInput$1 = bind({
  child: () => resolveComponent("prop-input"),
  computed: {
    msg: {
      get() {
        return readModel(this.$store, [...keysOf(this.asr$ns), 'name'])
      },
      set(value) {
        writeState(this.$store, [...keysOf(this.asr$ns), 'name'], value)
      },
    },
  },
  binder: isDev && '<prop-input :asr-bind-state="`${ns}/name AS msg IS v-model`">',
})

// :asr-bind-actions="`${ns}/save AS run`"
const ActionButton$1 = bind({
  child: () => resolveComponent("action-button"),
  methods: {
    run(...args) {
      return this.$store.dispatch(`${this.asr$ns}/save`, ...args)
    },
  },
  binder: isDev && '<action-button :asr-bind-actions="`${ns}/save AS run`">',
})

export default {
  components: { ActionButton, CountingInput, PropInput },
  data: () => ({ ns: 'User', i: 0, field: 'a.b', picked: null }),
  methods: {
    CountingInput$1,
    CountingInput$2,
    CountingInput$3,
    CountingInput$4,
    CountingInput$5,
    PropInput$1,
    ActionButton$1,
  },
}
</script>
