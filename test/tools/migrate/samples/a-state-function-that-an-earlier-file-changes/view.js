export default { render() { log(this.$store.state.menu.pages) } }
