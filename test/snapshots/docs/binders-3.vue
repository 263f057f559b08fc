<template>
  <input v-model.trim="name$1" />
  <input type="checkbox" value="news" v-model="topics$1" />
  <input v-for="i in [0, 1]" :key="i" v-model.number="age$1(i).value" />
</template>

<script>
import { model, modelAt, readState } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    name$1: model(['User', 'name']),
    topics$1: {
      get() {
        return readState(this.$store, ['User', 'topics'])
      },
      set(value) {
        this.$store.commit('User/subscribe', value)
      },
    },
  },
  methods: {
    age$1(i) {
      return modelAt(this.$store, ['rows', i, 'age'])
    },
  },
}
</script>
