import { VuexWrapper } from '../../../runtime/companions/vuex-wrapper'
import { BRIDGE_FILE } from '../../files'
import { ADAPTERS, addsNoModule } from '../adapters'
import type { Sandbox } from '../adapters/types'
import { bridgeStub, piniaStub } from '../adapters/bridge'
import { utilityOf } from './libraries'
import type { Packages, Realm } from './realm'
import { isObject, isStandIn, standInOriginOf } from './stand-in'
import { UNKNOWN } from '../types'

/** A module as the project wrote it, with its state made and its children listed. */
export interface ModuleNode {
  options: unknown
  state: unknown
  children: Map<string, ModuleNode>
  /** Other options for the same place: from `hotUpdate`, or registered under the same name. */
  others: ModuleNode[]
  /** Set for one that came from `registerModule`. */
  isRegistered?: boolean
}

const RECORD = Symbol('record')

/** What `createStore` was given, and what was registered afterwards. */
export class RecordedStore {
  readonly root: ModuleNode
  hasPathMethods = false
  registrations = 0
  /** `file:offset` of the project's own plugins. */
  readonly plugins: string[] = []
  /** What a library has wrapped it in. */
  wrapper: object | undefined
  private hasUnknownPlugin = false
  private hasForeignPlugin = false
  /** What the project's code holds as its store. */
  readonly facade: object

  constructor(
    readonly file: string,
    private readonly realm: Realm,
    options: unknown = {},
  ) {
    this.root = this.nodeOf(options)
    const members = {
      [RECORD]: this,
      registerModule: (path: unknown, module: unknown) => this.register(path, module),
      hotUpdate: (update: unknown) => void this.root.others.push(this.nodeOf(update)),
      // What is unknown here is a saved state of this same store.
      replaceState: (state: unknown) =>
        void (
          isObject(state) && this.root.others.push(this.nodeOf({ state: this.keysKnownIn(state) }))
        ),
      hasModule: (path: unknown) => !!this.find([path].flat().map(String)),
    }
    this.facade = realm.completed(members, 'vuex')

    const plugins: unknown = isObject(options) ? options.plugins : undefined
    for (const plugin of [plugins ?? []].flat() as unknown[]) {
      this.hasForeignPlugin ||= isStandIn(plugin) && standInOriginOf(plugin) !== 'vuex'
      if (isStandIn(plugin)) this.hasUnknownPlugin ||= !addsNoModule(standInOriginOf(plugin)!)
      else if (typeof plugin === 'function') this.runPlugin(plugin as (store: object) => void)
    }
  }

  static behind(value: unknown): RecordedStore | undefined {
    return isObject(value) ? (value as { [RECORD]?: RecordedStore })[RECORD] : undefined
  }

  /** Whether code that wasn't run may have registered modules. */
  get mayHaveMoreModules(): boolean {
    const origin = this.realm.escaped.get(this.facade)
    return this.hasUnknownPlugin || (!!origin && !addsNoModule(origin))
  }

  get mayHaveMoreMembers(): boolean {
    return this.hasForeignPlugin || this.mayHaveMoreModules
  }

  register(path: unknown, module: unknown): void {
    const keys = [path].flat().map(String)
    const name = keys.pop()!
    const siblings = (this.find(keys) ?? this.root).children
    // Names that are unknown, or registered in two places, must not replace each other.
    let key = name
    while (siblings.has(key) && name.includes(UNKNOWN)) key += UNKNOWN
    const known = siblings.get(key)
    const node = { ...this.nodeOf(module), isRegistered: true }
    this.registrations++
    if (known) Object.assign(known, { isRegistered: true }).others.push(node)
    else siblings.set(key, node)
  }

  private keysKnownIn(state: object): object {
    return Object.fromEntries(Object.entries(state).filter(([key]) => key !== UNKNOWN))
  }

  private runPlugin(plugin: (store: object) => void): void {
    const place = this.realm.places.ofFunction(plugin)
    if (place) this.plugins.push(`${place.file}:${place.offset}`)
    try {
      plugin(this.facade)
    } catch {
      // It met a stand-in for the state or the browser, and may not have finished registering.
      this.hasUnknownPlugin = true
    }
  }

  private find(path: string[]): ModuleNode | undefined {
    return path.reduce<ModuleNode | undefined>((node, key) => node?.children.get(key), this.root)
  }

  private nodeOf(given: unknown): ModuleNode {
    const options = this.realm.classes.get(given as object) ?? given
    if (!isObject(options))
      return { options, state: this.realm.unknown(), children: new Map(), others: [] }
    const state: unknown = typeof options.state === 'function' ? options.state() : options.state
    const modules = Object.entries(options.modules ?? {})
    if (this.realm.escaped.has(options.modules as object))
      modules.push([UNKNOWN, this.realm.unknown()])
    return {
      options,
      state: state ?? {},
      others: [],
      children: new Map(modules.map(([name, module]) => [name, this.nodeOf(module)])),
    }
  }
}

const same = (value: unknown): unknown => value

/** Vuex, a little of Vue and this package's companions, as far as a store's shape depends on them. */
export function storePackages(created: RecordedStore[]): Packages {
  let sandbox: Sandbox
  let stubs: Map<string, (importer: string) => object> | undefined
  return (request, importer, realm) => {
    sandbox ??= {
      completed: (known, origin) => realm.completed(known, origin),
      createStore(options, file) {
        created.push(new RecordedStore(file, realm, options))
        return created.at(-1)!
      },
    }
    stubs ??= new Map(ADAPTERS.flatMap((each) => Object.entries(each.stubs?.(sandbox) ?? {})))
    if (BRIDGE_FILE.test(request)) return bridgeStub()
    if (request === 'pinia') return piniaStub(() => realm.unknown())
    if (request === 'vuex') {
      // It is also called with `new`.
      const createStore = function (options: unknown): object {
        return sandbox.createStore(options, importer).facade
      }
      const vuex = { createStore, Store: createStore, useStore: () => created[0]?.facade }
      return { ...vuex, default: realm.completed(vuex, request) }
    }
    if (request === 'vue') {
      const set = (target: Record<string, unknown>, key: string, value: unknown): unknown =>
        (target[key] = value)
      const vue = { reactive: same, shallowReactive: same, markRaw: same, set }
      const Vue = Object.assign(
        function () {
          return realm.unknown(request)
        },
        { observable: same, set },
      )
      return { ...vue, default: realm.completed(Vue, request) }
    }
    if (request === 'unplugin-vuex-asr/store') {
      const pathStoreVuexPlugin = (store: object): void => {
        RecordedStore.behind(store)!.hasPathMethods = true
      }
      return { VuexWrapper, default: VuexWrapper, pathStoreVuexPlugin }
    }
    return stubs.get(request)?.(importer) ?? utilityOf(request, sandbox)
  }
}
