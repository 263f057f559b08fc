// The tree of Vuex modules, with lookups from a name or a state path to its modules.
import { modulesOf as pathsOf } from '../../../analysis/follow/members'
import type { Reference } from '../../../analysis/follow/reference'
import type { Reached } from '../../../analysis/use'
import { addTo, getOrInsert } from '../../../collections'
import { isKnown, matches } from '../../../project/store/patterns'
import { nodeAt, TYPE_KINDS, UNKNOWN } from '../../../project/store/types'
import type { ModuleShape, StoreShape, TypeKind } from '../../../project/store/types'

/** The Pinia store that a module will become, or has become in an earlier run. */
export interface PlannedStore {
  id: string
  /** The stem of the store's variable names, such as `cart` for `cartStore`. */
  word: string
  exportName: string
  file: string
  /** Maps each of the module's Vuex names that has moved to its name on the Pinia store. */
  members: Record<TypeKind, Map<string, string>>
}

export class VuexModuleNode {
  readonly children = new Map<string, VuexModuleNode>()
  /** The name by which the user refers to the module: its path, or "root". */
  readonly name: string
  /** The module's own state keys, including those that only its mutations add. */
  readonly stateKeys: Set<string>
  /** The state keys that code deletes. On Vue 2, `store.key` stops tracking a deleted key. */
  readonly deletedKeys = new Set<string>()
  store: PlannedStore | undefined

  constructor(
    readonly shape: ModuleShape,
    readonly parent: VuexModuleNode | undefined,
    { state }: StoreShape,
  ) {
    const { path } = shape
    const keys = [...(nodeAt(state, path) ?? [])]
    this.name = path.join('/') || 'root'
    this.stateKeys = new Set(keys.flatMap(([key, module]) => (module || !isKnown(key) ? [] : key)))
    parent?.children.set(path.at(-1)!, this)
  }

  get withDescendants(): VuexModuleNode[] {
    return [this, ...[...this.children.values()].flatMap((child) => child.withDescendants)]
  }

  /** Whether the module only contains other modules, and so needs no Pinia store. */
  get isEmpty(): boolean {
    const { initialKeys, names, isDynamic } = this.shape
    return !isDynamic && !initialKeys.length && !Object.values(names).flat().length
  }

  /**
   * Whether the module's state contains no other module's state. An empty root doesn't count, as it
   * probably gets modules that the analysis didn't see.
   */
  get isLeaf(): boolean {
    return !this.children.size && (!!this.parent || !this.isEmpty)
  }

  fullNameOf(kind: TypeKind, key: string): string {
    const { namespace, rootActions } = this.shape
    return kind === 'actions' && rootActions.includes(key) ? key : namespace + key
  }

  /**
   * Whether `store.key` always works on the Pinia store, so that `store.$state.key` isn't needed.
   */
  declares(key: string | undefined): boolean {
    const isDeleted = this.deletedKeys.has(key!) || this.deletedKeys.has(UNKNOWN)
    return !isDeleted && this.shape.initialKeys.includes(key!)
  }
}

/** A module that handles a full Vuex name such as `cart/add`. */
export interface Responder {
  module: VuexModuleNode
  /** The name inside that module, without the namespace. */
  key: string
}

export class ModuleTree {
  /** All modules in Vuex's order, with each parent before its children. */
  readonly all: VuexModuleNode[] = []
  /** The modules that have handlers whose names aren't statically known. */
  readonly withUnknownNames: VuexModuleNode[] = []
  private readonly byPath = new Map<string, VuexModuleNode>()
  private readonly responders = new Map<string, Responder[]>()
  private readonly reached = new Map<string, VuexModuleNode[]>()

  constructor(private readonly store: StoreShape) {
    for (const shape of store.modules) {
      const parent = shape.path.length ? this.at(shape.path.slice(0, -1)) : undefined
      const module = new VuexModuleNode(shape, parent, store)
      this.all.push(module)
      if (!Object.values(shape.names).flat().every(isKnown)) this.withUnknownNames.push(module)
      this.byPath.set(shape.path.join('/'), module)
      for (const kind of TYPE_KINDS) {
        for (const key of shape.names[kind])
          addTo(this.responders, kind + module.fullNameOf(kind, key), { module, key })
      }
    }
  }

  at(path: string[]): VuexModuleNode | undefined {
    return this.byPath.get(path.join('/'))
  }

  /** Follows state keys from the root, and returns the innermost module on that path. */
  along(keys: (string | undefined)[]): VuexModuleNode {
    let [module] = this.all
    for (const key of keys) {
      if (!module.children.has(key!)) break
      module = module.children.get(key!)!
    }
    return module
  }

  /**
   * Returns the modules whose state object `state` may be. There are several if the reference is in
   * a function that modules share.
   */
  owning(state: Reference & { is: 'state' }): VuexModuleNode[] {
    return [...new Set(pathsOf(this.store, state).flatMap((path) => this.at(path) ?? []))]
  }

  /**
   * Returns the modules that handle a full name, in Vuex's order. If several modules have a getter
   * of that name, Vuex keeps only the first.
   */
  respondersTo(kind: TypeKind, name: string): Responder[] {
    const all = this.responders.get(kind + name) ?? []
    return kind === 'getters' ? all.slice(0, 1) : all
  }

  reachedBy(reaches: Reached[]): VuexModuleNode[] {
    return [...new Set(reaches.flatMap((each) => this.reachedByOne(each)))]
  }

  private reachedByOne([kind, name]: Reached): VuexModuleNode[] {
    if (kind === 'state') return [this.along(name.split('/'))]
    if (isKnown(name)) return this.respondersTo(kind, name).map(({ module }) => module)
    const mayHandle = (module: VuexModuleNode): boolean =>
      module.shape.names[kind].some((key) => matches(name, module.fullNameOf(kind, key)))
    return getOrInsert(this.reached, kind + name, () => this.all.filter(mayHandle))
  }
}
