<template>
  <div><b>{{ msg }}</b><component :depth="depth" :is="CircleA$1(CircleA)" /></div>
</template>

<script>
import { mapState } from 'vuex'
import { bind, isDev } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="Guest/name AS msg"
const CircleA$1 = bind({
  computed: {
    ...mapState({ msg: state => state.Guest?.name }),
  },
  binder: isDev && '<circle-a asr-bind-state="Guest/name AS msg">',
})
</script>

<script setup>
import CircleA from './CircleA.vue'

defineProps({ depth: Number })
</script>
