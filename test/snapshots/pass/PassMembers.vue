<template>
  <div>
    <text-input id="data" v-model:msg="draft" />
    <text-input id="computed" v-model:msg="loudAt$().value" />
    <text-input id="prop" v-model:msg="titleAt$().value" />
    <action-button id="method" v-bind="bindActionButton$70kk({ owner: $.proxy })" />
    <prop-input id="fed" v-model:msg="draft" />
    <pass-on id="chain" v-model:msg="message$" />
    <text-input v-for="row in rows" :id="row.id" :key="row.id" v-model:msg="rowNameAt$(row).value" />
    <slot-card v-slot="{ msg }" v-bind="bindSlotCard$1ezq()">
      <text-input id="slot-variable" v-model:msg="msgAt$(msg).value" />
      <text-input id="in-slot" v-model:msg="draft" />
    </slot-card>
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import PropInput from '../children/PropInput.vue'
import SlotCard from '../children/SlotCard.vue'
import TextInput from '../children/TextInput.vue'
import PassOn from './PassOn.vue'
import { mapState } from 'vuex'
import {
  bind,
  changing,
  isDev,
  model,
  passedInside,
  passedMember,
  passedVariable,
} from 'unplugin-vuex-asr/runtime'

const bindActionButton$70kk = bind({
  tag: 'action-button',
  computed: {
    run: changing(({ owner }) => passedMember(owner, 'greet')),
  },
  binder: isDev && '<action-button asr-pass="greet AS run">',
})

const bindSlotCard$1ezq = bind({
  tag: 'slot-card',
  computed: {
    ...mapState({ msg: (state) => state.User?.name }),
  },
  binder: isDev && '<slot-card asr-bind-state="User/name AS msg">',
})

export default {
  components: { ActionButton, PassOn, PropInput, SlotCard, TextInput },
  props: { title: { type: String, default: 'title' } },
  data: () => ({ draft: 'draft', rows: [{ id: 'loop', name: 'one' }] }),
  computed: {
    loud() {
      return this.draft.toUpperCase()
    },
    message$: model(['message']),
  },
  methods: {
    greet(name) {
      return `${this.draft} ${name}`
    },
    loudAt$() {
      return passedMember(this, 'loud')
    },
    titleAt$() {
      return passedMember(this, 'title')
    },
    rowNameAt$(row) {
      return passedInside(row, ['row', 'name'])
    },
    msgAt$(msg) {
      return passedVariable(msg, 'msg')
    },
    bindActionButton$70kk,
    bindSlotCard$1ezq,
  },
}
</script>
