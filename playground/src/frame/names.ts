// Reads the names from the real stores.
import { createPinia } from 'pinia'
import type { StoreDefinition } from 'pinia'
import { createApp } from 'vue'
import { TYPE_KINDS } from '../../../src/project/store/types'
import type { Handler, PiniaKind, TypeKind } from '../../../src/project/store/types'
import type { ModuleNames, StoreNames } from '../protocol'
import { offsetOf } from './guard'
import { toJson } from './json'

type Tables = Partial<Record<TypeKind, Record<string, { handler?: unknown }>>>

interface Module {
  state: object
  namespaced: boolean
  _children: Record<string, Module>
  _rawModule: Tables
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

const plain = (value: unknown): unknown => JSON.parse(toJson(value))

function modulesIn(module: Module, path: string[], outer: string): ModuleNames[] {
  const namespace = module.namespaced && path.length ? `${outer}${path.at(-1)}/` : undefined
  const prefix = namespace ?? outer
  const handlers = TYPE_KINDS.flatMap((kind) =>
    Object.entries(module._rawModule[kind] ?? {}).map(([key, fn]): [number, Handler] => [
      offsetOf(fn.handler ?? fn),
      { kind, name: prefix + key, namespace: prefix, path },
    ]),
  )
  return [
    { path, namespace, keys: Object.keys(module.state), handlers },
    ...Object.entries(module._children).flatMap(([name, child]) =>
      modulesIn(child, [...path, name], prefix),
    ),
  ]
}

function piniaNamesOf(exportName: string, use: StoreDefinition): StoreNames['pinia'][0] {
  // Only a plugin is shown a store's options.
  const tablesById = new Map<string, Tables>()
  const pinia = createPinia().use(({ store, options }) => {
    tablesById.set(store.$id, options as Tables)
  })
  createApp({}).use(pinia)
  const store = use(pinia)
  const kindOf = ([name, value]: [string, unknown]): [string, PiniaKind] => [
    name,
    name in store.$state ? 'state' : typeof value === 'function' ? 'actions' : 'writable getter',
  ]
  const names = Object.entries(store)
    .filter(([name]) => !/^[$_]/.test(name))
    .map(kindOf)
  const functions = (['getters', 'actions'] as const).flatMap((kind) =>
    Object.values(tablesById.get(store.$id)![kind] ?? {}).map((fn): [number, typeof kind] => [
      offsetOf(fn),
      kind,
    ]),
  )
  return { id: store.$id, exportName, names, functions, state: plain(store.$state) }
}

export function namesIn(exports: object): StoreNames {
  const store = vuexStoreIn(exports)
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
    pinia: Object.entries(exports)
      .filter(([, value]) => typeof value === 'function' && '$id' in value)
      .map(([exportName, use]) => piniaNamesOf(exportName, use as StoreDefinition)),
  }
}
