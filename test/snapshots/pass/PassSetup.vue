<script setup>
import { ref, getCurrentInstance } from 'vue'
import TextInput from '../children/TextInput.vue'
import { passedMember, passedVariable } from 'unplugin-vuex-asr/runtime'

const draft = ref('draft')
const fixed = 'fixed'

const fixedAt$ = () => passedVariable(fixed, 'fixed')
const instance$ = getCurrentInstance()
const drafftAt$ = () => passedMember(instance$.proxy, 'drafft')
</script>

<template>
  <div>
    <TextInput id="ref" v-model:msg="draft" />
    <TextInput id="constant" v-model:msg="fixedAt$().value" />
    <TextInput id="missing" v-model:msg="drafftAt$().value" />
    <output>{{ draft }}</output>
  </div>
</template>
