<template>
  <div>
    <value-input id="value" v-model="value$1" />
    <check-box id="model" v-model="checked$1" />
    <prop-input id="sync" :msg.sync="draft" ref="sync" v-bind="bindPropInput$1()" />
    <lazy-input id="lazy" v-bind="bindLazyInput$1()" />
    <slot-card v-bind="bindSlotCard$1()">
      <lazy-input id="scoped" slot-scope="{ msg }" :title="msg | loud" v-bind="bindLazyInput$2({ msg })" />
    </slot-card>
    <span is="lazy-input" id="is" v-bind="bindSpan$1()" />
    <output>{{ draft | loud }} {{ double }}</output>
  </div>
</template>

<script>
import Vue from 'vue'
import PropInput from '../children/PropInput.vue'
import SlotCard from '../children/SlotCard.vue'
import { mapGetters, mapState } from 'vuex'
import {
  bind,
  bindIs,
  bindMembers,
  changing,
  isDev,
  live,
  model as model2,
  passedVariable,
} from 'unplugin-vuex-asr/runtime/vue2'

const bindPropInput$1 = bindMembers({
  tag: 'prop-input',
  computed: {
    ...live(mapState({ count: (state) => state.count })),
  },
  binder: isDev && '<prop-input asr-bind-state="count">',
})

const bindLazyInput$1 = bind({
  tag: 'lazy-input',
  computed: {
    msg: model2(['User', 'name']),
  },
  binder: isDev && '<lazy-input asr-bind-state="User/name AS msg IS v-model">',
})

const bindSlotCard$1 = bindMembers({
  tag: 'slot-card',
  computed: {
    ...live(mapState({ msg: (state) => state.Guest?.name })),
  },
  binder: isDev && '<slot-card asr-bind-state="Guest/name AS msg">',
})

const bindLazyInput$2 = bind({
  tag: 'lazy-input',
  computed: {
    msg: changing(({ msg }) => passedVariable(msg, 'msg')),
  },
  binder: isDev && '<lazy-input asr-pass="msg">',
})

const bindSpan$1 = bindIs({
  tag: 'lazy-input',
  computed: {
    ...live(mapGetters({ msg: 'double' })),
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
    value$1: model2(['message']),
    checked$1: model2(['form', 'isOn']),
  },
  methods: {
    bindPropInput$1,
    bindLazyInput$1,
    bindSlotCard$1,
    bindLazyInput$2,
    bindSpan$1,
  },
})
</script>
