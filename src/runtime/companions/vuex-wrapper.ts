import type { Accessors, Host, Method } from '../types'

type Table<Value> = Record<string, Value>

export interface ObjectData {
  initialValue?: unknown
  /** A `get` and a `set` for the object itself, or computed properties by name. */
  computed?: Method | Partial<Accessors> | Table<Method | Accessors>
  state?: Table<unknown>
  getters?: Table<Method>
  mutations?: Table<Method>
  actions?: Table<Method>
}

export interface WrappedStore {
  state: Table<unknown>
  getters: Table<Method>
  mutations: Table<Method>
  actions: Table<Method>
  plugins: Method[]
  modules: Table<object>
  strict: boolean
}

/** Writes the state, getter, mutation, action and computed property of each value for you. */
export class VuexWrapper {
  private readonly computed: Table<Method | Accessors> = {}
  private readonly store: WrappedStore = {
    state: {},
    getters: {},
    mutations: {},
    actions: {},
    plugins: [],
    modules: {},
    strict: false,
  }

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
      getters: { [getter]: (state: Table<unknown>) => state[name] },
      mutations: { [mutation]: (state: Table<unknown>, value: unknown) => (state[name] = value) },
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

  addModules(modules: Table<object>): this {
    Object.assign(this.store.modules, modules)
    return this
  }

  setStrict(strict: boolean): this {
    this.store.strict = strict
    return this
  }

  exportVuex(): WrappedStore {
    return { ...this.store, state: { ...this.store.state } }
  }

  exportMixin(): { computed: Table<Method | Accessors> } {
    return { computed: { ...this.computed } }
  }
}
