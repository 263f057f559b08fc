// Writes the type of a binding as TypeScript code that refers to the generated `VuexAsr` types.
import { member, pathKey, quote } from '../../compiler/literals'
import { isFixedSegment, keyOf, targetsOf } from '../../compiler/model'
import type { Binding, Segment, BindingTarget } from '../../compiler/model'

/** Returns the type of a variable or a member of the component whose template has the binder. */
export type TypeOfName = (name: string) => string

const TYPE_BY_KIND = { getters: 'Getter', mutations: 'Mutation', actions: 'Action' }
/** Matches a name and its members, such as `row.user?.id`, but not `this` or a literal. */
const MEMBERS = /^(?!(this|true|false|null)\b)[A-Za-z_$][\w$]*(\??\.[\w$]+)*$/

export const typeOfBinding = ({ source }: Binding, typeOfName: TypeOfName): string =>
  targetsOf(source)
    .map((target) => typeOfTarget(target, typeOfName))
    .join(' | ')

/**
 * Returns the type of an expression such as `row.id`. Returns undefined for anything more than a
 * name and its members, because a type can't express that.
 */
export function typeOfExpression(code: string, typeOfName: TypeOfName): string | undefined {
  if (!MEMBERS.test(code.trim())) return undefined
  const [name, ...keys] = code.trim().split(/\??\./)
  return `VuexAsr.At<${typeOfName(name)}, [${keys.map(quote).join(', ')}]>`
}

/** Returns an indexed access type, such as `State['a']['b']`. */
export const typeAt = (type: string, keys: string[]): string =>
  type + keys.map((key) => member(key).replace(/^\.(.*)/, "['$1']")).join('')

/** Returns a string literal type, or a template literal type if some parts are expressions. */
function typeOfText(parts: Segment['parts'], typeOfName: TypeOfName): string {
  if (parts.every((part) => typeof part === 'string')) return quote(parts.join(''))
  const pieces = parts.map((part) =>
    typeof part === 'string'
      ? part.replace(/[`\\$]/g, '\\$&')
      : `\${(${typeOfExpression(part.expression, typeOfName) ?? 'string'}) & (string | number)}`,
  )
  return `\`${pieces.join('')}\``
}

function typeOfSegment(segment: Segment, typeOfName: TypeOfName): string {
  const { parts, role } = segment
  const [part] = parts
  if (isFixedSegment(segment)) return pathKey(keyOf(segment))
  if (parts.length > 1 || typeof part === 'string') return typeOfText(parts, typeOfName)
  const fallback = role === 'index' ? 'number' : 'string'
  return typeOfExpression(part.expression, typeOfName) ?? fallback
}

function typeOfTarget({ kind, path: { segments } }: BindingTarget, typeOfName: TypeOfName): string {
  const keys = (list: Segment[]): string =>
    `[${list.map((segment) => typeOfSegment(segment, typeOfName)).join(', ')}]`
  if (kind === 'state') return `VuexAsr.StateAt<${keys(segments)}>`
  if (kind === 'pass')
    return `VuexAsr.At<${typeOfName(keyOf(segments[0]))}, ${keys(segments.slice(1))}>`
  const name = segments.flatMap(({ parts }, at) => (at ? ['/', ...parts] : parts))
  return `VuexAsr.${TYPE_BY_KIND[kind]}<${typeOfText(name, typeOfName)}>`
}
