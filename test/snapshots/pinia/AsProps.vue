<template>
  <div>
    <OpenInput id="model" v-model:msg="msg$1" />
    <OpenInput id="nested" v-model:msg="msg$2" />
    <OpenInput id="created" v-model:msg="msg$3" />
    <OpenInput id="longest" v-model:msg="msg$4" />
    <OpenInput id="setup" v-model:msg="msg$5" />
    <OpenInput id="via" v-model:msg="msg$6" />
    <OpenInput id="getter" :msg="msg$7" @update:msg="ignoreMsg$1" />
    <OpenInput id="read" :msg="msg$8" @update:msg="ignoreMsg$2" />
    <OpenInput id="config" v-model:msg="msg$1" v-bind="bindOpenInput$1()" />
    <OpenInput id="changing" v-model:msg="msg$9(who).value" />
    <OpenInput id="key" v-model:msg="msg$10(field).value" />
    <RunButton id="action" :run="run$1" />
    <RunButton id="mutation" payload="Cy" :run="run$2(who)" />
  </div>
</template>

<script>
import OpenInput from './OpenInput.vue'
import RunButton from './RunButton.vue'
import { mapActions, mapState, mapWritableState } from 'pinia'
import {
  actionOf,
  bindMembers,
  ignoreWrite,
  isDev,
  keysIn,
  keysOf,
  modelAt,
  modelIn,
  placeIn,
  senderOf,
  statePathOf,
  storeNamed,
} from 'unplugin-vuex-asr/runtime'
import { useAccount, usePrefs } from './stores/account.js'
import useVisitorStore from './stores/visitor.js'

const bindOpenInput$1 = bindMembers({
  computed: {
    ...mapState(useAccount, ['fields']),
  },
  binder: isDev && '<OpenInput asr-bind-config="account/fields">',
})

export default {
  components: { OpenInput, RunButton },
  props: { first: { type: String, default: 'account' } },
  data() {
    return { who: this.first, field: 'motto' }
  },
  computed: {
    ...mapWritableState(useAccount, { msg$1: 'nick' }),
    msg$2: modelIn(useAccount, ['home', 'city']),
    msg$3: modelIn(useAccount, ['draft', 'title']),
    ...mapWritableState(usePrefs, { msg$4: 'theme' }),
    ...mapWritableState(useVisitorStore, { msg$5: 'nick' }),
    ...mapState(useVisitorStore, { msg$7: 'shout' }),
    ...mapState(useAccount, { msg$8: (store) => store.home?.city }),
    msg$6: {
      get() {
        return useAccount(this.$pinia).shout
      },
      set(value) {
        useAccount(this.$pinia).setNick(value)
      },
    },
  },
  methods: {
    ...mapActions(useAccount, { run$1: 'setNick' }),
    ignoreMsg$1: ignoreWrite('msg', isDev && '<OpenInput asr-bind-getters="visitor/shout AS msg">'),
    ignoreMsg$2: ignoreWrite('msg', isDev && '<OpenInput asr-bind-state="account/home.city AS msg">'),
    msg$9(who) {
      return ['account', 'visitor'].includes(who)
        ? placeIn(
          storeNamed(who, { account: useAccount, visitor: useVisitorStore }, this.$pinia),
          ['nick'],
        )
        : modelAt(this.$store, statePathOf(this.$store, [...keysOf(who), 'nick']))
    },
    msg$10(field) {
      return placeIn(
        useVisitorStore(this.$pinia),
        keysIn(useVisitorStore(this.$pinia), [...keysOf(field)]),
      )
    },
    run$2(who) {
      return ['account', 'visitor'].includes(who)
        ? actionOf(
          storeNamed(who, { account: useAccount, visitor: useVisitorStore }, this.$pinia),
          'setNick',
        )
        : senderOf(this.$store, 'commit', `${who}/setNick`)
    },
    bindOpenInput$1,
  },
  created() {
    useAccount(this.$pinia)
    usePrefs(this.$pinia)
    useVisitorStore(this.$pinia)
  },
}
</script>
