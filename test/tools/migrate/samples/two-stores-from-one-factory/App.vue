<template>
  <button @click="add">{{ $store.state.n }}-{{ twice }};</button>
</template>
<script>
import { mapGetters } from 'vuex'
export default {
  computed: { ...mapGetters(['twice']) },
  methods: {
    add() {
      this.$store.dispatch('add')
    },
  },
}
</script>
