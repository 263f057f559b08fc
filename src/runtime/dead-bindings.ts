// Warns of bindings that the child appears to ignore. The build does this for the children that it
// can read, and this file covers the others at run time. Call it only behind
// `process.env.NODE_ENV !== 'production'`, so that production bundles drop it.
import { warnOnce } from './dev'
import { isNearMiss } from './near-miss'
import type { Bindings, Member } from './types'

/** A description of a child component that is the same for Vue 2 and Vue 3. */
export interface ChildFacts {
  options: object
  /** The names of the child's props, in camel case. */
  props: string[]
  /** The prop that a plain `v-model` sets on the child. */
  modelProp: string
  /** The child's events, or undefined if it declares none. */
  emits?: string[]
}

/** Makes `userName` and `user-name` compare equal. */
const normalizeSpelling = (name: string): string => name.toLowerCase().replace(/-/g, '')

/**
 * Concatenates the source text of a component's functions, so that it can be searched for `.name`.
 * That works on minified code too, because minifiers keep property names.
 */
function functionTextOf(value: unknown, depth: number = 0): string {
  if (typeof value === 'function') return String(value)
  // A string, such as a `template`, uses bare names. A dot is put before each word to match them.
  if (typeof value === 'string') return value.replace(/\b(?=\w)/g, '.')
  if (typeof value !== 'object' || !value || depth > 4) return ''
  let code = ''
  // Skips the child's own children, and private fields such as `_Ctor`.
  for (const key in value)
    if (!/^(components|_\w+)$/.test(key)) code += functionTextOf(value[key as never], depth + 1)
  return code
}

export function warnOfDeadBindings(bindings: Bindings, members: Member[], child: ChildFacts): void {
  const { props, modelProp, emits } = child
  const code = normalizeSpelling(functionTextOf(child.options))
  // Without declared events, the code is searched for `update:name`, for an event name that is
  // computed (`'update:' + key`), and for listeners that are passed on.
  const mayEmit = (name: string): boolean =>
    emits
      ? emits.some((event) => normalizeSpelling(event) === `update:${name}`)
      : [name, '$', '"', "'"].some((end) => code.includes(`update:${end}`)) ||
        code.includes('$listeners')

  for (const { name, set, method } of members) {
    const bound = normalizeSpelling(name)
    const isProp = props.some((prop) => normalizeSpelling(prop) === bound)
    const isUnused = !isProp && !code.includes(`.${bound}`)
    const meant =
      isUnused &&
      bound.length > 3 &&
      props.find((prop) => isNearMiss(bound, normalizeSpelling(prop)))
    const isOtherModel = set && bound !== normalizeSpelling(modelProp) && props.includes(modelProp)
    if (meant) warnOnce(bindings, `the child has no prop "${name}". Did you mean "${meant}"?`)
    else if (isUnused && method && /^on[A-Z]/.test(name)) {
      const event = name[2].toLowerCase() + name.slice(3)
      warnOnce(
        bindings,
        `the child never uses "${name}". To call it at the event, write ON ${event}.`,
      )
    } else if (isOtherModel && (isProp ? !mayEmit(bound) : isUnused))
      warnOnce(
        bindings,
        `the child never writes "${name}". For its v-model, write AS ${modelProp}.`,
      )
    else if (!isProp && !bindings.forward && set?.modifiers?.lazy)
      warnOnce(bindings, `.lazy does nothing, as "${name}" is no prop of the child.`)
  }
}
