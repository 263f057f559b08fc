// What the page and the frame tell each other. The page trusts none of it.
import type { Handler, PiniaKind } from '../../src/project/store/types'

export interface ModuleNames {
  path: string[]
  namespace: string | undefined
  keys: string[]
  handlers: [number, Handler][]
}

/** What running the store's file has shown. A function is known by its offset in that file. */
export interface StoreNames {
  vuex?: {
    modules: ModuleNames[]
    types: Record<'getters' | 'mutations' | 'actions', string[]>
    state: unknown
  }
  pinia: {
    id: string
    exportName: string
    names: [string, PiniaKind][]
    functions: [number, 'getters' | 'actions'][]
    state: unknown
  }[]
}

/** Each has the code of files as CommonJS, by their names. */
export type ToFrame = { is: 'store' | 'app'; modules: Record<string, string> }

export interface LogLine {
  kind: 'commit' | 'note' | 'warning'
  text: string
}

/** How many of the latest lines the log shows. */
export const KEPT_LINES = 200

export type FromFrame =
  | { is: 'ready' | 'mounted' }
  | { is: 'names'; names: StoreNames }
  | { is: 'log'; lines: LogLine[] }
  | { is: 'error'; text: string; stack: string; isEndless: boolean }

/** The function that each loop and function of the user's calls first. */
export const GUARD = '__stopIfEndless'
