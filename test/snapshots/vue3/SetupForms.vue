<script>
import { mapGetters, mapState } from 'vuex'
import { bind, isDev, model } from 'unplugin-vuex-asr/runtime'

// asr-bind-state="message AS msg IS v-model"
const PartsField$1 = bind({
  computed: {
    msg: model(mapState({ msg: state => state.message }).msg, ['message']),
  },
  binder: isDev && '<parts.Field asr-bind-state="message AS msg IS v-model">',
})

// asr-bind-state="User/name AS msg"
const ModelInput$1 = bind({
  computed: {
    ...mapState({ msg: state => state.User?.name }),
  },
  binder: isDev && '<ModelInput asr-bind-state="User/name AS msg">',
})
</script>

<script setup>
import * as parts from '../parents/parts.js'
import ModelInput from './ModelInput.vue'

defineOptions({ computed: {
  ...mapGetters(['double']),
} })
</script>

<template>
  <div>
    <component id="dotted" :is="PartsField$1(parts.Field)" />
    <component id="fixed" :is="ModelInput$1(ModelInput)" />
    <output>{{ double }}</output>
  </div>
</template>
