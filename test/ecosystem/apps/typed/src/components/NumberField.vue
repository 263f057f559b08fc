<script setup lang="ts">
const amount = defineModel<number>('amount', { required: true })
</script>

<template>
  <input v-model.number="amount" />
</template>
