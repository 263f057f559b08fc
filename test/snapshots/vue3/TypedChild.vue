<script setup lang="ts">
import { computed } from 'vue'

interface Props {
  label?: string
}
type Emits = { (event: 'picked', id: number): void }

const props = withDefaults(defineProps<Props & { message?: any; messageModifiers?: any }>(), { label: 'typed' })
const emit = defineEmits(['picked', 'update:message'])

const message$ = computed({
  get: () => props.message,
  set: (value) => emit('update:message', value),
})
</script>

<template>
  <label><input v-model="message$" @focus="emit('picked', 1)" /><b>{{ props.label }} {{ message }}</b></label>
</template>
