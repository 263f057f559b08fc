import { createRequire } from 'node:module'
import type * as Dom from '@vue/compiler-dom'

let dom: typeof Dom | undefined

/** Vue's template compiler, loaded on first use. */
export const vueCompiler = (): typeof Dom =>
  (dom ??= createRequire(import.meta.url)('@vue/compiler-dom') as typeof Dom)
