<script setup vapor>
const text = defineModel('text')
</script>

<template>
  <input v-model="text" />
</template>
