<script setup lang="ts" generic="Row extends { id: number }">
import TextInput from '../children/TextInput.vue'
import { getCurrentInstance } from 'vue'
import { modelAt } from 'unplugin-vuex-asr/runtime'

defineProps<{ row: Row }>()

const instance$ = getCurrentInstance()
const rowsNameAt$ = (value) => modelAt(instance$.proxy.$store, ['rows', value, 'name'])
</script>

<template>
  <TextInput v-model:msg="rowsNameAt$((row as Row).id).value" />
</template>
