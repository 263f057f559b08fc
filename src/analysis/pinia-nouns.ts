import type { PiniaKind } from '../project/store/types'
import type { Wanted } from './use'

export const PINIA_NOUNS: Record<Wanted | PiniaKind, [bare: string, withArticle: string]> = {
  any: ['member', 'a member'],
  value: ['state or getter', 'state or a getter'],
  ref: ['state or getter', 'state or a getter, which are all that storeToRefs gives'],
  writable: ['state', 'state that can be written'],
  'writable inside': ['state or getter', 'state that can be written'],
  action: ['action', 'an action'],
  state: ['state', 'state'],
  readonly: ['state', 'read-only'],
  getters: ['getter', 'a getter'],
  'writable getter': ['getter', 'a getter'],
  actions: ['action', 'an action'],
}
