<template>
  <text-input v-bind="bindTextInput$cle4()" />
</template>

<script>
import { mapActions } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindTextInput$cle4 = bind({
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
    bindTextInput$cle4,
  },
}
</script>
