<template>
  <input v-model.trim="userName$" />
  <input type="checkbox" value="news" v-model="userTopicsViaSubscribe$" />
  <input v-for="i in [0, 1]" :key="i" v-model.number="rowsAgeAt$(i).value" />
</template>

<script>
import { model, modelAt, readState } from 'unplugin-vuex-asr/runtime'

export default {
  computed: {
    userName$: model(['User', 'name']),
    userTopicsViaSubscribe$: {
      get() {
        return readState(this.$store, ['User', 'topics'])
      },
      set(value) {
        this.$store.commit('User/subscribe', value)
      },
    },
  },
  methods: {
    rowsAgeAt$(i) {
      return modelAt(this.$store, ['rows', i, 'age'])
    },
  },
}
</script>
