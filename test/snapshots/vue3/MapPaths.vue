<script setup>
const id = 2

const { name$1, labels$1 } = useMapped({
  methods: {
    name$1(id) {
      return modelAt(this.$store, ['byId', id, 'name'])
    },
    labels$1(id) {
      return modelAt(this.$store, ['labels', id])
    },
  },
})
</script>

<template>
  <input id="changing" v-model="name$1(id).value" />
  <input id="whole" v-model="labels$1(id).value" />
  <component :is="{ props: ['all'], render: (self) => self.all.size }" v-bind="bindComponent$1({ props: ['all'], render: (self) => self.all.size })" />
</template>

<script>
import { bind, deepModel, isDev, modelAt, useMapped } from 'unplugin-vuex-asr/runtime'

const bindComponent$1 = bind({
  computed: {
    all: deepModel(['labels']),
  },
  binder: isDev && '<component asr-bind-state="labels AS all IS v-model.deep">',
})
</script>
