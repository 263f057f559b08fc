<script>
import { unref } from 'vue'
import { bind, isDev, readMember, writeMember, writeVariable } from 'unplugin-vuex-asr/runtime'

// asr-pass="draft AS msg"
const TextInput$1 = bind({
  computed: {
    msg: {
      get() {
        return unref(this.asr$setup.draft)
      },
      set(value) {
        writeVariable(this.asr$setup.draft, 'draft', value)
      },
    },
  },
  binder: isDev && '<TextInput asr-pass="draft AS msg">',
})

// asr-pass="fixed AS msg"
const TextInput$2 = bind({
  computed: {
    msg: {
      get() {
        return unref(this.asr$setup.fixed)
      },
      set(value) {
        writeVariable(this.asr$setup.fixed, 'fixed', value)
      },
    },
  },
  binder: isDev && '<TextInput asr-pass="fixed AS msg">',
})

// asr-pass="drafft AS msg"
const TextInput$3 = bind({
  computed: {
    msg: {
      get() {
        return readMember(this.asr$owner, 'drafft')
      },
      set(value) {
        writeMember(this.asr$owner, 'drafft', value)
      },
    },
  },
  binder: isDev && '<TextInput asr-pass="drafft AS msg">',
})
</script>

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
    <component id="ref" :is="TextInput$1(TextInput, { asr$setup: setup$1 })" />
    <component id="constant" :is="TextInput$2(TextInput, { asr$setup: setup$1 })" />
    <component id="missing" :is="TextInput$3(TextInput, { asr$owner: $.proxy })" />
    <output>{{ draft }}</output>
  </div>
</template>
