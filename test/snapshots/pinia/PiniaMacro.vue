<script setup>
import { computed, getCurrentInstance, inject } from 'vue'
import { getActivePinia, storeToRefs } from 'pinia'
import { readGetter, readPath, storeNamed } from 'unplugin-vuex-asr/runtime'
import { useAccount } from './stores/account.js'
import useVisitorStore from './stores/visitor.js'

const props = defineProps({ who: String })
const accountStore$ = useAccount()
const visitorStore$ = useVisitorStore()
const pinia$ = getActivePinia()
const store$ = inject('store', null) || getCurrentInstance().root.proxy.$store
const nick = storeToRefs(accountStore$).nick
const shout = computed(() => ['account', 'visitor'].includes(props.who)
  ? readPath(
    storeNamed(props.who, { account: useAccount, visitor: useVisitorStore }, pinia$),
    ['shout'],
  )
  : readGetter(store$, `${props.who}/shout`))
const setNick = (...args) => visitorStore$.setNick(...args)
</script>

<template>
  <div>
    <input v-model="nick" />
    <output>{{ shout }}</output>
    <button @click="setNick('Cy')" />
  </div>
</template>
