<template>
  <button @click="increment()">{{ count }} {{ half }}</button>
</template>

<script>
import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$1 = defineLocal()

export default local$1.attach({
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
      return local$1.of(this).state.count
    },
    half() {
      return local$1.of(this).getters.half
    },
  },
  methods: {
    increment(payload) {
      return local$1.of(this).commit('increment', payload)
    },
  },
})
</script>
