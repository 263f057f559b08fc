<template>
  <global-input v-bind="bindGlobalInput$s95u()" />
</template>

<script>
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindGlobalInput$s95u = bind({
  tag: 'global-input',
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<global-input asr-bind-state="message AS msg IS v-model">',
})

export default {
  methods: {
    bindGlobalInput$s95u,
  },
}
</script>
