<script setup>
import { ref } from 'vue'

const draft = ref('')
const rows = ref([{ id: 1, name: 'first' }])

const setup$ = {
  get draft() {
    return draft
  },
}
</script>

<template>
  <text-input v-bind="bindTextInput$4xm1({ setup: setup$ })" />
  <text-input v-for="row in rows" :key="row.id" v-bind="bindTextInput$tivb({ row })" />
</template>

<script>
import { bind, changing, isDev, passedInside, passedVariable } from 'unplugin-vuex-asr/runtime'

const bindTextInput$4xm1 = bind({
  tag: 'text-input',
  computed: {
    msg: changing(({ setup }) => passedVariable(setup.draft, 'draft')),
  },
  binder: isDev && '<text-input asr-pass="draft AS msg">',
})

const bindTextInput$tivb = bind({
  tag: 'text-input',
  computed: {
    msg: changing(({ row }) => passedInside(row, ['row', 'name'])),
  },
  binder: isDev && '<text-input asr-pass="row.name AS msg">',
})
</script>
