// Converts the spellings of names, and resolves a tag's name to its component, as Vue 2 does.
import { hasOwn } from '../reactivity'
import type { Container } from '../reactivity'
import { cached } from '../remember'
import type { AsyncFactory, Constructor, Vue2Options } from './types'

// Vue 2 doesn't export its own `camelize` and `hyphenate`.
export const camelize = /* @__PURE__ */ cached((name) =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
)

export const hyphenate = /* @__PURE__ */ cached((name) =>
  name.replace(/\B([A-Z])/g, '-$1').toLowerCase(),
)

/** Returns `['text-input', 'textInput', 'TextInput']` for `text-input`. */
const spellingsOf = /* @__PURE__ */ cached((tag) => [tag, camelize(tag), camelize(`-${tag}`)])

/** Finds a registered component as Vue does: local names first, then the inherited global ones. */
function findComponent(registry: Container, tag: string): unknown {
  const names = spellingsOf(tag)
  for (const name of names) if (hasOwn(registry, name)) return registry[name]
  return registry[names[0]] || registry[names[1]] || registry[names[2]]
}

/**
 * Resolves a tag name or an options object to a constructor. An async child resolves to its
 * factory.
 */
export function resolveChild(
  child: unknown,
  { components, _base }: Vue2Options,
): Constructor | AsyncFactory | undefined {
  const found = typeof child === 'string' ? findComponent(components, child) : child
  if (!found) return undefined
  return typeof found === 'object' ? _base.extend(found) : (found as Constructor)
}
