// Reads the names from the real stores.
import { createPinia } from 'pinia'
import type { StoreDefinition } from 'pinia'
import type { PiniaKind } from '../../../src/shape/types'
import type { ModuleNames, StoreNames } from '../protocol'

interface Module {
  state: object
  namespaced: boolean
  _children: Record<string, Module>
}

export interface VuexStore {
  state: object
  getters: object
  _mutations: object
  _actions: object
  _modules: { root: Module }
  install(): void
  subscribe(listener: (mutation: { type: string; payload: unknown }) => void): void
}

export const vuexStoreIn = (exports: object): VuexStore | undefined =>
  Object.values(exports).find(
    (value: Partial<VuexStore> | undefined) => value?._modules,
  ) as VuexStore

const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value))

function modulesIn(module: Module, path: string[], outer: string): ModuleNames[] {
  const namespace = module.namespaced && path.length ? `${outer}${path.at(-1)}/` : undefined
  return [
    { path, namespace, keys: Object.keys(module.state) },
    ...Object.entries(module._children).flatMap(([name, child]) =>
      modulesIn(child, [...path, name], namespace ?? outer),
    ),
  ]
}

export function namesIn(exports: object): StoreNames {
  const store = vuexStoreIn(exports)
  const uses = Object.entries(exports).filter(
    ([, value]) => typeof value === 'function' && '$id' in value,
  )
  return {
    vuex: store && {
      modules: modulesIn(store._modules.root, [], ''),
      types: {
        getters: Object.keys(store.getters),
        mutations: Object.keys(store._mutations),
        actions: Object.keys(store._actions),
      },
      state: plain(store.state),
    },
    pinia: (uses as [string, StoreDefinition][]).map(([exportName, use]) => {
      const own = use(createPinia())
      const kindOf = ([name, value]: [string, unknown]): [string, PiniaKind] => [
        name,
        name in own.$state ? 'state' : typeof value === 'function' ? 'actions' : 'writable getter',
      ]
      const names = Object.entries(own)
        .filter(([name]) => !/^[$_]/.test(name))
        .map(kindOf)
      return { id: own.$id, exportName, names, state: plain(own.$state) }
    }),
  }
}
