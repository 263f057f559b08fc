<script setup lang="ts">
import PatternChild from './PatternChild.vue'
import TypedChild from './TypedChild.vue'
import { computed, getCurrentInstance } from 'vue'
import { modelAt } from 'unplugin-vuex-asr/runtime'

const instance$ = getCurrentInstance()
const userName$ = computed({
  get: () => modelAt(instance$.proxy.$store, ['User', 'name']).value,
  set: (value) => {
    modelAt(instance$.proxy.$store, ['User', 'name']).value = value
  },
})
</script>

<template>
  <TypedChild id="typed" v-model:message.trim="userName$" />
  <PatternChild id="pattern" label="pattern" v-model:message="userName$" />
</template>
