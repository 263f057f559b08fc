<template>
  <div><b>{{ msg }}</b><circle-b v-if="depth" :depth="depth - 1" v-bind="bindCircleB$1()" /></div>
</template>

<script setup>
import CircleB from './CircleB.vue'

defineProps({ depth: Number })
</script>

<script>
import { mapState } from 'vuex'
import { bindMembers, isDev, live } from 'unplugin-vuex-asr/runtime'

const bindCircleB$1 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.User?.name })),
  },
  binder: isDev && '<circle-b asr-bind-state="User/name AS msg">',
})
</script>
