<template>
  <div><b>{{ msg }}</b><circle-a :depth="depth" :msg="$store.state.Guest?.name" /></div>
</template>

<script setup>
import CircleA from './CircleA.vue'

defineProps({ depth: Number, msg: null })
</script>
