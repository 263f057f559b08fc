<script setup>
import * as parts from '../parents/parts.js'
import ModelInput from './ModelInput.vue'
import { computed, getCurrentInstance } from 'vue'
import { mapGetters } from 'vuex'
import { ignoreWrite, isDev, modelAt } from 'unplugin-vuex-asr/runtime'

defineOptions({ computed: { ...mapGetters(['double']) } })

const instance$ = getCurrentInstance()
const message$ = computed({
  get: () => modelAt(instance$.proxy.$store, ['message']).value,
  set: (value) => {
    modelAt(instance$.proxy.$store, ['message']).value = value
  },
})
const ignoreMsg$wvsq = ignoreWrite('msg', isDev && '<ModelInput asr-bind-state="User/name AS msg">')
</script>

<template>
  <div>
    <parts.Field id="dotted" v-model:msg="message$" />
    <ModelInput id="fixed" :msg="$store.state.User?.name" @update:msg="ignoreMsg$wvsq" />
    <output>{{ double }}</output>
  </div>
</template>
