export * from '../runtime/shared'
export { bind, bindRoute, currentOwner } from '../runtime/vue2/bind'
