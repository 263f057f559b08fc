// The store's modules, each with the names that it is to have as a Pinia store.
import { modulesOf as pathsOf } from '../check/follow/members'
import { isFollowed } from '../check/follow/reference'
import { nodeAt } from '../shape/types'
import type { ModuleShape, StoreShape, TypeKind } from '../shape/types'
import { isKnown } from '../shape/patterns'
import { pascalize } from '../syntax/vue'
import type { App, Placed } from './app'

export const TYPE_KINDS = ['getters', 'actions', 'mutations'] as const

export class Module {
  readonly children: Module[] = []
  /** Its path, by which the user names it. */
  readonly name: string
  /** With those that only its mutations add. */
  readonly stateKeys: string[]
  /** The getters that only return the state key of their name, and so are dropped. */
  readonly echoes = new Set<string>()
  /** The keys that mutations add, if there is a literal to declare them in. */
  declaredLater: string[] = []
  id: string
  private renamed: Map<string, string> | undefined

  constructor(
    readonly shape: ModuleShape,
    readonly parent: Module | undefined,
    store: StoreShape,
  ) {
    const { path, namespace } = shape
    this.name = path.join('/') || 'root'
    this.id = parent && namespace !== parent.shape.namespace ? namespace.slice(0, -1) : this.name
    const keys = [...(nodeAt(store.state, path) ?? [])]
    this.stateKeys = keys.filter(([key, module]) => !module && isKnown(key)).map(([key]) => key)
    parent?.children.push(this)
  }

  get descendants(): Module[] {
    return this.children.flatMap((child) => [child, ...child.descendants])
  }

  /** Whether it only holds other modules, as an earlier migration may have left it. */
  get isEmpty(): boolean {
    const { initialKeys, names, isDynamic } = this.shape
    return !isDynamic && !initialKeys.length && !Object.values(names).flat().length
  }

  /** `cart`, for the variables and members that hold the store. */
  get word(): string {
    const words = (this.id.match(/\p{ID_Continue}+/gu) ?? []).map(pascalize).join('')
    return words
      .replace(/Store$/, '')
      .replace(/^./, (letter) => letter.toLowerCase())
      .replace(/^(?=\d|$)/, 'the')
  }

  get exportName(): string {
    return `use${pascalize(this.word)}Store`
  }

  /** Whether the store itself will have that key, and not only its `$state`. */
  declares(key: string | undefined): boolean {
    return key !== undefined && [...this.shape.initialKeys, ...this.declaredLater].includes(key)
  }

  /** Pinia has one table of names. State keeps its own, then getters, then actions. */
  nameOf(kind: TypeKind, key: string): string {
    this.renamed ??= this.rename()
    return this.renamed.get(`${kind} ${key}`) ?? key
  }

  private rename(): Map<string, string> {
    const renamed = new Map<string, string>()
    const taken = new Set(this.stateKeys)
    const all = new Set([...taken, ...Object.values(this.shape.names).flat()])
    for (const kind of TYPE_KINDS) {
      for (const key of this.shape.names[kind]) {
        if (kind === 'getters' && this.echoes.has(key)) continue
        let name = key
        if (taken.has(key)) {
          const suffix = pascalize(kind.slice(0, -1))
          const base = /^[A-Z\d_]+$/.test(key) ? `${key}_${suffix.toUpperCase()}` : key + suffix
          name = base
          for (let count = 2; all.has(name); count++) name = base + count
          renamed.set(`${kind} ${key}`, name)
        }
        taken.add(name)
        all.add(name)
      }
    }
    return renamed
  }
}

export function modulesOf(store: StoreShape, takenIds: string[]): Module[] {
  const modules: Module[] = []
  for (const shape of store.modules) {
    const outer = shape.path.slice(0, -1).join('/')
    const parent = shape.path.length
      ? modules.find((each) => each.shape.path.join('/') === outer)
      : undefined
    modules.push(new Module(shape, parent, store))
  }
  const [root, ...others] = modules
  const isTaken = (id: string): boolean =>
    takenIds.includes(id) || others.some((each) => each.id === id)
  root.id = ['root', 'main', 'app'].find((id) => !isTaken(id)) ?? 'root'
  return modules
}

/** Those of which a value is all of the state. There are several where modules share a function. */
export function modulesAt(
  { app, modules }: { app: App; modules: Module[] },
  { file, path }: Placed,
): Module[] {
  const reference = file.references.of(path)
  if (reference?.is !== 'state' || !isFollowed(reference)) return []
  const paths = pathsOf(app.shape, reference).map((each) => each.join('/'))
  return modules.filter(({ shape }) => paths.includes(shape.path.join('/')))
}

export interface Responder {
  module: Module
  /** The name that it has there. */
  key: string
}

/** Each module that answers a getter's, a mutation's or an action's full name, in Vuex's order. */
export const respondersTo = (modules: Module[], kind: TypeKind, name: string): Responder[] =>
  modules.flatMap((module) => {
    const { namespace, names } = module.shape
    const key = name.slice(namespace.length)
    return name.startsWith(namespace) && names[kind].includes(key) ? [{ module, key }] : []
  })
