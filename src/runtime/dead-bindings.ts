// Warns of bindings that a child which the build couldn't read is seen to ignore.
// Call this only behind `process.env.NODE_ENV !== 'production'`, so that it is shaken out.
import { warnOnce } from './dev'
import { isNearMiss } from './near-miss'
import type { Bindings, Member } from './types'

/** What each version of Vue tells of a child. */
export interface ChildFacts {
  options: object
  /** In camel case. */
  props: string[]
  modelProp: string
  /** Its events, if it declares them. */
  emits?: string[]
}

const squash = (name: string): string => name.toLowerCase().replace(/-/g, '')

/** The text of a component's functions. A minifier leaves the names of members as they are. */
function functionTextOf(value: unknown, depth: number = 0): string {
  if (typeof value === 'function') return String(value)
  if (typeof value === 'string') return value.replace(/\b(?=\w)/g, '.')
  if (typeof value !== 'object' || !value || depth > 4) return ''
  let code = ''
  for (const key in value)
    if (!/^(components|_\w+)$/.test(key)) code += functionTextOf(value[key as never], depth + 1)
  return code
}

export function warnOfDeadBindings(bindings: Bindings, members: Member[], child: ChildFacts): void {
  const { props, modelProp, emits } = child
  const code = squash(functionTextOf(child.options))
  const mayEmit = (name: string): boolean =>
    emits
      ? emits.some((event) => squash(event) === `update:${name}`)
      : [name, '$', '"', "'"].some((end) => code.includes(`update:${end}`)) ||
        code.includes('$listeners')

  for (const { name, set, method } of members) {
    const bound = squash(name)
    const isProp = props.some((prop) => squash(prop) === bound)
    const isUnused = !isProp && !code.includes(`.${bound}`)
    const meant =
      isUnused && bound.length > 3 && props.find((prop) => isNearMiss(bound, squash(prop)))
    const isOtherModel = set && bound !== squash(modelProp) && props.includes(modelProp)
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
