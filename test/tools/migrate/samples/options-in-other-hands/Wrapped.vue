<template><button id="wrapped" @click="add">{{ label }}</button></template>
<script>
const withLabel = (options) => ({ ...options, computed: { label: () => 'wrapped' } })
const options = {
  methods: {
    add() {
      this.$store.commit('add')
      log(this.$store.state.n)
    },
  },
}

export default withLabel(options)
</script>
