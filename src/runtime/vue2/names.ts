import { hasOwn } from '../reactivity'
import type { Container } from '../reactivity'

// Vue 2 keeps its own versions of these private.
export const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

export const hyphenate = (name: string): string => name.replace(/\B([A-Z])/g, '-$1').toLowerCase()

const spellings = /* @__PURE__ */ Object.create(null) as Record<string, string[]>

/** Finds a registered component as Vue does: local names first, then the inherited global ones. */
export function findComponent(registry: Container, tag: string): unknown {
  const names = (spellings[tag] ??= [tag, camelize(tag), camelize(`-${tag}`)])
  return registry[
    names.find((name) => hasOwn(registry, name)) ?? names.find((name) => registry[name])!
  ]
}
