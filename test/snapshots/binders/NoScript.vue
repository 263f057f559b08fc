<template>
  <global-input v-bind="bindGlobalInput$1()" />
</template>

<script>
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindGlobalInput$1 = bind({
  tag: 'global-input',
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<global-input asr-bind-state="message AS msg IS v-model">',
})

export default {
  methods: {
    bindGlobalInput$1,
  },
}
</script>
