<template>
  <p @click="edit('edited')">{{ text }}</p>
</template>

<script>
import { onUnmounted } from 'vue'
import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$ = defineLocal()

export default local$.attach({
  props: ['initial', 'log'],
  local() {
    return {
      name: 'editor',
      state: { text: this.initial },
      getters: { loud: (state) => state.text.toUpperCase() },
      mutations: {
        edit(state, text) {
          state.text = text
        },
      },
      actions: { save: ({ commit, state }) => commit('User/rename', state.text, { root: true }) },
    }
  },
  computed: {
    text() {
      return local$.of(this).state.text
    },
    loud() {
      return local$.of(this).getters.loud
    },
  },
  created() {
    onUnmounted(() => {
      this.log?.(this.text, this.loud)
      this.save()
    })
  },
  methods: {
    save(payload) {
      return local$.of(this).dispatch('save', payload)
    },
    edit(payload) {
      return local$.of(this).commit('edit', payload)
    },
  },
})
</script>
