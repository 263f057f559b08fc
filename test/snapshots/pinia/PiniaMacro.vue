<script setup>
import { mapActions, mapWritableState } from 'pinia'
import { readGetter, readPath, storeNamed, useVuex } from 'unplugin-vuex-asr/runtime'
import { useAccount } from './stores/account.js'
import useVisitorStore from './stores/visitor.js'

const props = defineProps({ who: String })
const { nick, shout, setNick } = useVuex({
  computed: {
    ...mapWritableState(useAccount, ['nick']),
    shout: ({ $pinia, $store }) => ['account', 'visitor'].includes(props.who)
      ? readPath(
        storeNamed(props.who, { account: useAccount, visitor: useVisitorStore }, $pinia),
        ['shout'],
      )
      : readGetter($store, `${props.who}/shout`),
  },
  methods: {
    ...mapActions(useVisitorStore, ['setNick']),
  },
  created() {
    useAccount(this.$pinia)
    useVisitorStore(this.$pinia)
  },
})
</script>

<template>
  <div>
    <input v-model="nick" />
    <output>{{ shout }}</output>
    <button @click="setNick('Cy')" />
  </div>
</template>
