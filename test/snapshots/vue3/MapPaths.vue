<script setup>
const id = 2

const instance$ = getCurrentInstance()
const byIdNameAt$ = (id) => modelAt(instance$.proxy.$store, ['byId', id, 'name'])
const labelsAt$ = (id) => modelAt(instance$.proxy.$store, ['labels', id])
</script>

<template>
  <input id="changing" v-model="byIdNameAt$(id).value" />
  <input id="whole" v-model="labelsAt$(id).value" />
  <component :is="{ props: ['all'], render: (self) => self.all.size }" v-bind="bindComponent$xq78({ props: ['all'], render: (self) => self.all.size })" />
</template>

<script>
import { getCurrentInstance } from 'vue'
import { bind, deepModel, isDev, modelAt } from 'unplugin-vuex-asr/runtime'

const bindComponent$xq78 = bind({
  computed: {
    all: deepModel(['labels']),
  },
  binder: isDev && '<component asr-bind-state="labels AS all IS v-model.deep">',
})
</script>
