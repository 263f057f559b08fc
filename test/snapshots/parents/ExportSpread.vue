<template><show-text :title="own()" v-bind="bindShowText$q9uu()" /></template>

<script>
import { defineComponent } from 'vue'
import base from './base.js'
import { mapState } from 'vuex'
import { bind, isDev, withMembers } from 'unplugin-vuex-asr/runtime'

const bindShowText$q9uu = bind({
  tag: 'show-text',
  computed: {
    ...mapState({ msg: (state) => state.message }),
  },
  binder: isDev && '<show-text asr-bind-state="message AS msg">',
})

export default defineComponent(withMembers({ ...base }, {
  methods: {
    bindShowText$q9uu,
  },
}))
</script>
