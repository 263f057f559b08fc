export * from '../runtime/shared'
export { bind, bindIs, withStores } from '../runtime/vue2/bind'
export { forwardModel } from '../runtime/vue2/forward'
export { bindRoute } from '../runtime/vue2/route'
