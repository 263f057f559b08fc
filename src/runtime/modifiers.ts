// Implements `.trim`, `.number` and `.lazy` for a model that doesn't compile to Vue's `v-model`.
import type { Accessors, Host, Setter } from './types'

type Modifiers = NonNullable<Setter['modifiers']>

/** Applies `.trim` and `.number` in the same way as Vue does to a value that a component emits. */
function convert(given: unknown, { trim, number }: Modifiers): unknown {
  if (typeof given !== 'string') return given
  const text = trim ? given.trim() : given
  return number && !isNaN(parseFloat(text)) ? parseFloat(text) : text
}

/**
 * Takes `{ name: { get, set } }` with one entry, and returns it with a setter that applies
 * `modifiers`.
 */
export function modified(
  models: Record<string, Accessors>,
  modifiers: Modifiers,
): Record<string, Accessors> {
  const [[name, { get, set }]] = Object.entries(models)
  function write(this: Host, value: unknown): void {
    set!.call(this, convert(value, modifiers))
  }
  return { [name]: { get, set: Object.assign(write, { modifiers }) } }
}
