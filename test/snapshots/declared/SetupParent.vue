<script setup>
import SetupChild from './SetupChild.vue'
import { computed, getCurrentInstance, inject } from 'vue'
import { modelAt } from 'unplugin-vuex-asr/runtime'

const store$ = inject('store', null) || getCurrentInstance().root.proxy.$store
const total = computed(() => store$.getters.double)
const shown = computed({
  get: () => modelAt(store$, ['User', 'name']).value,
  set: (value) => {
    modelAt(store$, ['User', 'name']).value = value
  },
})

const instance$ = getCurrentInstance()
const userName$ = computed({
  get: () => modelAt(instance$.proxy.$store, ['User', 'name']).value,
  set: (value) => {
    modelAt(instance$.proxy.$store, ['User', 'name']).value = value
  },
})
const userRename$ = (...args) => instance$.proxy.$store.commit('User/rename', ...args)
</script>

<template>
  <div>
    <SetupChild
      id="setup"
      v-model:message="userName$"
      :size="$store.getters['User/size']"
      :rename="userRename$"
    />
    <input id="macro" v-model="shown" /><output>{{ total }}</output>
  </div>
</template>
