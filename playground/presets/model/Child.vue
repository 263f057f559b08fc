<script setup>
// This component knows nothing of the store.
defineProps({ greeting: String, clear: Function })
const text = defineModel('text', { type: String })
</script>

<template>
  <label>Name <input v-model="text" /></label>
  <button @click="clear()">Clear</button>
  <p>{{ greeting }}</p>
</template>
