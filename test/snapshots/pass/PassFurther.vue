<script setup>
import TextInput from '../children/TextInput.vue'
</script>

<template>
  <TextInput v-bind="TextInput$1({ owner: $.proxy })" />
</template>

<script>
import { bindMembers, changing, isDev, passedMember } from 'unplugin-vuex-asr/runtime'

const TextInput$1 = bindMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'text')),
  },
  binder: isDev && '<TextInput asr-pass="text AS msg">',
})
</script>
