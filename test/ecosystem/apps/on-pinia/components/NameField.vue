<script setup>
const text = defineModel('text', { type: String })
</script>

<template>
  <input v-model="text" />
</template>
