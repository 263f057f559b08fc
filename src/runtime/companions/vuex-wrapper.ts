import type { Accessors, Host, Method } from '../types'

type ByName<Value> = Record<string, Value>

/**
 * The parts that `addObject` and `addStatic` add to the store. They replace parts of the same name.
 */
export interface ObjectData {
  /** The initial state of the value that `addObject` adds. */
  initialValue?: unknown
  /**
   * Computed properties for the mixin, by name. `addObject` also accepts a getter function or
   * `{ get, set }`, which overrides the computed property that it generates.
   */
  computed?: Method | Partial<Accessors> | ByName<Method | Accessors>
  state?: ByName<unknown>
  getters?: ByName<Method>
  mutations?: ByName<Method>
  actions?: ByName<Method>
}

/** Options for Vuex's `createStore`. */
export interface WrappedStore {
  state: ByName<unknown>
  getters: ByName<Method>
  mutations: ByName<Method>
  actions: ByName<Method>
  plugins: Method[]
  modules: ByName<object>
  strict: boolean
}

/**
 * Builds a Vuex store's options, and generates the state, getter, mutation, action and computed
 * property for each value that you add.
 */
export class VuexWrapper {
  private readonly computed: ByName<Method | Accessors> = {}
  private readonly store: WrappedStore = {
    state: {},
    getters: {},
    mutations: {},
    actions: {},
    plugins: [],
    modules: {},
    strict: false,
  }

  /**
   * Adds one value. For the name `hello`, that is the state `hello`, the getter `getHello`, the
   * mutation `setHello`, the action `updateHello` and a writable computed property `hello`.
   */
  addObject(name: string, data: ObjectData = {}): this {
    const suffix = name.charAt(0).toUpperCase() + name.slice(1)
    const [getter, mutation, action] = ['get', 'set', 'update'].map((verb) => verb + suffix)
    const accessors: Accessors = {
      get(this: Host) {
        return this.$store.getters[getter]
      },
      set(this: Host, value: unknown) {
        void this.$store.dispatch(action, value)
      },
    }
    this.addStatic({
      state: { [name]: data.initialValue },
      getters: { [getter]: (state: ByName<unknown>) => state[name] },
      mutations: { [mutation]: (state: ByName<unknown>, value: unknown) => (state[name] = value) },
      actions: {
        [action]: ({ commit }: Host['$store'], value: unknown) => commit(mutation, value),
      },
      computed: { [name]: accessors },
    })

    const own = typeof data.computed === 'function' ? { get: data.computed } : data.computed
    const isAccessors = typeof own?.get === 'function' || typeof own?.set === 'function'
    const computed = isAccessors ? { [name]: { ...accessors, ...own } as Accessors } : own
    return this.addStatic({ ...data, computed })
  }

  /** Adds the given parts as they are, without generating any names. */
  addStatic(data: ObjectData): this {
    for (const part of ['state', 'getters', 'mutations', 'actions'] as const) {
      Object.assign(this.store[part], data[part])
    }
    Object.assign(this.computed, data.computed)
    return this
  }

  addPlugin(plugin: Method): this {
    this.store.plugins.push(plugin)
    return this
  }

  addModules(modules: ByName<object>): this {
    Object.assign(this.store.modules, modules)
    return this
  }

  setStrict(strict: boolean): this {
    this.store.strict = strict
    return this
  }

  /** Returns the options to pass to `createStore` or `new Vuex.Store`. */
  exportVuex(): WrappedStore {
    return { ...this.store, state: { ...this.store.state } }
  }

  /** Returns a component mixin with the computed properties. */
  exportMixin(): { computed: ByName<Method | Accessors> } {
    return { computed: { ...this.computed } }
  }
}
