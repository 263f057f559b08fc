<template lang="pug">
text-input(v-bind="bindTextInput$bg9z()")
</template>

<script>
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindTextInput$bg9z = bind({
  tag: 'text-input',
  computed: {
    msg: model(['User', 'name']),
  },
  binder: isDev && '<text-input asr-bind-state="User/name AS msg IS v-model">',
})

export default {
  methods: {
    bindTextInput$bg9z,
  },
}
</script>
