import type { StoreKind } from '../compiler/model'
import type { Name, Namespace } from './lookup'

/** What an expression is, as far as Vuex goes. */
export type Reference =
  | { is: 'import'; request: string; steps: string[] }
  /** With a namespace, it is an action's context. */
  | { is: 'store'; namespace?: Namespace }
  | { is: 'state'; namespace?: Namespace; keys: Name[] }
  | { is: 'getters'; namespace?: Namespace }
  | { is: 'sender'; kind: 'mutations' | 'actions'; namespace?: Namespace }
  | { is: 'helpers'; namespace: Name }
  | { is: 'helper'; kind: HelperKind; namespace?: Name }

/** Beside Vuex's own: the paths of vuex-map-fields, and those of vuex-pathify. */
export type HelperKind = StoreKind | 'fields' | 'get' | 'sync' | 'set' | 'call'

export const STORE: Reference = { is: 'store' }

const KINDS: Record<string, StoreKind> = {
  State: 'state',
  Getter: 'getters',
  Mutation: 'mutations',
  Action: 'actions',
}

/** `mapState`, `useState`, `useNamespacedState` and `State` all take names of state. */
export const helperKindOf = (name: string | undefined): StoreKind | undefined =>
  KINDS[/^(?:map|use(?:Namespaced)?)?(State|Getter|Mutation|Action)s?$/.exec(name ?? '')?.[1] ?? '']

/** What an export of Vuex, or of a common wrapper, is. */
export function helperFrom(request: string, name: string | undefined): Reference | undefined {
  const kind =
    /^vuex(-class|-composition-helpers.*)?$|^(nuxt-property-decorator|s-vuex-class)$/.test(request)
      ? helperKindOf(name)
      : request === 'vuex-map-fields' && /^map(MultiRow)?Fields$/.test(name ?? '')
        ? 'fields'
        : request === 'vuex-pathify' && /^(get|sync|call)$/.test(name ?? '')
          ? (name as HelperKind)
          : undefined
  if (kind) return { is: 'helper', kind }
  const sent =
    request === 'vuex-pathify' && { commit: 'mutations', dispatch: 'actions' }[name ?? '']
  return sent ? { is: 'sender', kind: sent as 'actions' } : undefined
}
