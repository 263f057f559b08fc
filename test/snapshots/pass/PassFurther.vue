<script>
import { bind, isDev, readMember, writeMember } from 'unplugin-vuex-asr/runtime'

// asr-pass="text AS msg"
const TextInput$1 = bind({
  computed: {
    msg: {
      get() {
        return readMember(this.asr$owner, 'text')
      },
      set(value) {
        writeMember(this.asr$owner, 'text', value)
      },
    },
  },
  binder: isDev && '<TextInput asr-pass="text AS msg">',
})
</script>

<script setup>
import TextInput from '../children/TextInput.vue'
</script>

<template>
  <component :is="TextInput$1(TextInput, { asr$owner: $.proxy })" />
</template>
