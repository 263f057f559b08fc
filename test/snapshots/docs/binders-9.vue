<script setup>
import { ref } from 'vue'

const draft = ref('')
const rows = ref([{ id: 1, name: 'first' }])

const setup$1 = {
  get draft() {
    return draft
  },
}
</script>

<template>
  <text-input v-bind="bindTextInput$1({ setup: setup$1 })" />
  <text-input v-for="row in rows" :key="row.id" v-bind="bindTextInput$2({ row })" />
</template>

<script>
import { bind, changing, isDev, passedInside, passedVariable } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bind({
  tag: 'text-input',
  computed: {
    msg: changing(({ setup }) => passedVariable(setup.draft, 'draft')),
  },
  binder: isDev && '<text-input asr-pass="draft AS msg">',
})

const bindTextInput$2 = bind({
  tag: 'text-input',
  computed: {
    msg: changing(({ row }) => passedInside(row, ['row', 'name'])),
  },
  binder: isDev && '<text-input asr-pass="row.name AS msg">',
})
</script>
