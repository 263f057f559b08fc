import type * as TS from 'typescript'
import type { StateNode } from '../../project/store/types'
import { nodeOf, parametersOf } from './functions'
import type { Round } from './functions'
import { definitionAt } from './program'

/**
 * Returns the types of the `state` parameter in the getters and mutations of the module at `path`.
 */
function declaredStateTypesOf({ ts, program, functions }: Round, path: string[]): TS.Type[] {
  return functions
    .filter(({ handlers }) =>
      handlers.some((each) => each.kind !== 'actions' && each.path.join() === path.join()),
    )
    .flatMap((each) => {
      const node = nodeOf(ts, program, each)
      const [state] = node ? parametersOf(node) : []
      return state ? program.checker.getTypeAtLocation(state) : []
    })
}

/**
 * Returns the type of the state key `key`, whose full path is `name`. It takes the first type other
 * than `any` from the `declared` state types, the state literal's expected type, and the initial
 * value.
 */
function typeOfStateKey(
  { ts, parts, program, printer, shape }: Round,
  key: string,
  name: string,
  declared: TS.Type[],
): string | undefined {
  const { checker } = program
  const node = definitionAt(ts, program, shape.definitions.state.get(name))
  const literal = node && ts.isObjectLiteralExpression(node.parent) ? node.parent : undefined
  const expected = literal && checker.getContextualType(literal)
  const isUnion = expected && expected.flags & ts.TypeFlags.Union
  const holders = [...declared, ...(isUnion ? parts.members(expected) : [expected])]
  const candidates = holders.flatMap((holder) => {
    const symbol = holder?.getProperty(key)
    return symbol ? checker.getTypeOfSymbol(symbol) : []
  })
  if (node) candidates.push(checker.getWidenedType(checker.getTypeAtLocation(node.name ?? node)))
  for (const candidate of candidates) {
    const text = printer.value(candidate)
    if (text !== 'any') return text
  }
  // In JavaScript, fall back on the value that the key had when the store was run. In TypeScript,
  // `any` may be intended.
  return node && /jsx?$/.test(node.getSourceFile().fileName)
    ? shape.primitives.get(name)
    : undefined
}

/** Maps keys such as `state cart/items` to their types. */
export function typesOfState(round: Round): Map<string, string> {
  const types = new Map<string, string>()
  function visit(module: StateNode, path: string[]): void {
    const declared = [...new Set(declaredStateTypesOf(round, path))]
    for (const [key, child] of module) {
      const name = [...path, key].join('/')
      if (child) visit(child, [...path, key])
      else types.set(`state ${name}`, typeOfStateKey(round, key, name, declared) ?? 'any')
    }
  }
  visit(round.shape.state, [])
  return types
}
