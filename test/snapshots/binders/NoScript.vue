<template>
  <global-input v-bind="GlobalInput$1()" />
</template>

<script>
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const GlobalInput$1 = bind({
  tag: 'global-input',
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<global-input asr-bind-state="message AS msg IS v-model">',
})

export default {
  methods: {
    GlobalInput$1,
  },
}
</script>
