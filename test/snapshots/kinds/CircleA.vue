<template>
  <div><b>{{ msg }}</b><component v-if="depth" :depth="depth - 1" :is="CircleB$1(CircleB)" /></div>
</template>

<script>
import { mapState } from 'vuex'
import { bind, isDev } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="User/name AS msg"
const CircleB$1 = bind({
  computed: {
    ...mapState({ msg: state => state.User?.name }),
  },
  binder: isDev && '<circle-b asr-bind-state="User/name AS msg">',
})
</script>

<script setup>
import CircleB from './CircleB.vue'

defineProps({ depth: Number })
</script>
