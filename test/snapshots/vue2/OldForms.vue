<template>
  <div>
    <component id="value" :is="ValueInput$1($options, 'value-input')" />
    <component id="model" :is="CheckBox$1($options, 'check-box')" />
    <component id="sync" :msg.sync="draft" :is="PropInput$1($options, 'prop-input')" />
    <component id="lazy" :is="LazyInput$1($options, 'lazy-input')" />
    <component :is="SlotCard$1($options, 'slot-card')">
      <component id="scoped" slot-scope="{ msg }" :title="msg | loud" :is="LazyInput$2($options, 'lazy-input', { asr$msg: msg })" />
    </component>
    <component id="is" :is="Span$1($options, 'lazy-input')" />
    <output>{{ draft | loud }} {{ double }}</output>
  </div>
</template>

<script>
import Vue from 'vue'
import PropInput from '../children/PropInput.vue'
import SlotCard from '../children/SlotCard.vue'
import { unref } from 'vue'
import { mapGetters, mapState } from 'vuex'
import { bind, isDev, model as model2, writeVariable } from 'unplugin-vuex-asr/runtime/vue2'

// asr-bind-state="message AS value IS v-model"
const ValueInput$1 = bind({
  computed: {
    value: model2(mapState({ value: state => state.message }).value, ['message']),
  },
  binder: isDev && '<value-input asr-bind-state="message AS value IS v-model">',
})

// asr-bind-state="form.isOn AS checked IS v-model"
const CheckBox$1 = bind({
  computed: {
    checked: model2(
      mapState({ checked: state => state.form?.isOn }).checked,
      ['form', 'isOn'],
    ),
  },
  binder: isDev && '<check-box asr-bind-state="form.isOn AS checked IS v-model">',
})

// asr-bind-state="count"
const PropInput$1 = bind({
  computed: {
    ...mapState({ count: state => state.count }),
  },
  binder: isDev && '<prop-input asr-bind-state="count">',
})

// asr-bind-state="User/name AS msg IS v-model"
const LazyInput$1 = bind({
  computed: {
    msg: model2(mapState({ msg: state => state.User?.name }).msg, ['User', 'name']),
  },
  binder: isDev && '<lazy-input asr-bind-state="User/name AS msg IS v-model">',
})

// asr-bind-state="Guest/name AS msg"
const SlotCard$1 = bind({
  computed: {
    ...mapState({ msg: state => state.Guest?.name }),
  },
  binder: isDev && '<slot-card asr-bind-state="Guest/name AS msg">',
})

// asr-pass="msg"
const LazyInput$2 = bind({
  computed: {
    msg: {
      get() {
        return unref(this.asr$msg)
      },
      set(value) {
        writeVariable(this.asr$msg, 'msg', value)
      },
    },
  },
  binder: isDev && '<lazy-input asr-pass="msg">',
})

// asr-bind-getters="double AS msg"
const Span$1 = bind({
  computed: {
    ...mapGetters({ msg: 'double' }),
  },
  binder: isDev && '<span asr-bind-getters="double AS msg">',
})

const ValueInput = Vue.extend({
  props: ['value'],
  render(h) {
    const input = (event) => this.$emit('input', event.target.value)
    return h('input', { domProps: { value: this.value }, on: { input } })
  },
})

const CheckBox = {
  model: { prop: 'checked', event: 'change' },
  props: ['checked'],
  render(h) {
    return h('button', { on: { click: () => this.$emit('change', !this.checked) } }, `${this.checked}`)
  },
}

export default Vue.extend({
  components: { CheckBox, PropInput, SlotCard, ValueInput, LazyInput: () => import('../children/TextInput.vue') },
  filters: { loud: (text) => text.toUpperCase() },
  data: () => ({ draft: 'draft' }),
  computed: {
    ...mapGetters(['double']),
  },
  methods: {
    ValueInput$1,
    CheckBox$1,
    PropInput$1,
    LazyInput$1,
    SlotCard$1,
    LazyInput$2,
    Span$1,
  },
})
</script>
