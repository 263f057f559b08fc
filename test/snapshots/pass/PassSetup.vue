<script setup>
import { ref } from 'vue'
import TextInput from '../children/TextInput.vue'

const draft = ref('draft')
const fixed = 'fixed'

const setup$1 = {
  get draft() {
    return draft
  },
  get fixed() {
    return fixed
  },
}
</script>

<template>
  <div>
    <TextInput id="ref" v-bind="bindTextInput$1({ setup: setup$1 })" />
    <TextInput id="constant" v-bind="bindTextInput$2({ setup: setup$1 })" />
    <TextInput id="missing" v-bind="bindTextInput$3({ owner: $.proxy })" />
    <output>{{ draft }}</output>
  </div>
</template>

<script>
import {
  bindChangingMembers,
  changing,
  isDev,
  passedMember,
  passedVariable,
} from 'unplugin-vuex-asr/runtime'

const bindTextInput$1 = bindChangingMembers({
  computed: {
    msg: changing(({ setup }) => passedVariable(setup.draft, 'draft')),
  },
  binder: isDev && '<TextInput asr-pass="draft AS msg">',
})

const bindTextInput$2 = bindChangingMembers({
  computed: {
    msg: changing(({ setup }) => passedVariable(setup.fixed, 'fixed')),
  },
  binder: isDev && '<TextInput asr-pass="fixed AS msg">',
})

const bindTextInput$3 = bindChangingMembers({
  computed: {
    msg: changing(({ owner }) => passedMember(owner, 'drafft')),
  },
  binder: isDev && '<TextInput asr-pass="drafft AS msg">',
})
</script>
