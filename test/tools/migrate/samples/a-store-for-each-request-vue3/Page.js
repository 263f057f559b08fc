export default {
  props: ['steps'],
  async serverPrefetch() {
    await this.$store.dispatch('visits/count', this.steps)
  },
  render() {
    return this.$store.getters['visits/label']
  },
}
