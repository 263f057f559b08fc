<script>
import ShowText from '../children/ShowText.vue'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

const bindComponent$s95u = bind({
  computed: {
    msg: model(['message']),
  },
  binder: isDev && '<component asr-bind-state="message AS msg IS v-model">',
})

export default { inheritAttrs: false }
</script>

<script setup>
import item from '../children/SetupText.vue'
import * as parts from './parts.js'

const setup$ = {
  get item() {
    return item
  },
}
</script>

<template>
  <div>
    <show-text id="kebab" :msg="$store.state.message" />
    <component :is="parts.Field" id="dynamic" v-bind="bindComponent$s95u(parts.Field)" />
    <component v-for="item in 1" id="hidden" :key="item" :is="setup$.item" :msg="$store.state.message" />
  </div>
</template>
