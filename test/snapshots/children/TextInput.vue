<template>
  <label>
    <b>{{ msg }}</b>
    <input v-model="msg$" />
  </label>
</template>

<script setup>
import { computed } from 'vue'

const props$ = defineProps(['msg', 'msgModifiers', 'save', 'size'])
const emit$ = defineEmits(['update:msg'])
const msg$ = computed({
  get: () => props$.msg,
  set: (value) => emit$('update:msg', value),
})
</script>
