<template><show-text :title="own()" v-bind="bindShowText$1()" /></template>

<script>
import base from './base.js'
import { mapState } from 'vuex'
import { bind, isDev, live } from 'unplugin-vuex-asr/runtime'

const bindShowText$1 = bind({
  tag: 'show-text',
  computed: {
    ...live(mapState({ msg: (state) => state.message })),
  },
  binder: isDev && '<show-text asr-bind-state="message AS msg">',
})

const { components, methods } = base

export default { components, methods: { ...methods, bindShowText$1 } }
</script>
