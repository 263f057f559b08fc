export class Socket {
  constructor(options) {
    this.options = options
  }

  receive({ action, value }) {
    return this.options.target.dispatch(action, value)
  }
}
