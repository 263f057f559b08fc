// The type of a binding, as text that refers to the store's types.
import { member, pathKey, quote } from '../../compiler/literals'
import { isFixedSegment, keyOf, targetsOf } from '../../compiler/model'
import type { Binding, Segment, BindingTarget } from '../../compiler/model'

/** The type of a variable or a member of the component that has the tag. */
export type TypeOfName = (name: string) => string

const TYPE_BY_KIND = { getters: 'Getter', mutations: 'Mutation', actions: 'Action' }
const MEMBERS = /^(?!(this|true|false|null)\b)[A-Za-z_$][\w$]*(\??\.[\w$]+)*$/

export const typeOfBinding = ({ source }: Binding, typeOfName: TypeOfName): string =>
  targetsOf(source)
    .map((target) => typeOfTarget(target, typeOfName))
    .join(' | ')

/** Only a name and its members can be asked for their type without being run. */
export function typeOfExpression(code: string, typeOfName: TypeOfName): string | undefined {
  if (!MEMBERS.test(code.trim())) return undefined
  const [name, ...keys] = code.trim().split(/\??\./)
  return `VuexAsr.At<${typeOfName(name)}, [${keys.map(quote).join(', ')}]>`
}

/** `State['a']['b']` */
export const typeAt = (type: string, keys: string[]): string =>
  type + keys.map((key) => member(key).replace(/^\.(.*)/, "['$1']")).join('')

function typeOfTarget({ kind, path: { segments } }: BindingTarget, typeOfName: TypeOfName): string {
  const textOf = (parts: Segment['parts']): string => {
    if (parts.every((part) => typeof part === 'string')) return quote(parts.join(''))
    const pieces = parts.map((part) =>
      typeof part === 'string'
        ? part.replace(/[`\\$]/g, '\\$&')
        : `\${(${typeOfExpression(part.expression, typeOfName) ?? 'string'}) & (string | number)}`,
    )
    return `\`${pieces.join('')}\``
  }
  const keyType = (segment: Segment): string => {
    const [part] = segment.parts
    if (isFixedSegment(segment)) return pathKey(keyOf(segment))
    if (segment.parts.length > 1 || typeof part === 'string') return textOf(segment.parts)
    const unknown = segment.role === 'index' ? 'number' : 'string'
    return typeOfExpression(part.expression, typeOfName) ?? unknown
  }
  const keys = (list: Segment[]): string => `[${list.map(keyType).join(', ')}]`
  if (kind === 'state') return `VuexAsr.StateAt<${keys(segments)}>`
  if (kind === 'pass')
    return `VuexAsr.At<${typeOfName(keyOf(segments[0]))}, ${keys(segments.slice(1))}>`
  const name = segments.flatMap(({ parts }, at) => (at ? ['/', ...parts] : parts))
  return `VuexAsr.${TYPE_BY_KIND[kind]}<${textOf(name)}>`
}
