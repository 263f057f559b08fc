import { createRequire } from 'node:module'

const load = createRequire(import.meta.url)

/**
 * Returns a function that loads the package on its first call. Most builds never need most of our
 * dependencies, and loading them takes time.
 */
export function lazy<Exports>(name: string): () => Exports {
  let exports: Exports | undefined
  return () => (exports ??= load(name) as Exports)
}
