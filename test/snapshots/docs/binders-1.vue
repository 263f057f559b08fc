<template>
  <text-input v-bind="bindTextInput$1()" />
</template>

<script>
import { mapActions } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bind({
  tag: 'text-input',
  computed: {
    msg: model(['User', 'message']),
  },
  methods: {
    ...mapActions({ save: 'User/save' }),
  },
  binder: isDev && '<text-input asr-bind-state="User/message AS msg IS v-model" asr-bind-actions="User/save">',
})

export default {
  methods: {
    bindTextInput$1,
  },
}
</script>
