<script setup lang="ts">
defineProps({ label: String })
const value = defineModel('value', { type: String })
</script>

<template>
  <label class="field">
    <span>{{ label }}</span>
    <input v-model="value" />
  </label>
</template>
