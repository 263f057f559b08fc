<template>
  <div>
    <TextInput id="model" v-model:msg="accountNick$" />
    <TextInput id="nested" v-model:msg="accountHomeCity$" />
    <TextInput id="created" v-model:msg="accountDraftTitle$" />
    <TextInput id="longest" v-model:msg="accountPrefsTheme$" />
    <TextInput id="setup" v-model:msg="visitorNick$" />
    <TextInput id="via" v-model:msg="accountShoutViaSetNick$" />
    <TextInput id="getter" :msg="visitorShout$" @update:msg="ignoreMsg$0rsw" />
    <TextInput id="read" :msg="accountHomeCity$" @update:msg="ignoreMsg$n7d5" />
    <TextInput id="config" v-model:msg="accountNick$" />
    <TextInput id="changing" v-model:msg="nickAt$(who).value" />
    <TextInput id="key" v-model:msg="visitorAt$(field).value" />
    <ActionButton id="action" v-bind="bindActionButton$tp2v()" />
    <ActionButton id="mutation" payload="Cy" v-bind="bindActionButton$8f09({ who })" />
  </div>
</template>

<script>
import ActionButton from '../children/ActionButton.vue'
import TextInput from '../children/TextInput.vue'
import { mapActions, mapState, mapWritableState } from 'pinia'
import {
  actionOf,
  bind,
  ignoreWrite,
  isDev,
  keysIn,
  keysOf,
  modelAt,
  placeIn,
  statePathOf,
  storeNamed,
  writePath,
} from 'unplugin-vuex-asr/runtime'
import { useAccount, usePrefs } from './stores/account.js'
import useVisitorStore from './stores/visitor.js'

const bindActionButton$tp2v = bind({
  tag: 'ActionButton',
  methods: {
    ...mapActions(useAccount, { run: 'setNick' }),
  },
  binder: isDev && '<ActionButton asr-bind-actions="account/setNick AS run">',
})

const bindActionButton$8f09 = bind({
  tag: 'ActionButton',
  methods: {
    run(...args) {
      return ['account', 'visitor'].includes(this.who)
        ? actionOf(
          storeNamed(this.who, { account: useAccount, visitor: useVisitorStore }, this.$pinia),
          'setNick',
        )(...args)
        : this.$store.commit(`${this.who}/setNick`, ...args)
    },
  },
  binder: isDev && '<ActionButton :asr-bind-mutations="`${who}/setNick AS run`">',
})

export default {
  components: { ActionButton, TextInput },
  props: { first: { type: String, default: 'account' } },
  data() {
    return { who: this.first, field: 'motto' }
  },
  computed: {
    ...mapWritableState(useAccount, { accountNick$: 'nick' }),
    ...mapWritableState(usePrefs, { accountPrefsTheme$: 'theme' }),
    ...mapWritableState(useVisitorStore, { visitorNick$: 'nick' }),
    ...mapState(useVisitorStore, { visitorShout$: 'shout' }),
    accountHomeCity$: {
      get() {
        return useAccount(this.$pinia).home?.city
      },
      set(value) {
        writePath(useAccount(this.$pinia), ['home', 'city'], value)
      },
    },
    accountDraftTitle$: {
      get() {
        return useAccount(this.$pinia).draft?.title
      },
      set(value) {
        writePath(useAccount(this.$pinia), ['draft', 'title'], value)
      },
    },
    accountShoutViaSetNick$: {
      get() {
        return useAccount(this.$pinia).shout
      },
      set(value) {
        useAccount(this.$pinia).setNick(value)
      },
    },
  },
  methods: {
    ignoreMsg$0rsw: ignoreWrite('msg', isDev && '<TextInput asr-bind-getters="visitor/shout AS msg">'),
    ignoreMsg$n7d5: ignoreWrite('msg', isDev && '<TextInput asr-bind-state="account/home.city AS msg">'),
    nickAt$(who) {
      return ['account', 'visitor'].includes(who)
        ? placeIn(
          storeNamed(who, { account: useAccount, visitor: useVisitorStore }, this.$pinia),
          ['nick'],
        )
        : modelAt(this.$store, statePathOf(this.$store, [...keysOf(who), 'nick']))
    },
    visitorAt$(field) {
      return placeIn(
        useVisitorStore(this.$pinia),
        keysIn(useVisitorStore(this.$pinia), [...keysOf(field)]),
      )
    },
    bindActionButton$tp2v,
    bindActionButton$8f09,
  },
  created() {
    useAccount(this.$pinia)
    usePrefs(this.$pinia)
    useVisitorStore(this.$pinia)
  },
}
</script>
