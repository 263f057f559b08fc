<template><i /></template>
<script>
export default {
  methods: {
    addTwo() {
      this.$store.commit('add')
      this.$store.commit('add')
    },
  },
}
</script>
