export function audit(target) {
  const { dispatch } = target
  target.dispatch = (...args) => {
    log('audit', args[0])
    return dispatch(...args)
  }
}
