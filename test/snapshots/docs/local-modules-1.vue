<template>
  <button @click="increment()">{{ count }} {{ half }}</button>
</template>

<script>
import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$ = defineLocal()

export default local$.attach({
  props: ['id'],
  local() {
    return {
      name: `counter-${this.id}`,
      state: { count: 0 },
      getters: { half: (state) => state.count / 2 },
      mutations: {
        increment(state) {
          state.count++
        },
      },
    }
  },
  computed: {
    count() {
      return local$.of(this).state.count
    },
    half() {
      return local$.of(this).getters.half
    },
  },
  methods: {
    increment(payload) {
      return local$.of(this).commit('increment', payload)
    },
  },
})
</script>
