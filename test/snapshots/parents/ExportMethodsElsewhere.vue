<template><show-text :title="own()" v-bind="bindShowText$q9uu()" /></template>

<script>
import base from './base.js'
import { mapState } from 'vuex'
import { bind, isDev } from 'unplugin-vuex-asr/runtime'

const bindShowText$q9uu = bind({
  tag: 'show-text',
  computed: {
    ...mapState({ msg: (state) => state.message }),
  },
  binder: isDev && '<show-text asr-bind-state="message AS msg">',
})

const { components, methods } = base

export default { components, methods: { ...methods, bindShowText$q9uu } }
</script>
