<script setup>
import OpenInput from './OpenInput.vue'
import RunButton from './RunButton.vue'

const props = defineProps({ first: { type: String, default: 'account' } })
const who = props.first
const field = 'motto'

const accountStore$1 = useAccount()
const accountPrefsStore$1 = usePrefs()
const visitorStore$1 = useVisitorStore()
const ignoreMsg$1 = ignoreWrite('msg', isDev && '<OpenInput asr-bind-getters="visitor/shout AS msg">')
const ignoreMsg$2 = ignoreWrite('msg', isDev && '<OpenInput asr-bind-state="account/home.city AS msg">')

const { msg$1, msg$2, msg$3, msg$4, msg$5, run$1 } = useMapped({
  computed: {
    msg$1: modelIn(useAccount, ['home', 'city']),
    msg$2: modelIn(useAccount, ['draft', 'title']),
    msg$3: {
      get() {
        return useAccount(this.$pinia).shout
      },
      set(value) {
        useAccount(this.$pinia).setNick(value)
      },
    },
  },
  methods: {
    msg$4(who) {
      return ['account', 'visitor'].includes(who)
        ? placeIn(
          storeNamed(who, { account: useAccount, visitor: useVisitorStore }, this.$pinia),
          ['nick'],
        )
        : modelAt(this.$store, statePathOf(this.$store, [...keysOf(who), 'nick']))
    },
    msg$5(field) {
      return placeIn(
        useVisitorStore(this.$pinia),
        keysIn(useVisitorStore(this.$pinia), [...keysOf(field)]),
      )
    },
    run$1(who) {
      return ['account', 'visitor'].includes(who)
        ? actionOf(
          storeNamed(who, { account: useAccount, visitor: useVisitorStore }, this.$pinia),
          'setNick',
        )
        : senderOf(this.$store, 'commit', `${who}/setNick`)
    },
  },
})
</script>

<template>
  <div>
    <OpenInput id="model" v-model:msg="accountStore$1.nick" />
    <OpenInput id="nested" v-model:msg="msg$1" />
    <OpenInput id="created" v-model:msg="msg$2" />
    <OpenInput id="longest" v-model:msg="accountPrefsStore$1.theme" />
    <OpenInput id="setup" v-model:msg="visitorStore$1.nick" />
    <OpenInput id="via" v-model:msg="msg$3" />
    <OpenInput id="getter" :msg="visitorStore$1.shout" @update:msg="ignoreMsg$1" />
    <OpenInput id="read" :msg="accountStore$1.home?.city" @update:msg="ignoreMsg$2" />
    <OpenInput id="config" v-model:msg="accountStore$1.nick" v-bind="bindOpenInput$1()" />
    <OpenInput id="changing" v-model:msg="msg$4(who).value" />
    <OpenInput id="key" v-model:msg="msg$5(field).value" />
    <RunButton id="action" :run="accountStore$1.setNick" />
    <RunButton id="mutation" payload="Cy" :run="run$1(who)" />
  </div>
</template>

<script>
import { mapState } from 'pinia'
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
  useMapped,
} from 'unplugin-vuex-asr/runtime'
import { useAccount, usePrefs } from './stores/account.js'
import useVisitorStore from './stores/visitor.js'

const bindOpenInput$1 = bindMembers({
  computed: {
    ...mapState(useAccount, ['fields']),
  },
  binder: isDev && '<OpenInput asr-bind-config="account/fields">',
})
</script>
