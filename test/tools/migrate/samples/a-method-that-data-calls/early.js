export default {
  data() {
    return { first: this.read() }
  },
}
