export * from '../runtime/shared'
export { bind } from '../runtime/vue3/bind'
