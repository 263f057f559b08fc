<script setup>
import { useStore } from 'vuex'
import { computed, getCurrentInstance, inject } from 'vue'
import { modelAt } from 'unplugin-vuex-asr/runtime'

const store$ = inject('store', null) || getCurrentInstance().root.proxy.$store
const first = { message: computed(() => store$.state.message) }
const store$woll = inject('second')
const second = {
  message: computed({
    get: () => modelAt(store$woll, ['message']).value,
    set: (value) => {
      modelAt(store$woll, ['message']).value = value
    },
  }),
}
const byHand = [useStore(), useStore('second')].map(({ state }) => state.message)
</script>

<template>
  <p>{{ first.message.value }} {{ second.message.value }} {{ byHand.join(' ') }}</p>
  <input v-model="second.message.value" />
</template>
