<template><show-text :title="own()" v-bind="bindShowText$1()" /></template>

<script>
import base from './base.js'
import { mapState } from 'vuex'
import { bind, isDev, live, withMembers } from 'unplugin-vuex-asr/runtime'

const bindShowText$1 = bind({
  tag: 'show-text',
  computed: {
    ...live(mapState({ msg: (state) => state.message })),
  },
  binder: isDev && '<show-text asr-bind-state="message AS msg">',
})

const component = { ...base }
export { base }

export default withMembers(component, {
  methods: {
    bindShowText$1,
  },
})
</script>
