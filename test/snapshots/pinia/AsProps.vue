<template>
  <div>
    <OpenInput id="model" v-model:msg="accountNick$" />
    <OpenInput id="nested" v-model:msg="accountHomeCity$" />
    <OpenInput id="created" v-model:msg="accountDraftTitle$" />
    <OpenInput id="longest" v-model:msg="accountPrefsTheme$" />
    <OpenInput id="setup" v-model:msg="visitorNick$" />
    <OpenInput id="via" v-model:msg="accountShoutViaSetNick$" />
    <OpenInput id="getter" :msg="visitorShout$" @update:msg="ignoreMsg$umsd" />
    <OpenInput id="read" :msg="accountHomeCity$" @update:msg="ignoreMsg$rc9y" />
    <OpenInput id="config" v-model:msg="accountNick$" />
    <OpenInput id="changing" v-model:msg="nickAt$(who).value" />
    <OpenInput id="key" v-model:msg="visitorAt$(field).value" />
    <RunButton id="action" :run="accountSetNick$" />
    <RunButton id="mutation" payload="Cy" :run="setNickAt$(who)" />
  </div>
</template>

<script>
import OpenInput from './OpenInput.vue'
import RunButton from './RunButton.vue'
import { mapActions, mapState, mapWritableState } from 'pinia'
import {
  actionOf,
  ignoreWrite,
  isDev,
  keysIn,
  keysOf,
  modelAt,
  placeIn,
  senderOf,
  statePathOf,
  storeNamed,
  writePath,
} from 'unplugin-vuex-asr/runtime'
import { useAccount, usePrefs } from './stores/account.js'
import useVisitorStore from './stores/visitor.js'

export default {
  components: { OpenInput, RunButton },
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
    ...mapActions(useAccount, { accountSetNick$: 'setNick' }),
    ignoreMsg$umsd: ignoreWrite('msg', isDev && '<OpenInput asr-bind-getters="visitor/shout AS msg">'),
    ignoreMsg$rc9y: ignoreWrite('msg', isDev && '<OpenInput asr-bind-state="account/home.city AS msg">'),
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
    setNickAt$(who) {
      return ['account', 'visitor'].includes(who)
        ? actionOf(
          storeNamed(who, { account: useAccount, visitor: useVisitorStore }, this.$pinia),
          'setNick',
        )
        : senderOf(this.$store, 'commit', `${who}/setNick`)
    },
  },
  created() {
    useAccount(this.$pinia)
    usePrefs(this.$pinia)
    useVisitorStore(this.$pinia)
  },
}
</script>
