<script setup>
import { computed, getCurrentInstance, inject } from 'vue'
import { deepAt } from 'unplugin-vuex-asr/runtime'

const store$ = inject('store', null) || getCurrentInstance().root.proxy.$store
const user = computed({
  get: () => deepAt(store$, ['user']).value,
  set: (value) => {
    deepAt(store$, ['user']).value = value
  },
})
</script>

<template>
  <input id="name" v-model="user.name" />
</template>
