export * from '../runtime/shared'
export { bind, bindIs, bindMembers } from '../runtime/vue2/bind'
export { bindRoute } from '../runtime/vue2/route'
