<template lang="pug">
text-input(v-bind="TextInput$1()")
</template>

<script>
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const TextInput$1 = bind({
  tag: 'text-input',
  computed: {
    msg: model(['User', 'name']),
  },
  binder: isDev && '<text-input asr-bind-state="User/name AS msg IS v-model">',
})

export default {
  methods: {
    TextInput$1,
  },
}
</script>
