<template>
  <label><input v-model="message$" @blur="save(message)" /><b>{{ message }}</b></label>
</template>

<script setup>
import { computed } from 'vue'

const props$ = defineProps(['message', 'save'])
const emit$ = defineEmits(['update:message'])
const message$ = computed({
  get: () => props$.message,
  set: (value) => emit$('update:message', value),
})
</script>
