<script setup>
import OpenInput from './OpenInput.vue'
import RunButton from './RunButton.vue'
import { computed, getCurrentInstance } from 'vue'
import { getActivePinia } from 'pinia'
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

const props = defineProps({ first: { type: String, default: 'account' } })
const who = props.first
const field = 'motto'

const accountStore$ = useAccount()
const accountHomeCity$ = computed({
  get: () => accountStore$.home?.city,
  set: (value) => {
    writePath(accountStore$, ['home', 'city'], value)
  },
})
const accountDraftTitle$ = computed({
  get: () => accountStore$.draft?.title,
  set: (value) => {
    writePath(accountStore$, ['draft', 'title'], value)
  },
})
const accountPrefsStore$ = usePrefs()
const visitorStore$ = useVisitorStore()
const accountShoutViaSetNick$ = computed({
  get: () => accountStore$.shout,
  set: (value) => {
    accountStore$.setNick(value)
  },
})
const ignoreMsg$umsd = ignoreWrite('msg', isDev && '<OpenInput asr-bind-getters="visitor/shout AS msg">')
const ignoreMsg$rc9y = ignoreWrite('msg', isDev && '<OpenInput asr-bind-state="account/home.city AS msg">')
const pinia$ = getActivePinia()
const instance$ = getCurrentInstance()
const nickAt$ = (who) => ['account', 'visitor'].includes(who)
  ? placeIn(
    storeNamed(who, { account: useAccount, visitor: useVisitorStore }, pinia$),
    ['nick'],
  )
  : modelAt(
    instance$.proxy.$store,
    statePathOf(instance$.proxy.$store, [...keysOf(who), 'nick']),
  )
const visitorAt$ = (field) => placeIn(
  visitorStore$,
  keysIn(visitorStore$, [...keysOf(field)]),
)
const setNickAt$ = (who) => ['account', 'visitor'].includes(who)
  ? actionOf(
    storeNamed(who, { account: useAccount, visitor: useVisitorStore }, pinia$),
    'setNick',
  )
  : senderOf(instance$.proxy.$store, 'commit', `${who}/setNick`)
</script>

<template>
  <div>
    <OpenInput id="model" v-model:msg="accountStore$.nick" />
    <OpenInput id="nested" v-model:msg="accountHomeCity$" />
    <OpenInput id="created" v-model:msg="accountDraftTitle$" />
    <OpenInput id="longest" v-model:msg="accountPrefsStore$.theme" />
    <OpenInput id="setup" v-model:msg="visitorStore$.nick" />
    <OpenInput id="via" v-model:msg="accountShoutViaSetNick$" />
    <OpenInput id="getter" :msg="visitorStore$.shout" @update:msg="ignoreMsg$umsd" />
    <OpenInput id="read" :msg="accountStore$.home?.city" @update:msg="ignoreMsg$rc9y" />
    <OpenInput id="config" v-model:msg="accountStore$.nick" />
    <OpenInput id="changing" v-model:msg="nickAt$(who).value" />
    <OpenInput id="key" v-model:msg="visitorAt$(field).value" />
    <RunButton id="action" :run="accountStore$.setNick" />
    <RunButton id="mutation" payload="Cy" :run="setNickAt$(who)" />
  </div>
</template>
