// The sandbox's replacement for Vuex, which records a store's modules instead of running them.
import { VuexWrapper } from '../../../runtime/companions/vuex-wrapper'
import { BRIDGE_FILE } from '../../files'
import { ADAPTERS, addsNoModule } from '../adapters'
import { bridgeStub, piniaStub } from '../adapters/bridge'
import type { Sandbox } from '../adapters/types'
import { UNKNOWN } from '../types'
import { utilityOf } from './libraries'
import type { Packages, Realm } from './realm'
import { isObject, isStandIn, standInOriginOf } from './stand-in'

/** A module's options, with its initial state evaluated and its child modules listed. */
export interface ModuleNode {
  options: unknown
  state: unknown
  children: Map<string, ModuleNode>
  /**
   * Further options for the same path, from `hotUpdate`, `replaceState` or a second registration.
   */
  others: ModuleNode[]
  /** Whether the module came from `registerModule`. */
  isRegistered?: boolean
}

const RECORD = Symbol('record')

/** Records the options that `createStore` was given, and the modules that were registered later. */
export class RecordedStore {
  readonly root: ModuleNode
  hasPathMethods = false
  /** The number of modules that were registered so far. */
  registrations = 0
  /** The project's own plugin functions, each as `file:offset`. */
  readonly plugins: string[] = []
  /** The object in which a library such as direct-vuex has wrapped the store. */
  wrapper: object | undefined
  /** Whether a plugin that wasn't run, or didn't finish, may register modules. */
  private hasUnknownPlugin = false
  /** Whether a plugin comes from a package other than Vuex. */
  private hasForeignPlugin = false
  /** The object that the user's code receives as its store. */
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
      hotUpdate: (update: unknown) => {
        this.root.others.push(this.nodeOf(update))
      },
      replaceState: (state: unknown) => {
        if (!isObject(state)) return
        // Unknown keys are ignored: they come from a saved state of this same store.
        this.root.others.push(this.nodeOf({ state: this.keysKnownIn(state) }))
      },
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

  /** Returns the recorded store whose `facade` is `value`, if there is one. */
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
    // Modules must not replace each other. An unknown name is made unique, and a known name that is
    // registered twice keeps both sets of options.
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
      // The plugin probably threw because of a stand-in, and may not have registered all its
      // modules.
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

const unchanged = (value: unknown): unknown => value

/** Creates a stub of the few Vue functions that can affect a state's keys. */
function createVueStub(realm: Realm): object {
  const set = (target: Record<string, unknown>, key: string, value: unknown): unknown =>
    (target[key] = value)
  const vue = { reactive: unchanged, shallowReactive: unchanged, markRaw: unchanged, set }
  const Vue = Object.assign(
    function () {
      return realm.unknown('vue')
    },
    { observable: unchanged, set },
  )
  return { ...vue, default: realm.completed(Vue, 'vue') }
}

/**
 * Provides the stubs for one run of a store: Vuex, Pinia, parts of Vue, this package's companions,
 * and the libraries with adapters. Each Vuex store that the code creates is added to `created`.
 */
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
      // Not an arrow function, because `new Vuex.Store()` calls it as a constructor.
      const createStore = function (options: unknown): object {
        return sandbox.createStore(options, importer).facade
      }
      const vuex = { createStore, Store: createStore, useStore: () => created[0]?.facade }
      return { ...vuex, default: realm.completed(vuex, request) }
    }
    if (request === 'vue') return createVueStub(realm)
    if (request === 'unplugin-vuex-asr/store') {
      const pathStoreVuexPlugin = (store: object): void => {
        RecordedStore.behind(store)!.hasPathMethods = true
      }
      return { VuexWrapper, default: VuexWrapper, pathStoreVuexPlugin }
    }
    return stubs.get(request)?.(importer) ?? utilityOf(request, sandbox)
  }
}
