// Vue 2 keeps its own versions of these private.
export const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

export const hyphenate = (name: string): string => name.replace(/\B([A-Z])/g, '-$1').toLowerCase()

const spellings = /* @__PURE__ */ new Map<string, string[]>()

/** Finds a registered component as Vue does: local names first, then the inherited global ones. */
export function findComponent(registry: Record<string, unknown>, tag: string): unknown {
  let names = spellings.get(tag)
  if (!names) {
    const camel = camelize(tag)
    spellings.set(tag, (names = [tag, camel, camel.charAt(0).toUpperCase() + camel.slice(1)]))
  }
  for (const name of names) {
    if (Object.prototype.hasOwnProperty.call(registry, name)) return registry[name]
  }
  return registry[names[0]] || registry[names[1]] || registry[names[2]]
}
