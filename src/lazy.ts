import { createRequire } from 'node:module'

const load = createRequire(import.meta.url)

/** A package that is loaded on first use, as most builds never need most of them. */
export function lazy<Exports>(name: string): () => Exports {
  let exports: Exports | undefined
  return () => (exports ??= load(name) as Exports)
}
