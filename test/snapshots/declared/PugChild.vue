<template lang="pug">
label
  input(v-model="message$" :title="message && \"set\"")
  b {{ message }}
</template>

<script setup>
import { computed } from 'vue'

const props$ = defineProps(['message'])
const emit$ = defineEmits(['update:message'])
const message$ = computed({
  get: () => props$.message,
  set: (value) => emit$('update:message', value),
})
</script>
