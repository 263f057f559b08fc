// The interfaces `Namespaces` and `Configs`, which only the types of binders use.
import { addTo } from '../../collections'
import { readConfigs } from '../../compiler/analyze/config'
import type { StoreKnowledge } from '../../compiler/context'
import { key } from '../../compiler/literals'
import { AsrError } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import { isKnown } from '../../project/store/patterns'
import type { StateNode, StoreShape } from '../../project/store/types'
import { placeText } from '../../syntax/text'
import { typeAt, typeOfBinding } from './binding-type'
import { block, nested } from './tables'
import type { Line } from './tables'

/**
 * Maps namespaces to their state where the two paths differ. That happens below a module that isn't
 * namespaced: the namespace `cart/` may have its state at `shop.cart`.
 */
export function namespacesOf({ namespaces }: StoreShape): Line[] {
  const ways = new Map<string, string[]>()
  for (const [namespace, path] of namespaces) {
    if (!isKnown(namespace) || namespace === `${path.join('/')}/`) continue
    const [first, ...others] = namespace.slice(0, -1).split('/')
    addTo(ways, first, nested(others, typeAt('State', path)))
  }
  const lines = Array.from(ways, ([name, types]) => ({
    text: `${key(name)}: ${types.join(' & ')}`,
  }))
  return block('interface Namespaces', lines)
}

/** Lists the bindings of each state key whose value is a valid array for `asr-bind-config`. */
export function configsOf(shape: StoreShape, store: StoreKnowledge): Line[] {
  const pathsIn = (module: StateNode, above: string[]): string[][] =>
    [...module].flatMap(([name, child]) =>
      child ? pathsIn(child, [...above, name]) : [[...above, name]],
    )
  const lines = pathsIn(shape.state, []).flatMap((path) => {
    const text = path.join('/')
    if (!isKnown(text) || shape.primitives.has(text)) return []
    try {
      const source = new Source('', text)
      const bindings = readConfigs({ source, store }, placeText(text, 0, text.length))
      const members = bindings.map((each) => ({
        text: `${key(each.name)}: ${typeOfBinding(each, () => 'any')}`,
      }))
      // The first binding is the array itself.
      return bindings.length > 1 ? block(`${key(text)}:`, members) : []
    } catch (error) {
      if (error instanceof AsrError) return []
      throw error
    }
  })
  return block('interface Configs', lines)
}
