<script setup>
import TextInput from '../children/TextInput.vue'
</script>

<template>
  <TextInput v-bind="bindTextInput$1({ owner: $.proxy })" />
</template>

<script>
import { bindChangingMembers, changing, isDev, passedMember } from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindChangingMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'text')),
  },
  binder: isDev && '<TextInput asr-pass="text AS msg">',
})
</script>
