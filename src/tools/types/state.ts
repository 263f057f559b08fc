import type * as TS from 'typescript'
import type { StateNode } from '../../project/store/types'
import { nodeOf, parametersOf } from './functions'
import type { Round } from './functions'
import { definitionAt } from './program'

/** By `state path`, the type of each key: the declared one, else that of its first value. */
export function typesOfState({
  ts,
  parts,
  program,
  printer,
  shape,
  functions,
}: Round): Map<string, string> {
  const { checker } = program
  const types = new Map<string, string>()

  /** What a module's own getters and mutations say that they are given. */
  const declaredFor = (path: string[]): TS.Type[] =>
    functions
      .filter(({ handlers }) =>
        handlers.some((each) => each.kind !== 'actions' && each.path.join() === path.join()),
      )
      .flatMap((each) => {
        const node = nodeOf(ts, program, each)
        const [state] = node ? parametersOf(node) : []
        return state ? checker.getTypeAtLocation(state) : []
      })

  function typeOf(key: string, name: string, declared: TS.Type[]): string | undefined {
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
    // In TypeScript, `any` may be meant.
    return node && /jsx?$/.test(node.getSourceFile().fileName)
      ? shape.primitives.get(name)
      : undefined
  }

  function visit(module: StateNode, path: string[]): void {
    const declared = [...new Set(declaredFor(path))]
    for (const [key, child] of module) {
      const name = [...path, key].join('/')
      if (child) visit(child, [...path, key])
      else types.set(`state ${name}`, typeOf(key, name, declared) ?? 'any')
    }
  }
  visit(shape.state, [])
  return types
}
