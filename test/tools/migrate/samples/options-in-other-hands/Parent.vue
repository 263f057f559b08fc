<script>
export default {
  methods: {
    twice() {
      return this.$store.state.n + this.$store.state.n
    },
  },
}
</script>
