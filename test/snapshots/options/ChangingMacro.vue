<script setup>
import { computed, getCurrentInstance, inject } from 'vue'
import { keysOf, modelAt, readGetter, statePathOf } from 'unplugin-vuex-asr/runtime'

const props = defineProps(['place'])

const store$ = inject('store', null) || getCurrentInstance().root.proxy.$store
const name = computed({
  get: () => modelAt(store$, statePathOf(store$, [...keysOf(props.place.ns), 'name'])).value,
  set: (value) => {
    modelAt(store$, statePathOf(store$, [...keysOf(props.place.ns), 'name'])).value = value
  },
})
const size = computed(() => readGetter(store$, `${props.place.ns}/size`))
const rename = (...args) => store$.commit(`${props.place.ns}/rename`, ...args)
const first = computed(() => props.place.ns === 'User'
  ? store$.state.rows?.[0]?.name
  : store$.state.rows?.[1]?.name)
</script>

<template>
  <div>
    <input v-model="name" />
    <p @click="rename('clicked')">{{ name }} {{ size }} {{ first }}</p>
  </div>
</template>
