// What the page and the frame tell each other. The page trusts none of it.
import type { PiniaKind } from '../../src/shape/types'

export interface ModuleNames {
  path: string[]
  namespace: string | undefined
  keys: string[]
}

/** What running the store's file has shown. */
export interface StoreNames {
  vuex?: {
    modules: ModuleNames[]
    types: Record<'getters' | 'mutations' | 'actions', string[]>
    state: unknown
  }
  pinia: { id: string; exportName: string; names: [string, PiniaKind][]; state: unknown }[]
}

/** Each has the code of files as CommonJS, by their names. */
export type ToFrame = { is: 'store' | 'app'; modules: Record<string, string> }

export type FromFrame =
  { is: 'ready' } | { is: 'names'; names: StoreNames } | { is: 'commit' | 'problem'; text: string }
