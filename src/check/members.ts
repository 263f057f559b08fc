// What a member of a module, of the store or of its state is.
import type { Follower } from './follower'
import type { Name } from './lookup'
import { helperFrom, helperKindOf, STORE } from './reference'
import type { Reference } from './reference'

export function ofMember(
  references: Follower,
  outer: Reference | undefined,
  key: () => Name,
): Reference | undefined {
  if (!outer) return undefined
  const name = key()
  const { text } = name
  switch (outer.is) {
    case 'import': {
      if (text === undefined) return undefined
      const isStoreMember = /^(state|getters|commit|dispatch)$/.test(text)
      const value = isStoreMember
        ? references.surroundings.imported(outer.request, outer.steps)
        : undefined
      if (value?.is === 'store') return ofMember(references, STORE, key)
      // Behind an alias that we can't follow: its lookups count, as unchecked.
      if (value?.is === 'unresolved' && /store/i.test(outer.request)) {
        return ofMember(references, { is: 'store', namespace: { ...name, text: undefined } }, key)
      }
      return fromImport(references, outer.request, [...outer.steps, text])
    }
    case 'store': {
      const { namespace } = outer
      if (text === 'state') return { is: 'state', namespace, keys: [] }
      if (text === 'getters') return { is: 'getters', namespace }
      if (text === 'commit') return { is: 'sender', kind: 'mutations', namespace }
      if (text === 'dispatch') return { is: 'sender', kind: 'actions', namespace }
      if (namespace && text === 'rootState') return { is: 'state', keys: [] }
      if (namespace && text === 'rootGetters') return { is: 'getters' }
      const isPathify =
        !namespace && /^(get|set|copy)$/.test(text ?? '') && references.surroundings.usesPathify()
      return isPathify ? { is: 'helper', kind: text === 'set' ? 'set' : 'get' } : undefined
    }
    case 'state':
      return text !== undefined && text in Object.prototype
        ? undefined
        : { ...outer, keys: [...outer.keys, name] }
    case 'helpers': {
      const kind = helperKindOf(text)
      return kind && { is: 'helper', kind, namespace: outer.namespace }
    }
    default:
      return undefined
  }
}

export function fromImport(references: Follower, request: string, steps: string[]): Reference {
  const name = steps.at(-1)
  const alias = steps.length === 1 ? references.surroundings.alias(name!, request) : undefined
  return helperFrom(request, name) ?? alias ?? { is: 'import', request, steps }
}
