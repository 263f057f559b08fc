<template>
  <div><b>{{ msg }}</b><circle-b v-if="depth" :depth="depth - 1" :msg="$store.state.User?.name" /></div>
</template>

<script setup>
import CircleB from './CircleB.vue'

defineProps({ depth: Number, msg: null })
</script>
