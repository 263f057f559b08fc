<template>
  <button @click="go">{{ $store.state.a.n }}</button>
</template>
<script>
export default {
  methods: {
    go() {
      const self = this
      const store = this.$store
      ;[1].forEach(function () {
        self.$store.commit('a/add')
        store.commit('a/add')
      })
      this.$store.commit('a/add')
      setTimeout(() => this.$store.commit('a/add'), 50)
    },
  },
}
</script>
