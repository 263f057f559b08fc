<template>
  <p>{{ first }} {{ sum }} {{ given }}</p>
</template>
<script>
import early from './early.js'
export default {
  mixins: [early],
  props: {
    given: {
      default: 7,
    },
  },
  computed: {
    sum() {
      return this.$store.state.a.n + this.$store.state.a.n
    },
  },
  beforeCreate() {
    log(this.$store.state.a.n, this.$store.state.a.n)
  },
  methods: {
    read() {
      return this.$store.state.a.n + this.$store.state.a.n
    },
  },
}
</script>
