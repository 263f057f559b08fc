<template>
  <p @click="flip">{{ isOpen }} {{ note }}</p>
</template>

<script>
import toggle from './toggle-mixin.js'
import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$asr = defineLocal()

export default local$asr.attach({
  mixins: [toggle],
  props: { name: { type: String, default: 'notes' } },
  local() {
    return { name: this.name, state: { note: this.$store.state.message } }
  },
  computed: {
    note() {
      return local$asr.of(this).state.note
    },
  },
})
</script>
