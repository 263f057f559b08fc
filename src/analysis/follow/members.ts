// Resolves a member of an imported module, of the store or of a part of the store.
import { ADAPTERS } from '../../project/store/adapters'
import { nodeAt } from '../../project/store/types'
import type { ModulePlace, StoreShape, TypeKind } from '../../project/store/types'
import type { Name, Namespace } from '../lookup'
import type { Follower } from './follower'
import { ofPiniaImport } from './pinia'
import { ANY_STORE, helperFrom, helperKindOf, STORE } from './reference'
import type { Reference } from './reference'

/** This table has no prototype, so that a key such as `constructor` finds nothing in it. */
const KIND_BY_STORE_MEMBER: Record<string, TypeKind | undefined> = Object.assign(
  Object.create(null) as object,
  {
    getters: 'getters',
    commit: 'mutations',
    dispatch: 'actions',
  } as const,
)

export function ofMember(follower: Follower, outer: Reference, name: Name): Reference | undefined {
  const { text } = name
  const { shape } = follower.context
  if (text === undefined) return undefined
  switch (outer.is) {
    case 'import': {
      const isStoreMember = text === 'state' || !!KIND_BY_STORE_MEMBER[text]
      const store = isStoreMember ? importedStore(follower, outer) : undefined
      if (store) return ofMember(follower, store, name)
      return fromImport(follower, outer.request, [...outer.steps, text])
    }
    case 'pinia':
      return outer.part === 'store' && text === '$state' ? { ...outer, part: 'state' } : undefined
    case 'store':
      return ofStoreMember(shape, outer.namespace, text)
    case 'state': {
      const inner = { ...outer, keys: [...outer.keys, name] }
      return modulesOf(shape, inner).length ? inner : undefined
    }
    case 'helpers': {
      const kind = helperKindOf(text)
      return kind && { is: 'helper', kind, namespace: outer.namespace }
    }
    case 'app context':
      if (text === 'store') return STORE
      return text === 'app' || text === 'context' ? outer : undefined
    case 'ref':
      return text === 'value' ? outer.value : undefined
    case 'record':
      return Object.hasOwn(outer.members, text) ? outer.members[text] : undefined
    case 'tree':
      return ofTreeMember(shape, outer, text)
    default:
      return undefined
  }
}

/** Resolves one step of direct-vuex's `store.commit.cart.add`. Its `original` is the Vuex store. */
function ofTreeMember(
  shape: StoreShape,
  tree: Reference & { is: 'tree' },
  key: string,
): Reference | undefined {
  const prefix = `${tree.prefix}${key}/`
  if (tree.kind) return shape.namespaces.has(prefix) ? { ...tree, prefix } : undefined
  if (KIND_BY_STORE_MEMBER[key]) return { ...tree, kind: KIND_BY_STORE_MEMBER[key] }
  return key === 'original' ? STORE : ofStoreMember(shape, undefined, key)
}

function ofStoreMember(
  shape: StoreShape,
  namespace: Namespace | undefined,
  key: string,
): Reference | undefined {
  const kind = KIND_BY_STORE_MEMBER[key]
  if (kind) return kind === 'getters' ? { is: kind, namespace } : { is: 'sender', kind, namespace }
  if (key === 'state') return { is: 'state', namespace, keys: [] }
  if (namespace && key === 'rootState') return { is: 'state', keys: [] }
  if (namespace && key === 'rootGetters') return { is: 'getters' }
  const adapters = !namespace && shape.hasLibraryMethods ? ADAPTERS : []
  const adapter = adapters.find(({ storeMethods = {} }) => Object.hasOwn(storeMethods, key))
  return (
    adapter && { is: 'helper', kind: { adapter: adapter.name, paths: adapter.storeMethods![key] } }
  )
}

/** Returns the modules that a namespace refers to. The list is empty if they aren't known. */
export function placesOf(shape: StoreShape, namespace: Namespace | undefined): ModulePlace[] {
  if (!namespace) return [{ namespace: '', path: [] }]
  if (namespace === 'any') return []
  if (Array.isArray(namespace)) return namespace
  const prefix = namespace.text?.replace(/\/?$/, '/') ?? ''
  const path = shape.namespaces.get(prefix)
  return path ? [{ namespace: prefix, path }] : []
}

/**
 * Returns the paths of the modules whose state is at `keys`. The list is empty if the keys reach a
 * plain value in the state.
 */
export const modulesOf = (
  shape: StoreShape,
  { namespace, keys }: { namespace?: Namespace; keys: Name[] },
): string[][] =>
  placesOf(shape, namespace)
    .map(({ path }) => [...path, ...keys.map(({ text }) => text ?? '')])
    .filter((path) => nodeAt(shape.state, path))

type Imported = Reference & { is: 'import' }

/** Runs the imported file to find out whether an import is the store. */
export function importedStore(
  follower: Follower,
  { request, steps }: Imported,
): Reference | undefined {
  const value = follower.context.imported(request, steps)
  if (value?.is === 'store') return STORE
  if (value?.is === 'wrapped store') return { is: 'tree', prefix: '' }
  // An unresolved import such as `@/store` is likely the store, behind an unknown path alias.
  return value?.is === 'unresolved' && /^([.#$~]|@\/).*store/i.test(request) ? ANY_STORE : undefined
}

/** Resolves an import. `steps` are the export's name and the members that are read from it. */
export function fromImport(follower: Follower, request: string, steps: string[]): Reference {
  const { context } = follower
  const imported: Imported = { is: 'import', request, steps }
  const name = steps.at(-1)
  const helper = helperFrom(request, name)
  const file = helper ? undefined : context.resolve(request)
  if (!file) return helper ?? imported
  const ofPinia = ofPiniaImport(context, file, steps)
  if (ofPinia) return ofPinia
  // `importedStore` runs the file, so it is called here only if the import is likely the store, as
  // `./store/index.js` is. `ofMember` calls it for any other import that is used like a store.
  const mayBeStore =
    steps.length < 3 &&
    (context.exportsStore(file) ||
      /store(\/index)?(\.\w+)?(\/default)?$/i.test([request, ...steps].join('/')))
  return (
    (steps.length === 1 ? context.alias(name!, file) : undefined) ??
    (mayBeStore ? importedStore(follower, imported) : undefined) ??
    imported
  )
}

/**
 * Prepares a reference for use in another file. A namespace that is written out has a position in
 * its own file, so it is replaced by the modules that it refers to.
 */
export function portable(
  shape: StoreShape,
  reference: Reference | undefined,
): Reference | undefined {
  if (!reference || !('namespace' in reference)) return reference
  const { namespace } = reference
  if (!namespace || namespace === 'any') return reference
  const places = placesOf(shape, namespace)
  return { ...reference, namespace: places.length ? places : 'any' }
}
