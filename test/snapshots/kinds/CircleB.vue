<template>
  <div><b>{{ msg }}</b><circle-a :depth="depth" v-bind="bindCircleA$1()" /></div>
</template>

<script setup>
import CircleA from './CircleA.vue'

defineProps({ depth: Number })
</script>

<script>
import { mapState } from 'vuex'
import { bindMembers, isDev, live } from 'unplugin-vuex-asr/runtime'

const bindCircleA$1 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.Guest?.name })),
  },
  binder: isDev && '<circle-a asr-bind-state="Guest/name AS msg">',
})
</script>
