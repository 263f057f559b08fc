// The store's modules, and which of them a name or a path leads to.
import { modulesOf as pathsOf } from '../../../analysis/follow/members'
import type { Reference } from '../../../analysis/follow/reference'
import type { Reached } from '../../../analysis/use'
import { addTo, getOrInsert } from '../../../collections'
import { isKnown, matches } from '../../../project/store/patterns'
import { nodeAt, TYPE_KINDS, UNKNOWN } from '../../../project/store/types'
import type { ModuleShape, StoreShape, TypeKind } from '../../../project/store/types'

/** The Pinia store that a module is, or is to become. */
export interface PlannedStore {
  id: string
  /** `cart`, for the variables and members that hold it. */
  word: string
  exportName: string
  file: string
  /** By each of the module's names that the store has, its member. */
  members: Record<TypeKind, Map<string, string>>
}

export class VuexModuleNode {
  readonly children = new Map<string, VuexModuleNode>()
  /** Its path, by which the user names it. */
  readonly name: string
  /** With those that only its mutations add. */
  readonly stateKeys: Set<string>
  /** The keys that code deletes. On Vue 2, a Pinia store's member then stops following them. */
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

  /** Whether it only holds other modules, and so needs no store. */
  get isEmpty(): boolean {
    const { initialKeys, names, isDynamic } = this.shape
    return !isDynamic && !initialKeys.length && !Object.values(names).flat().length
  }

  /** Whether its state is its own alone. A root may gain modules that weren't seen. */
  get isLeaf(): boolean {
    return !this.children.size && (!!this.parent || !this.isEmpty)
  }

  fullNameOf(kind: TypeKind, key: string): string {
    const { namespace, rootActions } = this.shape
    return kind === 'actions' && rootActions.includes(key) ? key : namespace + key
  }

  /** Whether the Pinia store itself has that key for good, and not only its `$state`. */
  declares(key: string | undefined): boolean {
    const isDeleted = this.deletedKeys.has(key!) || this.deletedKeys.has(UNKNOWN)
    return !isDeleted && this.shape.initialKeys.includes(key!)
  }
}

export interface Responder {
  module: VuexModuleNode
  /** The name that it has there. */
  key: string
}

export class ModuleTree {
  /** In Vuex's order, with each parent before its children. */
  readonly all: VuexModuleNode[] = []
  /** Those that may have any name. */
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

  /** The innermost module on the way to those state keys. */
  along(keys: (string | undefined)[]): VuexModuleNode {
    let [module] = this.all
    for (const key of keys) {
      if (!module.children.has(key!)) break
      module = module.children.get(key!)!
    }
    return module
  }

  /** Those of which a value is all of the state. There are several where modules share a function. */
  owning(state: Reference & { is: 'state' }): VuexModuleNode[] {
    return [...new Set(pathsOf(this.store, state).flatMap((path) => this.at(path) ?? []))]
  }

  /** Each module that answers a full name, in Vuex's order. Of several getters, Vuex keeps the first. */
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
    const mayAnswer = (module: VuexModuleNode): boolean =>
      module.shape.names[kind].some((key) => matches(name, module.fullNameOf(kind, key)))
    return getOrInsert(this.reached, kind + name, () => this.all.filter(mayAnswer))
  }
}
