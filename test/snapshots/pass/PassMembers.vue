<template>
  <div>
    <component id="data" :is="TextInput$1({ asr$owner: $.proxy })" />
    <component id="computed" :is="TextInput$2({ asr$owner: $.proxy })" />
    <component id="prop" :is="TextInput$3({ asr$owner: $.proxy })" />
    <component id="method" :is="ActionButton$1({ asr$owner: $.proxy })" />
    <component id="fed" :is="PropInput$1({ asr$owner: $.proxy })" />
    <component id="chain" :is="PassOn$1()" />
    <component v-for="row in rows" :id="row.id" :key="row.id" :is="TextInput$4({ asr$row: row })" />
    <component v-slot="{ msg }" :is="SlotCard$1()">
      <component id="slot-variable" :is="TextInput$5({ asr$msg: msg })" />
      <component id="in-slot" :is="TextInput$6({ asr$owner: $.proxy })" />
    </component>
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import PropInput from '../children/PropInput.vue'
import SlotCard from '../children/SlotCard.vue'
import TextInput from '../children/TextInput.vue'
import PassOn from './PassOn.vue'
import { resolveComponent, unref } from 'vue'
import { mapState } from 'vuex'
import {
  bind,
  isDev,
  model,
  readMember,
  readPath,
  writeInside,
  writeMember,
  writeVariable,
} from 'unplugin-vuex-asr/runtime'

// asr-pass="draft AS msg"
const TextInput$1 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: {
      get() {
        return readMember(this.asr$owner, 'draft')
      },
      set(value) {
        writeMember(this.asr$owner, 'draft', value)
      },
    },
  },
  binder: isDev && '<text-input asr-pass="draft AS msg">',
})

// asr-pass="loud AS msg"
const TextInput$2 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: {
      get() {
        return readMember(this.asr$owner, 'loud')
      },
      set(value) {
        writeMember(this.asr$owner, 'loud', value)
      },
    },
  },
  binder: isDev && '<text-input asr-pass="loud AS msg">',
})

// asr-pass="title AS msg"
const TextInput$3 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: {
      get() {
        return readMember(this.asr$owner, 'title')
      },
      set(value) {
        writeMember(this.asr$owner, 'title', value)
      },
    },
  },
  binder: isDev && '<text-input asr-pass="title AS msg">',
})

// asr-pass="greet AS run"
const ActionButton$1 = bind({
  child: () => resolveComponent("action-button"),
  computed: {
    run: {
      get() {
        return readMember(this.asr$owner, 'greet')
      },
      set(value) {
        writeMember(this.asr$owner, 'greet', value)
      },
    },
  },
  binder: isDev && '<action-button asr-pass="greet AS run">',
})

// asr-pass="draft AS msg"
const PropInput$1 = bind({
  child: () => resolveComponent("prop-input"),
  computed: {
    msg: {
      get() {
        return readMember(this.asr$owner, 'draft')
      },
      set(value) {
        writeMember(this.asr$owner, 'draft', value)
      },
    },
  },
  binder: isDev && '<prop-input asr-pass="draft AS msg">',
})

// asr-bind-state="message AS msg IS v-model"
const PassOn$1 = bind({
  child: () => resolveComponent("pass-on"),
  computed: {
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev && '<pass-on asr-bind-state="message AS msg IS v-model">',
})

// asr-pass="row.name AS msg"
const TextInput$4 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: {
      get() {
        return readPath(unref(this.asr$row), ['name'])
      },
      set(value) {
        writeInside(unref(this.asr$row), 'row', ['name'], value)
      },
    },
  },
  binder: isDev && '<text-input asr-pass="row.name AS msg">',
})

// asr-bind-state="User/name AS msg"
const SlotCard$1 = bind({
  child: () => resolveComponent("slot-card"),
  computed: {
    ...mapState({ msg: state => state.User?.name }),
  },
  binder: isDev && '<slot-card asr-bind-state="User/name AS msg">',
})

// asr-pass="msg"
const TextInput$5 = bind({
  child: () => resolveComponent("text-input"),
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
  binder: isDev && '<text-input asr-pass="msg">',
})

// asr-pass="draft AS msg"
const TextInput$6 = bind({
  child: () => resolveComponent("text-input"),
  computed: {
    msg: {
      get() {
        return readMember(this.asr$owner, 'draft')
      },
      set(value) {
        writeMember(this.asr$owner, 'draft', value)
      },
    },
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
    PropInput$1,
    PassOn$1,
    TextInput$4,
    SlotCard$1,
    TextInput$5,
    TextInput$6,
  },
}
</script>
