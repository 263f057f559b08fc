export default (_, inject) => {
  inject('pause', () => new Promise((resolve) => setTimeout(resolve, 20)))
}
