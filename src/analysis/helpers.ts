// Turns a name that is passed to a map helper, or to a library's helper, into lookups.
import type { StoreKind } from '../compiler/model'
import { adapterNamed } from '../project/store/adapters'
import { isKnown } from '../project/store/patterns'
import { UNKNOWN } from '../project/store/types'
import type { HelperKind } from './follow/reference'
import type { Lookup, Name, Namespace } from './lookup'

export function lookupsOf(
  kind: HelperKind,
  namespace: Namespace | undefined,
  name: Name,
): Lookup[] {
  const { span } = name
  if (kind === 'state') return [{ kind, namespace, keys: [name] }]
  // vuex-map-fields takes paths such as `rows[0].name`. Only the first key is checked.
  if (kind === 'fields')
    return [{ kind: 'state', namespace, keys: [{ text: name.text?.split(/[.[]/)[0], span }] }]
  if (typeof kind === 'string') return [{ kind, namespace, type: name }]
  return [lookupOfLibraryPath(kind, namespace, name)]
}

/**
 * A library's path, such as vuex-pathify's `cart/items`, may refer to several names in the store.
 */
function lookupOfLibraryPath(
  kind: Exclude<HelperKind, string>,
  namespace: Namespace | undefined,
  name: Name,
): Lookup {
  const { span } = name
  const written = (part: Name): string => part.text ?? part.pattern ?? UNKNOWN
  // End the namespace with a slash, unless it already ends in `/` or in vuex-pathify's `@`.
  const prefix = namespace ? written(namespace as Name).replace(/([^/@])$/, '$1/') : ''
  const nameOf = (text: string): Name => ({
    text: isKnown(text) ? text : undefined,
    pattern: text,
    span,
  })
  const toLookup = ([each, text]: [StoreKind, string]): Lookup =>
    each === 'state'
      ? { kind: each, keys: text.split('/').map(nameOf) }
      : { kind: each, type: nameOf(text) }
  const [first, ...others] = adapterNamed(kind.adapter)!.paths!(kind.paths, prefix + written(name))
  return { ...toLookup(first), or: others.map(toLookup) }
}
