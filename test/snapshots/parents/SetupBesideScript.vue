<script>
import ShowText from '../children/ShowText.vue'
import { mapState } from 'vuex'
import { bind, bindMembers, isDev, live, model } from 'unplugin-vuex-asr/runtime'

const bindShowText$1 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.message })),
  },
  binder: isDev && '<show-text asr-bind-state="message AS msg">',
})

const bindComponent$1 = bind({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<component asr-bind-state="message AS msg IS v-model">',
})

const bindItem$1 = bindMembers({
  computed: {
    ...live(mapState({ msg: (state) => state.message })),
  },
  binder: isDev && '<item asr-bind-state="message AS msg">',
})

export default { inheritAttrs: false }
</script>

<script setup>
import item from '../children/SetupText.vue'
import * as parts from './parts.js'

const setup$1 = {
  get item() {
    return item
  },
}
</script>

<template>
  <div>
    <show-text id="kebab" v-bind="bindShowText$1()" />
    <component :is="parts.Field" id="dynamic" v-bind="bindComponent$1(parts.Field)" />
    <component v-for="item in 1" id="hidden" :key="item" :is="setup$1.item" v-bind="bindItem$1()" />
  </div>
</template>
