<template><button id="merged" @click="add">{{ label }}</button></template>
<script>
const labelled = { computed: { label: () => 'merged' } }

export default Object.assign({}, labelled, {
  methods: {
    add() {
      this.$store.commit('add')
      log(this.$store.state.n)
    },
  },
})
</script>
