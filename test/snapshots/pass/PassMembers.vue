<template>
  <div>
    <text-input id="data" v-bind="bindTextInput$1({ owner: $.proxy })" />
    <text-input id="computed" v-bind="bindTextInput$2({ owner: $.proxy })" />
    <text-input id="prop" v-bind="bindTextInput$3({ owner: $.proxy })" />
    <action-button id="method" v-bind="bindActionButton$1({ owner: $.proxy })" />
    <prop-input id="fed" v-model:msg="draft" />
    <pass-on id="chain" v-bind="bindPassOn$1()" />
    <text-input v-for="row in rows" :id="row.id" :key="row.id" v-bind="bindTextInput$4({ row })" />
    <slot-card v-slot="{ msg }" v-bind="bindSlotCard$1()">
      <text-input id="slot-variable" v-bind="bindTextInput$5({ msg })" />
      <text-input id="in-slot" v-bind="bindTextInput$1({ owner: $.proxy })" />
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
  bindChangingMembers,
  bindMembers,
  changing,
  isDev,
  live,
  model,
  passedInside,
  passedMember,
  passedVariable,
} from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindChangingMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'draft')),
  },
  binder: isDev && '<text-input asr-pass="draft AS msg">',
})

const bindTextInput$2 = bindChangingMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'loud')),
  },
  binder: isDev && '<text-input asr-pass="loud AS msg">',
})

const bindTextInput$3 = bindChangingMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'title')),
  },
  binder: isDev && '<text-input asr-pass="title AS msg">',
})

const bindActionButton$1 = bindChangingMembers({
  computed: {
    run: changing(({ owner }) => passedMember(owner, 'greet')),
  },
  binder: isDev && '<action-button asr-pass="greet AS run">',
})

const bindPassOn$1 = bindMembers({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<pass-on asr-bind-state="message AS msg IS v-model">',
})

const bindTextInput$4 = bindChangingMembers({
  computed: {
    msg: changing(({ row }) => passedInside(row, ['row', 'name'])),
  },
  binder: isDev && '<text-input asr-pass="row.name AS msg">',
})

const bindSlotCard$1 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.User?.name })),
  },
  binder: isDev && '<slot-card asr-bind-state="User/name AS msg">',
})

const bindTextInput$5 = bindChangingMembers({
  computed: {
    msg: changing(({ msg }) => passedVariable(msg, 'msg')),
  },
  binder: isDev && '<text-input asr-pass="msg">',
})

export default {
  components: { ActionButton, PassOn, PropInput, SlotCard, TextInput },
  props: { title: { type: String, default: 'title' } },
  data: () => ({ draft: 'draft', rows: [{ id: 'loop', name: 'one' }] }),
  computed: {
    loud() {
      return this.draft.toUpperCase()
    },
  },
  methods: {
    greet(name) {
      return `${this.draft} ${name}`
    },
    bindTextInput$1,
    bindTextInput$2,
    bindTextInput$3,
    bindActionButton$1,
    bindPassOn$1,
    bindTextInput$4,
    bindSlotCard$1,
    bindTextInput$5,
  },
}
</script>
