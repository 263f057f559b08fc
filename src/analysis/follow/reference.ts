import type { StoreKind } from '../../compiler/model'
import { adapterOfPackage } from '../../project/store/adapters'
import type { TypeKind } from '../../project/store/types'
import type { Name, Namespace } from '../lookup'

/** A Pinia store, or any of several that share the code. */
export interface PiniaReference {
  is: 'pinia'
  ids: string[]
  /** The function that gives it, the store itself, its `$state`, or what `storeToRefs` makes of it. */
  part: 'function' | 'store' | 'state' | 'refs'
}

/** What an expression is, as far as the stores go. */
export type Reference =
  | PiniaReference
  | { is: 'import'; request: string; steps: string[] }
  /** With a namespace, it is an action's context. */
  | { is: 'store'; namespace?: Namespace }
  /** The state of the root or of a module, and never a value in it. */
  | { is: 'state'; namespace?: Namespace; keys: Name[] }
  | { is: 'getters'; namespace?: Namespace }
  /** A loose one is a function around it that may change the payload or drop the result. */
  | { is: 'sender'; kind: 'mutations' | 'actions'; namespace?: Namespace; isLoose?: boolean }
  | { is: 'helpers'; namespace: Namespace }
  | { is: 'helper'; kind: HelperKind; namespace?: Namespace }
  /** The context that a framework gives a page or a plugin, which has the store as `store`. */
  | { is: 'app context' }
  /** A `computed()` that gives `value`. */
  | { is: 'ref'; value: Reference }
  /** An object that a function is given, such as `{ commit, state }`. */
  | { is: 'record'; members: Record<string, Reference> }
  /** A library's wrapper of the store, or a part of it, where each namespace is an object. */
  | { is: 'tree'; kind?: TypeKind; prefix: string }

/** Beside Vuex's own: the paths of vuex-map-fields, and those that an adapter reads. */
export type HelperKind = StoreKind | 'fields' | { adapter: string; paths: string }

export const STORE: Reference = { is: 'store' }

/** What is called a store, or a context, where it wasn't followed. */
export const ANY_STORE: Reference = { is: 'store', namespace: 'any' }

/** Whether it is surely the store or a part of it, and not just named as one. */
export const isFollowed = (reference: Reference | undefined): reference is Reference =>
  !!reference &&
  reference.is !== 'import' &&
  !('namespace' in reference && reference.namespace === 'any')

/** The one thing that all of `references` are. What several modules hand over belongs to them all. */
export function commonTo(references: (Reference | undefined)[]): Reference | undefined {
  const [first] = references
  if (!references.every(isFollowed) || !first) return undefined
  if (references.every((each) => each.is === 'record')) {
    const members = Object.keys(references[0].members).flatMap((key) => {
      const member = commonTo(references.map((each) => each.members[key]))
      return member ? [[key, member] as const] : []
    })
    return members.length ? { is: 'record', members: Object.fromEntries(members) } : undefined
  }
  if (references.every((each): each is PiniaReference => each.is === 'pinia')) {
    const ids = [...new Set(references.flatMap((each) => each.ids))]
    const [{ part }] = references
    return references.every((each) => each.part === part) ? { is: 'pinia', ids, part } : undefined
  }
  const namespaces = references.map((each) => ('namespace' in each ? each.namespace : undefined))
  const areModules = namespaces.every((each) => Array.isArray(each))
  const textOf = (each: Reference): string =>
    JSON.stringify(each, (key, value: unknown) =>
      key === 'span' || (areModules && key === 'namespace') ? undefined : value,
    )
  if (references.some((each) => textOf(each) !== textOf(first))) return undefined
  return areModules ? ({ ...first, namespace: namespaces.flat() } as Reference) : first
}

/** What a ref or an object holds, or else the value itself. */
export const nestedReferencesOf = (value: Reference): Reference[] =>
  value.is === 'ref'
    ? nestedReferencesOf(value.value)
    : value.is === 'record'
      ? Object.values(value.members).flatMap(nestedReferencesOf)
      : [value]

const KIND_BY_HELPER_WORD: Record<string, StoreKind> = {
  State: 'state',
  Getter: 'getters',
  Mutation: 'mutations',
  Action: 'actions',
}

/** `mapState`, `useState`, `useNamespacedState` and a namespace's `State` all take names of state. */
export const helperKindOf = (name: string | undefined): StoreKind | undefined =>
  KIND_BY_HELPER_WORD[
    /^(?:map|use(?:Namespaced)?)?(State|Getter|Mutation|Action)s?$/.exec(name ?? '')?.[1] ?? ''
  ]

/** What an export of Vuex, or of a common wrapper, is. */
export function helperFrom(request: string, name: string = ''): Reference | undefined {
  if (request === 'vuex-map-fields' && /^map(MultiRow)?Fields$/.test(name))
    return { is: 'helper', kind: 'fields' }
  const adapter = adapterOfPackage(request)
  const isVuexs = /^vuex(-composition-helpers.*)?$/.test(request)
  const kind = isVuexs ? helperKindOf(name) : adapter?.helperOf?.(name, request)
  if (kind === 'commit' || kind === 'dispatch')
    return { is: 'sender', kind: kind === 'commit' ? 'mutations' : 'actions' }
  return (
    kind && {
      is: 'helper',
      kind: typeof kind === 'string' ? kind : { ...kind, adapter: adapter!.name },
    }
  )
}
