<script lang="ts">
import { bind, isDev, readModel, writeState } from 'unplugin-vuex-asr/runtime'

// :asr-bind-state="`rows[${(row as Row).id}].name AS msg IS v-model`"
const TextInput$1 = bind({
  computed: {
    msg: {
      get() {
        return readModel(this.$store, ['rows', this.asr$value, 'name'])
      },
      set(value) {
        writeState(this.$store, ['rows', this.asr$value, 'name'], value)
      },
    },
  },
  binder: isDev && '<TextInput :asr-bind-state="`rows[${(row as Row).id}].name AS msg IS v-model`">',
})
</script>

<script setup lang="ts" generic="Row extends { id: number }">
import TextInput from '../children/TextInput.vue'

defineProps<{ row: Row }>()
</script>

<template>
  <component :is="TextInput$1(TextInput, { asr$value: (row as Row).id })" />
</template>
