<template lang="pug">
text-input(v-bind="bindTextInput$4brn()")
</template>

<script>
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindTextInput$4brn = bind({
  tag: 'text-input',
  computed: {
    msg: model(['User', 'name']),
  },
  binder: isDev && '<text-input asr-bind-state="User/name AS msg IS v-model">',
})

export default {
  methods: {
    bindTextInput$4brn,
  },
}
</script>
