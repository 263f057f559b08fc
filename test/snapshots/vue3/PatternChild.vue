<script setup lang="ts">
import { computed } from 'vue'

const { label } = defineProps<{ message?: any; label: string }>()

const emit$ = defineEmits(['update:message'])
const message$ = computed({
  get: () => __props.message,
  set: (value) => emit$('update:message', value),
})
</script>

<template>
  <label><input v-model="message$" /><b>{{ label }} {{ message }}</b></label>
</template>
