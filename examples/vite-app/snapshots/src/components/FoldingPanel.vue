<template>
  <section class="panel">
    <h2>
      <button :aria-expanded="isOpen" @click="toggle()">{{ title }}</button>
    </h2>
    <div v-show="isOpen"><slot /></div>
  </section>
</template>

<script lang="ts">
import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$ = defineLocal()

export default local$.attach({
  props: { title: { type: String, required: true } },
  local() {
    return {
      name: `panel-${this.title}`,
      state: { isOpen: true },
      mutations: {
        toggle(state) {
          state.isOpen = !state.isOpen
        },
      },
    }
  },
  computed: {
    isOpen() {
      return local$.of(this).state.isOpen
    },
  },
  methods: {
    toggle(payload) {
      return local$.of(this).commit('toggle', payload)
    },
  },
})
</script>
