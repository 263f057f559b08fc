export * from '../runtime/shared'
export { bind, bindIs, bindMembers, bindRoute } from '../runtime/vue2/bind'
export { useMapped, useVuex } from '../runtime/vue2/setup'
