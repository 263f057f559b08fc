import type { StoreKind } from '../../compiler/model'
import { adapterOfPackage } from '../../project/store/adapters'
import type { TypeKind } from '../../project/store/types'
import type { Name, Namespace } from '../lookup'

/** A Pinia store. `ids` has several entries in code that several stores share. */
export interface PiniaReference {
  is: 'pinia'
  ids: string[]
  /**
   * The `useCartStore` function, the store itself, its `$state`, or the result of `storeToRefs`.
   */
  part: 'function' | 'store' | 'state' | 'refs'
}

/**
 * The value that an expression resolves to: a store, a part of one, or something that may hold one.
 */
export type Reference =
  | PiniaReference
  /** An import that isn't known to be a store. `steps` are the export's name and its members. */
  | { is: 'import'; request: string; steps: string[] }
  /** The Vuex store. With a namespace, it is an action's context. */
  | { is: 'store'; namespace?: Namespace }
  /** The state object of the root or of a module. A value inside the state isn't followed. */
  | { is: 'state'; namespace?: Namespace; keys: Name[] }
  | { is: 'getters'; namespace?: Namespace }
  /**
   * `commit` or `dispatch`. `isLoose` marks a wrapper that may change the payload or drop the
   * result.
   */
  | { is: 'sender'; kind: 'mutations' | 'actions'; namespace?: Namespace; isLoose?: boolean }
  /** The result of `createNamespacedHelpers`, or of vuex-class's `namespace`. */
  | { is: 'helpers'; namespace: Namespace }
  /** A function that takes names from the store, such as `mapState`. */
  | { is: 'helper'; kind: HelperKind; namespace?: Namespace }
  /** The context that a framework passes to a page or a plugin. Its `store` member is the store. */
  | { is: 'app context' }
  /** A `computed()` or a `ref()` that holds `value`. */
  | { is: 'ref'; value: Reference }
  /** An object literal that is passed or returned, such as `{ commit, state }`. */
  | { is: 'record'; members: Record<string, Reference> }
  /**
   * A wrapper of the store in which each namespace is an object, as in direct-vuex's
   * `store.commit.cart.add()`. `kind` and `prefix` say how far the code has descended into it.
   */
  | { is: 'tree'; kind?: TypeKind; prefix: string }

/**
 * The kind of name that a helper takes: one of Vuex's kinds, a path of vuex-map-fields (`fields`),
 * or a path that a library's adapter interprets.
 */
export type HelperKind = StoreKind | 'fields' | { adapter: string; paths: string }

export const STORE: Reference = { is: 'store' }

/** A value that is named like a store or a context, but wasn't traced to the store. */
export const ANY_STORE: Reference = { is: 'store', namespace: 'any' }

/** Whether a reference was traced to a store or a part of one, and isn't merely named like one. */
export const isFollowed = (reference: Reference | undefined): reference is Reference =>
  !!reference &&
  reference.is !== 'import' &&
  !('namespace' in reference && reference.namespace === 'any')

/**
 * Merges references that refer to the same part of a store, and returns undefined if they don't.
 * The same part of several modules or Pinia stores merges into one reference to all of them.
 */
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

/** Returns the references inside a ref or an object literal, or otherwise the reference itself. */
export function nestedReferencesOf(value: Reference): Reference[] {
  if (value.is === 'ref') return nestedReferencesOf(value.value)
  if (value.is === 'record') return Object.values(value.members).flatMap(nestedReferencesOf)
  return [value]
}

const KIND_BY_HELPER_WORD: Record<string, StoreKind> = {
  State: 'state',
  Getter: 'getters',
  Mutation: 'mutations',
  Action: 'actions',
}

/**
 * Returns the kind of name that a helper takes. For example, `mapState`, `useState`,
 * `useNamespacedState` and vuex-class's `State` all take names of state.
 */
export const helperKindOf = (name: string | undefined): StoreKind | undefined =>
  KIND_BY_HELPER_WORD[
    /^(?:map|use(?:Namespaced)?)?(State|Getter|Mutation|Action)s?$/.exec(name ?? '')?.[1] ?? ''
  ]

/** Resolves an export of Vuex, or of a known Vuex library, if it is a helper. */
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
