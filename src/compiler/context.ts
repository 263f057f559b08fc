export type VueVersion = 2 | 3

/** What the compiler asks of the store. Both are asked only when a binding needs them. */
export interface StoreKnowledge {
  /** Where a path's modules keep their state, which differs below a plain module. */
  statePathOf(modules: string[], key: string | undefined): string[]
  configAt(keys: string[]): { entries: unknown[] } | { reason: string }
}

export interface CompileContext {
  version: VueVersion
  parentModulePath: string[]
  store: StoreKnowledge
  /** The text that a block's `src` names, if it can be had. */
  readSrc(request: string): string | undefined
  /** Set for a script that is the `<script src>` or the extracted block of a component. */
  isComponentScript?: boolean
}
