<template>
  <div>
    <text-input id="data" v-bind="TextInput$1({ owner: $.proxy })" />
    <text-input id="computed" v-bind="TextInput$2({ owner: $.proxy })" />
    <text-input id="prop" v-bind="TextInput$3({ owner: $.proxy })" />
    <action-button id="method" v-bind="ActionButton$1({ owner: $.proxy })" />
    <prop-input id="fed" v-model:msg="draft" />
    <pass-on id="chain" v-bind="PassOn$1()" />
    <text-input v-for="row in rows" :id="row.id" :key="row.id" v-bind="TextInput$4({ row })" />
    <slot-card v-slot="{ msg }" v-bind="SlotCard$1()">
      <text-input id="slot-variable" v-bind="TextInput$5({ msg })" />
      <text-input id="in-slot" v-bind="TextInput$6({ owner: $.proxy })" />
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
  model,
  passedInside,
  passedMember,
  passedVariable,
} from 'unplugin-vuex-asr/runtime'

const TextInput$1 = bindChangingMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'draft')),
  },
  binder: isDev && '<text-input asr-pass="draft AS msg">',
})

const TextInput$2 = bindChangingMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'loud')),
  },
  binder: isDev && '<text-input asr-pass="loud AS msg">',
})

const TextInput$3 = bindChangingMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'title')),
  },
  binder: isDev && '<text-input asr-pass="title AS msg">',
})

const ActionButton$1 = bindChangingMembers({
  computed: {
    run: changing(({ owner }) => passedMember(owner, 'greet')),
  },
  binder: isDev && '<action-button asr-pass="greet AS run">',
})

const PassOn$1 = bindMembers({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<pass-on asr-bind-state="message AS msg IS v-model">',
})

const TextInput$4 = bindChangingMembers({
  computed: {
    msg: changing(({ row }) => passedInside(row, ['row', 'name'])),
  },
  binder: isDev && '<text-input asr-pass="row.name AS msg">',
})

const SlotCard$1 = bindMembers({
  computed: {
    ...mapState({ msg: state => state.User?.name }),
  },
  binder: isDev && '<slot-card asr-bind-state="User/name AS msg">',
})

const TextInput$5 = bindChangingMembers({
  computed: {
    msg: changing(({ msg }) => passedVariable(msg, 'msg')),
  },
  binder: isDev && '<text-input asr-pass="msg">',
})

const TextInput$6 = bindChangingMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'draft')),
  },
  binder: isDev && '<text-input asr-pass="draft AS msg">',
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
    TextInput$1,
    TextInput$2,
    TextInput$3,
    ActionButton$1,
    PassOn$1,
    TextInput$4,
    SlotCard$1,
    TextInput$5,
    TextInput$6,
  },
}
</script>
