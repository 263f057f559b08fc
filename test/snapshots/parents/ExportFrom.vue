<template><show-text :title="own()" :msg="message$" /></template>

<script>
import { mapState } from 'vuex'
import { withMembers } from 'unplugin-vuex-asr/runtime'


import component$ from './base.js'
export default withMembers(component$, {
  computed: {
    ...mapState({ message$: (state) => state.message }),
  },
})
</script>
