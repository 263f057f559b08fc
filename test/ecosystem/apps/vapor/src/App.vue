<script setup vapor>
import { ref } from 'vue'
import BareField from './BareField.vue'
import TextField from './TextField.vue'

const { name, size } = defineVuex({ state: ['name IS v-model'], getters: ['size'] })
const i = ref(0)
const draft = ref('draft')
</script>

<template>
  <TextField id="hand" v-model:text="name" />
  <TextField id="bound" asr-bind-state="name AS text IS v-model" />
  <BareField id="bare" asr-bind-state="name AS text IS v-model" />
  <GlobalField id="global" asr-bind-state="name AS text IS v-model" />
  <TextField id="row" :asr-bind-state="`rows[${i}].name AS text IS v-model`" />
  <TextField id="passed" asr-pass="draft AS text" />
  <button @click="i++">{{ size }} {{ draft }}</button>
</template>
