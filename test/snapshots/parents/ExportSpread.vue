<template><component :title="own()" :is="ShowText$1()" /></template>

<script>
import { defineComponent } from 'vue'
import base from './base.js'
import { resolveComponent } from 'vue'
import { mapState } from 'vuex'
import { bind, isDev, withMembers } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg"
const ShowText$1 = bind({
  child: () => resolveComponent("show-text"),
  computed: {
    ...mapState({ msg: state => state.message }),
  },
  binder: isDev && '<show-text asr-bind-state="message AS msg">',
})

export default defineComponent(withMembers({ ...base }, {
  methods: {
    ShowText$1,
  },
}))
</script>
