// Lets the Vuex store answer for the modules that are now Pinia stores. `vuex-asr migrate` wrote
// this file, and removes it once nothing needs Vuex. It reads members that are private to Vuex 3 and 4.
import { createPinia, setActivePinia } from 'pinia'
import type { Pinia, StoreGeneric } from 'pinia'
import { customRef, markRaw, toRaw, watch } from 'vue'

declare const process: { env: { NODE_ENV?: string } }
/**
 * `any`, in a form that linters accept. Vuex's types lack its private members, and some setups
 * can't import them.
 */
type Loose = ReturnType<typeof JSON.parse>
/** Maps each name in Vuex to the name of the Pinia store's member. */
type Members = Record<string, string>
type Moved = { store: StoreGeneric; keys: string[]; mutations: Members; actions: Members }

/** Set while a Vuex store is being created. `moved` is keyed by each module's initial state. */
let making: { pinia: Pinia; moved: Map<object, Moved> } | undefined
/** Lets a getter find its Pinia, since Vuex gives a getter the root state but not the store. */
const piniaByState = new WeakMap<object, Pinia>()
const reported = new Set<string>()
let isCallFromVuex = false
let hasMixin = false

/** Wraps a Vuex store's options. Each store then has its own Pinia, as `$pinia`, and installs it. */
export function withPinia<Options>(options: Options, pinia?: Pinia): Options {
  const { state, plugins } = options as Loose
  function firstState(): object {
    making = { pinia: pinia || createPinia(), moved: new Map() }
    return typeof state === 'function' ? state() : state
  }
  return { ...options, state: firstState, plugins: [connect].concat(plugins || []) }
}

/**
 * Makes a Vuex module that forwards to a Pinia store. `options` lists the getters, mutations and
 * actions to forward, each as a name or as `{ vuexName: 'piniaName' }`.
 */
export function bridged(useStore: (pinia: Pinia) => Loose, options: Loose = {}): Loose {
  const membersOf = (list: Loose): Members =>
    Object.assign(
      {},
      ...list.map((each: Loose) => (typeof each === 'string' ? { [each]: each } : each)),
    )
  const module = { ...options }
  const members: Record<string, Members> = {}
  for (const kind of ['getters', 'mutations', 'actions']) {
    members[kind] = Array.isArray(options[kind]) ? membersOf(options[kind]) : {}
    if (Array.isArray(options[kind])) module[kind] = {}
    for (const [name, member] of Object.entries(members[kind])) {
      module[kind][name] = function (this: Loose, _: unknown, payload: unknown, rootState: object) {
        const store = useStore(
          kind === 'getters' ? piniaByState.get(toRaw(rootState)) : this.$pinia,
        )
        report(`The ${kind.slice(0, -1)} "${name}" of "${store.$id}" was reached through Vuex.`)
        if (kind === 'getters') return store[member]
        isCallFromVuex = true
        try {
          return store[member](payload)
        } finally {
          isCallFromVuex = false
        }
      }
    }
  }
  module.state = () => {
    if (!making) throw new Error('[vuex-bridge] This module needs createStore(withPinia(options)).')
    const store = useStore(making.pinia)
    const { mutations, actions } = members
    // A state that is loaded from elsewhere may have a key with an action's name.
    const taken = [...Object.values(mutations), ...Object.values(actions)]
    const keys = Object.keys(store.$state).filter((key) => !taken.includes(key))
    making.moved.set(store.$state, { store, keys, mutations, actions })
    return store.$state
  }
  return module
}

/** Returns the Vuex store that forwards to a Pinia store. */
export const vuexStore = (store: Loose): Loose => store._bridge.vuex

/** Returns the Vuex action context of the module that forwards to a Pinia store. */
export function vuexContext(store: Loose): Loose {
  const { vuex, module } = store._bridge
  const { commit, dispatch, getters, state } = module.context
  // Reading the keys makes a calling getter run again when a module is registered, as in Vuex.
  Object.keys(vuex.state)
  return { commit, dispatch, getters, state, rootGetters: vuex.getters, rootState: vuex.state }
}

export const vuexGetter = (getter: (...args: Loose[]) => Loose) =>
  function (this: Loose): Loose {
    const { state, getters, rootState, rootGetters } = vuexContext(this)
    return getter(state, getters, rootState, rootGetters)
  }

