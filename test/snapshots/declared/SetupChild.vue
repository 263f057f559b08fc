<script setup>
import { computed } from 'vue'

const props$ = defineProps({
  label: { type: String, default: 'name' },
  message: null,
  rename: null,
  size: null,
})
const emit$ = defineEmits(['picked', 'update:message'])

const message$ = computed({
  get: () => props$.message,
  set: (value) => emit$('update:message', value),
})
</script>

<template>
  <label>
    <input v-model="message$" /><b>{{ label }} {{ message }} {{ size }}</b>
    <button @click="rename('clicked')" />
  </label>
</template>
