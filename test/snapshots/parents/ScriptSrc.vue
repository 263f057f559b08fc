<template><show-text :title="own()" v-bind="bindShowText$1()" /></template>

<script>
import { mapState } from 'vuex'
import { bindMembers, isDev, live, withMembers } from 'unplugin-vuex-asr/runtime'

const bindShowText$1 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.message })),
  },
  binder: isDev && '<show-text asr-bind-state="message AS msg">',
})

export * from './base.js'
import component$1 from './base.js'
export default withMembers(component$1, {
  methods: {
    bindShowText$1,
  },
})
</script>
