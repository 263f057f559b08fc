import { array, object, slice } from '../../../syntax/code'
import type { Code } from '../../../syntax/code'
import type { MappedExpression } from '../../analyze/types'
import { key, memberChain, quote } from '../../literals'
import { keysOf, typeOf } from '../../model'
import type { StoreKind } from '../../model'
import type { NameAllocator } from '../names'
import type { FixedBinding } from './types'

const HELPER_BY_KIND: Record<StoreKind, string> = {
  state: 'mapState',
  getters: 'mapGetters',
  mutations: 'mapMutations',
  actions: 'mapActions',
}

const expressionCodeOf = ({ code }: MappedExpression): Code =>
  typeof code === 'string' ? code : slice(code)

/**
 * Whether an entry can go to the map helper of its own kind. `mapState` and `mapMutations` take
 * functions as Vuex 1 wrote them, but functions under getters and actions need `vuex1Call`.
 */
const isDirect = ({ kind, holds }: MappedExpression): boolean =>
  holds === 'name' || kind === 'state' || kind === 'mutations'

/** Writes calls of Vuex's map helpers. */
export class MapHelpers {
  constructor(private readonly names: NameAllocator) {}

  /** Returns the fewest helper calls that cover all the entries of one kind. */
  calls(kind: StoreKind, bindings: FixedBinding[], expressions: MappedExpression[]): Code[] {
    const at = (place: MappedExpression['place']): MappedExpression[] =>
      expressions.filter((expression) => expression.place === place)
    const items = at('item').map(expressionCodeOf)
    const properties = at('property').filter(isDirect).map(expressionCodeOf)
    const others = at('property').filter((expression) => !isDirect(expression))

    const areUnrenamed =
      kind !== 'state' && bindings.every(({ name, target }) => name === typeOf(target.path))
    if (areUnrenamed) items.unshift(...bindings.map(({ name }) => quote(name)))
    else properties.unshift(...bindings.map((binding) => this.entryOf(binding)))

    const calls: Code[] = []
    if (items.length) calls.push(this.call(kind, array(items)))
    if (properties.length) calls.push(this.call(kind, object(properties)))
    if (others.length) {
      const areFunctions = others.every(({ holds }) => holds === 'function')
      calls.push(this.vuex1Call(kind, object(others.map(expressionCodeOf)), areFunctions))
    }
    for (const whole of at('whole')) {
      calls.push(
        isDirect(whole)
          ? this.call(kind, expressionCodeOf(whole))
          : this.vuex1Call(kind, expressionCodeOf(whole), false),
      )
    }
    return calls
  }

  private entryOf({ name, target: { kind, path } }: FixedBinding): string {
    const value =
      kind === 'state'
        ? `(state) => ${memberChain('state', keysOf(path), this.names.hasOldParser)}`
        : quote(typeOf(path))
    return `${key(name)}: ${value}`
  }

  private call(kind: StoreKind, argument: Code): Code {
    return [this.names.helper(HELPER_BY_KIND[kind], 'vuex'), '(', argument, ')']
  }

  /** Maps getters or actions that are, or may be, functions in the style of Vuex 1. */
  private vuex1Call(kind: StoreKind, argument: Code, areFunctions: boolean): Code {
    const through = (helper: string): Code => [this.names.helper(helper), '(', argument, ')']
    if (kind === 'actions') return this.call(kind, through('vuex1Actions'))
    return this.call('state', areFunctions ? argument : through('vuex1Getters'))
  }
}
