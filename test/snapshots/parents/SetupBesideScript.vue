<script>
import ShowText from '../children/ShowText.vue'
import { mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg"
const ShowText$1 = bind({
  computed: {
    ...mapState({ msg: state => state.message }),
  },
  binder: isDev && '<show-text asr-bind-state="message AS msg">',
})

// asr-bind-state="message AS msg IS v-model"
const Component$1 = bind({
  computed: {
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev && '<component asr-bind-state="message AS msg IS v-model">',
})

// asr-bind-state="message AS msg"
const Item$1 = bind({
  computed: {
    ...mapState({ msg: state => state.message }),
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
    <component id="kebab" :is="ShowText$1(ShowText)" />
    <component id="dynamic" :is="Component$1(parts.Field)" />
    <component v-for="item in 1" id="hidden" :key="item" :is="Item$1(setup$1.item)" />
  </div>
</template>
