<template>
  <p><input v-model="modelValue$" /></p>
</template>

<script setup>
import { computed } from 'vue'

const props$ = defineProps(['modelValue'])
const emit$ = defineEmits(['update:modelValue'])
const modelValue$ = computed({
  get: () => props$.modelValue,
  set: (value) => emit$('update:modelValue', value),
})
</script>
