// `.trim`, `.number` and `.lazy`, for a model that the build can't write as a `v-model`.
import type { Accessors, Host, Setter } from './types'

type Modifiers = NonNullable<Setter['modifiers']>

/** As Vue does when a component emits the value. */
function convert(given: unknown, { trim, number }: Modifiers): unknown {
  if (typeof given !== 'string') return given
  const text = trim ? given.trim() : given
  return number && !isNaN(parseFloat(text)) ? parseFloat(text) : text
}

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