export const vuexMutation = (mutation: (this: Loose, ...args: Loose[]) => unknown) =>
  function (this: Loose, payload?: Loose): void {
    mutation.call(vuexStore(this), this.$state, payload)
  }

export const vuexAction = (action: (this: Loose, ...args: Loose[]) => unknown) =>
  function (this: Loose, payload?: Loose): Promise<Loose> {
    return Promise.resolve(action.call(vuexStore(this), vuexContext(this), payload))
  }

function report(message: string): void {
  if (process.env.NODE_ENV !== 'development' || reported.has(message)) return
  reported.add(message)
  console.info(`[vuex-bridge] ${message}`)
}

/** Connects Vuex to Pinia. It must be the first plugin, since others may replace the state. */
function connect(vuex: Loose): void {
  const { pinia, moved } = making!
  const { replaceState } = vuex
  making = undefined
  vuex.$pinia = pinia
  // Pinia's writes are no commits, so strict mode would refuse them.
  vuex._committing = true
  piniaByState.set(toRaw(vuex.state), pinia)
  vuex.replaceState = (state: object) => {
    piniaByState.set(toRaw(state), pinia)
    replaceState.call(vuex, state)
  }
  function visit(module: Loose, path: string[]): void {
    const found = moved.get(module.state)
    if (found) shareState(vuex, module, found)
    if (found) tellSubscribers(vuex, vuex._modules.getNamespace(path), found)
    module.forEachChild((child: Loose, key: string) => visit(child, [...path, key]))
  }
  visit(vuex._modules.root, [])
  installWithVuex(vuex, pinia)
}

/** Makes a Pinia store use the Vuex module's current state object, so nothing is ever copied. */
function shareState(vuex: Loose, module: Loose, { store, keys }: Moved): void {
  Object.defineProperty(store, '_bridge', { value: markRaw({ vuex, module }), configurable: true })
  const state = { get: () => module.context.state, enumerable: true, configurable: true }
  const share = (all: object): object => Object.defineProperty(all, store.$id, state)
  watch(vuex.$pinia.state, share, { immediate: true, flush: 'sync' })
  for (const key of keys) {
    const set = (value: unknown): unknown => (module.context.state[key] = value)
    store[key] = customRef(() => ({ get: () => module.context.state[key], set }))
  }
}

/** Notifies Vuex's subscribers of the calls that are made directly on a Pinia store. */
function tellSubscribers(
  vuex: Loose,
  namespace: string,
  { store, mutations, actions }: Moved,
): void {
  store.$onAction(({ name: member, args: [payload], after, onError }) => {
    if (isCallFromVuex) return void (isCallFromVuex = false)
    const nameIn = (names: Members): Loose =>
      Object.keys(names).find((key) => names[key] === member)
    const event = { type: namespace + (nameIn(mutations) || nameIn(actions)), payload }
    function tell(hook: string, ...rest: unknown[]): void {
      try {
        for (const each of [...vuex._actionSubscribers]) {
          const hooks = typeof each === 'function' ? { before: each } : each
          if (hooks[hook]) hooks[hook](event, vuex.state, ...rest)
        }
      } catch (error) {
        console.error(error)
      }
    }
    if (nameIn(mutations))
      after(() => [...vuex._subscribers].forEach((each) => each(event, vuex.state)))
    if (!nameIn(actions)) return
    tell('before')
    after(() => tell('after'))
    onError((error) => tell('error', error))
  }, true)
}

function installWithVuex(vuex: Loose, pinia: Loose): void {
  const [installVuex, installPinia] = [vuex.install, pinia.install]
  if (installVuex) {
    pinia.install = (app: Loose) =>
      app.config.globalProperties.$pinia === pinia || installPinia(app)
    vuex.install = (app: Loose, key: unknown) => {
      installVuex.call(vuex, app, key)
      if (!app.config.globalProperties.$pinia) pinia.install(app)
    }
  } else if (!hasMixin) {
    hasMixin = true
    vuex._vm.constructor.mixin({
      beforeCreate(this: Loose) {
        if (this.$store && this.$store.$pinia) setActivePinia((this.$pinia = this.$store.$pinia))
      },
    })
  }
}
