<script setup lang="ts" generic="Row extends { id: number }">
import TextInput from '../children/TextInput.vue'

defineProps<{ row: Row }>()
</script>

<template>
  <TextInput v-bind="bindTextInput$1({ value: (row as Row).id })" />
</template>

<script lang="ts">
import { bindChangingMembers, changing, isDev, modelAt } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindChangingMembers({
  computed: {
    msg: changing(({ $store, value }) => modelAt($store, ['rows', value, 'name'])),
  },
  binder: isDev && '<TextInput :asr-bind-state="`rows[${(row as Row).id}].name AS msg IS v-model`">',
})
</script>
