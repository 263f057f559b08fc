<script setup>
import TextInput from '../children/TextInput.vue'
import { computed } from 'vue'

const props$ = defineProps(['text'])
const emit$ = defineEmits(['update:text'])
const text$ = computed({
  get: () => props$.text,
  set: (value) => emit$('update:text', value),
})
</script>

<template>
  <TextInput v-model:msg="text$" />
</template>
