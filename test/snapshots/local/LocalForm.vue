<template>
  <p @click="edit('edited')">{{ text }}</p>
</template>

<script>
import { onUnmounted } from 'vue'
import { defineLocal } from 'unplugin-vuex-asr/runtime'

const local$1 = defineLocal()

export default local$1.attach({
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
      return local$1.of(this).state.text
    },
    loud() {
      return local$1.of(this).getters.loud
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
      return local$1.of(this).dispatch('save', payload)
    },
    edit(payload) {
      return local$1.of(this).commit('edit', payload)
    },
  },
})
</script>
