<template>
  <div>
    <value-input id="value" v-model="message$" />
    <check-box id="model" v-model="formIsOn$" />
    <prop-input id="sync" :msg.sync="draft" ref="sync" v-bind="bindPropInput$l0sw()" />
    <lazy-input id="lazy" :msg.sync="userName$" />
    <slot-card v-bind="bindSlotCard$l0mz()">
      <lazy-input id="scoped" slot-scope="{ msg }" :title="msg | loud" :msg.sync="msgAt$(msg).value" />
    </slot-card>
    <span is="lazy-input" id="is" :msg="double$" @update:msg="ignoreMsg$k53u" />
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
  ignoreWrite,
  isDev,
  model as model2,
  passedVariable,
} from 'unplugin-vuex-asr/runtime/vue2'

const bindPropInput$l0sw = bind({
  tag: 'prop-input',
  computed: {
    ...mapState({ count: (state) => state.count }),
  },
  binder: isDev && '<prop-input asr-bind-state="count">',
})

const bindSlotCard$l0mz = bind({
  tag: 'slot-card',
  computed: {
    ...mapState({ msg: (state) => state.Guest?.name }),
  },
  binder: isDev && '<slot-card asr-bind-state="Guest/name AS msg">',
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
    ...mapGetters({ double$: 'double' }),
    message$: model2(['message']),
    formIsOn$: model2(['form', 'isOn']),
    userName$: model2(['User', 'name']),
  },
  methods: {
    msgAt$(msg) {
      return passedVariable(msg, 'msg')
    },
    ignoreMsg$k53u: ignoreWrite('msg', isDev && '<span asr-bind-getters="double AS msg">'),
    bindPropInput$l0sw,
    bindSlotCard$l0mz,
  },
})
</script>
