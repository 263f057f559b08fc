import { fail } from '../fail'
import { isObject } from '../reactivity'
import type { Container } from '../reactivity'
import type { CallOptions, Method, Send, Store } from '../types'
import { addHandler, removeHandler, setNamespace, trackerOf } from '../vuex-internals'
import type { VuexHandler, HandlerTableName } from '../vuex-internals'
import { LocalState } from './state'
import type { InitialState } from './state'
import { computed, effectScope } from '../vue'

/** The object that a component's `local()` option returns. */
export interface LocalDefinition {
  name: string | number
  state?: InitialState
  getters?: Record<string, Method>
  mutations?: Record<string, Method>
  actions?: Record<string, Method | { root?: boolean; handler: Method }>
}

/** A mutation or an action: its full name, the user's function, and the wrapper that Vuex calls. */
interface HandlerEntry {
  type: string
  source: Method
  handler: VuexHandler
}

/**
 * Whether `source` should be installed, given the function `known` that already has its key.
 * Instances that share a module use the first one's functions, unless a hot update changes their
 * text.
 */
const isNew = (known: Method | undefined, source: Method): boolean =>
  !known || (process.env.NODE_ENV !== 'production' && String(known) !== String(source))

/**
 * A live local module. Its handlers are added to the store's tables one by one, because
 * `registerModule` would rebuild every getter of the store. This object also serves as the module's
 * context for the map helpers, because Vuex's own context scans all of the store's getters.
 */
export class LocalModuleInstance {
  readonly getters: Container = {}
  private readonly place: LocalState
  private readonly scope = effectScope(true)
  private readonly getterSources = new Map<string, Method>()
  private readonly entries: Record<HandlerTableName, Map<string, HandlerEntry>> = {
    _mutations: new Map(),
    _actions: new Map(),
  }
  /**
   * A detached module is out of the store, but still works on its last state, for the unmount hooks
   * of its instances. An ended module ignores its own commits and dispatches.
   */
  private stage: 'in store' | 'detached' | 'ended' = 'in store'

  constructor(
    private readonly store: Store,
    private readonly namespace: string,
    readonly path: string[],
    definition: LocalDefinition,
  ) {
    this.place = new LocalState(store, path, definition.state)
    this.define(definition)
    trackerOf(store).restorers.add(this.restore)
  }

  get state(): Container {
    return this.place.value
  }

  readonly commit: Send<void> = (...args) => this.send('_mutations', this.store.commit, ...args)

  readonly dispatch: Send<Promise<unknown>> = (...args) =>
    this.send('_actions', this.store.dispatch, ...args) ?? Promise.resolve()

  /** Merges in the definition from another instance that uses the same module name. */
  share(definition: LocalDefinition): void {
    this.place.fillIn(definition.state)
    this.define(definition)
  }

  /** Removes the module's state, getters and handlers from the store. */
  detach(): void {
    const { store } = this
    if (this.stage !== 'in store') return
    this.stage = 'detached'
    trackerOf(store).restorers.delete(this.restore)
    this.eachHandler(removeHandler)
    for (const key of this.getterSources.keys()) delete store.getters[this.namespace + key]
    setNamespace(store, this.namespace)
    this.place.remove()
    this.scope.stop()
  }

  end(): void {
    this.detach()
    this.stage = 'ended'
  }

  /** Adds the module to the store again, after Vuex has rebuilt its tables. */
  private readonly restore = (): void => {
    this.place.restore()
    this.install()
  }

  private define({ getters = {}, mutations = {}, actions = {} }: LocalDefinition): void {
    const { store } = this
    for (const [key, source] of Object.entries(getters)) {
      if (!isNew(this.getterSources.get(key), source)) continue
      this.getterSources.set(key, source)
      const read = (): unknown => source(this.state, this.getters, store.state, store.getters)
      const cached = this.scope.run(() => computed(read))!
      expose(this.getters, key, () => (this.stage === 'in store' ? cached.value : read()))
    }

    for (const [key, source] of Object.entries(mutations)) {
      this.defineHandler('_mutations', key, this.namespace + key, source, (payload) =>
        source.call(store, this.place.forWriting(), payload),
      )
    }

    for (const [key, action] of Object.entries(actions)) {
      const { root, handler } = typeof action === 'function' ? { handler: action } : action
      this.defineHandler('_actions', key, root ? key : this.namespace + key, handler, (payload) => {
        const { commit, dispatch, getters, state } = this
        const roots = { rootState: store.state, rootGetters: store.getters }
        const context = { commit, dispatch, getters, state, ...roots }
        return Promise.resolve(handler.call(store, context, payload))
      })
    }
    this.install()
  }

  private defineHandler(
    table: HandlerTableName,
    key: string,
    type: string,
    source: Method,
    handler: VuexHandler,
  ) {
    const known = this.entries[table].get(key)
    if (!isNew(known?.source, source)) return
    if (known) removeHandler(this.store, table, known.type, known.handler)
    this.entries[table].set(key, { type, source, handler })
  }

  private install(): void {
    this.eachHandler(addHandler)
    // The getters are defined on `store.getters` only. If they were in Vuex's private table, Vuex
    // would redefine them at its next rebuild as properties that can't be deleted.
    for (const key of this.getterSources.keys()) {
      expose(this.store.getters, this.namespace + key, () => this.getters[key])
    }
    setNamespace(this.store, this.namespace, this)
  }

  private eachHandler(apply: typeof addHandler): void {
    for (const table of ['_mutations', '_actions'] as const) {
      this.entries[table].forEach(({ type, handler }) => apply(this.store, table, type, handler))
    }
  }

  /**
   * Implements the module's `commit` and `dispatch`. `forward` is the store's function of that
   * name.
   */
  private send<Result>(
    table: HandlerTableName,
    forward: Send<Result>,
    given: string | { type: string },
    payload?: unknown,
    options?: CallOptions,
  ): Result | undefined {
    const key = isObject(given) ? given.type : given
    if (isObject(given)) [payload, options] = [given, payload as CallOptions]
    if (options?.root) return forward(key, payload)
    // An action that outlives its module must not reach a new one of the same name.
    if (this.stage === 'ended') return undefined
    const entry =
      this.entries[table].get(key) ??
      fail(`The module ${this.namespace} has no ${table.slice(1, -1)} "${key}".`)
    if (this.stage === 'in store') return forward(entry.type, payload)
    return entry.handler(payload as never) as Result
  }
}

function expose(target: Container, key: string, get: () => unknown): void {
  Object.defineProperty(target, key, { get, enumerable: true, configurable: true })
}
