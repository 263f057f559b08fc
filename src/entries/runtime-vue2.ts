export * from '../runtime/shared'
export { bind, bindMembers, bindRoute } from '../runtime/vue2/bind'
export { useMapped, useVuex } from '../runtime/vue2/setup'
