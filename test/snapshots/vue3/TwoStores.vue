<script setup>
import { useStore, mapState } from 'vuex'
import { model, useVuex } from 'unplugin-vuex-asr/runtime'

const first = useVuex({
  computed: {
    ...mapState({ message: (state) => state.message }),
  },
})
const second = useVuex({
  computed: {
    message: model(['message']),
  },
}, { key: 'second' })
const byHand = [useStore(), useStore('second')].map(({ state }) => state.message)
</script>

<template>
  <p>{{ first.message.value }} {{ second.message.value }} {{ byHand.join(' ') }}</p>
  <input v-model="second.message.value" />
</template>
