export * from './runtime/shared'
export { bind, bindRoute } from './runtime/vue2/bind'
