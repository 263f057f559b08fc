// The types of getters, payloads and results. A store's own type has lost them, but its nodes haven't.
import type * as TS from 'typescript'
import { toSlashes } from '../../project/files'
import type { Handler, StoreShape, TypeKind } from '../../project/store/types'
import type { Parts, TypedProgram, Syntax } from './engine'
import type { Printer } from './printer'
import { definitionAt, nodesAt } from './program'

/** A function of the store, and all that it serves as. */
export interface StoreFunction {
  file: string
  offset: number
  handlers: Handler[]
}

/** One program of the store's files, and what its types are read with. */
export interface Round {
  ts: Syntax
  parts: Parts
  program: TypedProgram
  printer: Printer
  shape: StoreShape
  /** With their offsets in this program. */
  functions: StoreFunction[]
}

export const functionsOf = ({ handlers }: StoreShape): StoreFunction[] =>
  [...handlers].flatMap(([file, inFile]) =>
    Array.from(inFile, ([offset, handlers]) => ({ file: toSlashes(file), offset, handlers })),
  )

export function nodeOf(
  ts: Syntax,
  program: TypedProgram,
  { file, offset }: StoreFunction,
): TS.SignatureDeclaration | undefined {
  const source = program.getSourceFile(file)
  // To TypeScript, an `export` is a part of the function.
  const [before = ''] =
    /export\s+(default\s+)?$/.exec(source?.text.slice(Math.max(offset - 30, 0), offset) ?? '') ?? []
  return [...nodesAt(source, offset), ...nodesAt(source, offset - before.length)].find(
    ts.isFunctionLike,
  )
}

export const parametersOf = ({ parameters }: TS.SignatureDeclaration): TS.ParameterDeclaration[] =>
  parameters.filter(({ name }) => name.getText() !== 'this')

/** By `kind name`, the type. A name that several functions serve has none. */
export function typesOfFunctions({
  ts,
  parts,
  program,
  printer,
  shape,
  functions,
}: Round): Map<string, string> {
  const { checker } = program

  function typeOf(kind: TypeKind, node: TS.SignatureDeclaration, payloadAt: number): string {
    const result = checker.getSignatureFromDeclaration(node)!.getReturnType()
    if (kind === 'getters') return printer.value(result)
    const payload = payloadOf(parametersOf(node)[payloadAt], node)
    return kind === 'mutations'
      ? `(${payload}) => void`
      : `(${payload}) => Promise<${printer.print(checker.getAwaitedType(result) ?? result)}>`
  }

  function payloadOf(
    node: TS.ParameterDeclaration | undefined,
    fn: TS.SignatureDeclaration,
  ): string {
    if (!node) return fn.parameters.some((each) => each.dotDotDotToken) ? 'payload?: any' : ''
    const byDefault = ts.isIdentifier(node.name) ? node.initializer : undefined
    const given = parts.hasType(node)
      ? checker.getTypeAtLocation(node)
      : byDefault &&
        checker.getWidenedType(
          checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(byDefault)),
        )
    const type = given && !node.dotDotDotToken ? printer.value(given) : 'any'
    const isOptional = type === 'any' || checker.isOptionalParameter(node)
    return `payload${isOptional ? '?' : ''}: ${type}`
  }

  const types = new Map<string, string>()
  for (const each of functions) {
    const node = nodeOf(ts, program, each)
    for (const { kind, name } of node ? each.handlers : []) {
      const [id, type] = [`${kind} ${name}`, typeOf(kind, node!, 1)]
      types.set(id, (types.get(id) ?? type) === type ? type : 'any')
    }
  }
  // A decorated class's methods are given the payload alone.
  for (const kind of ['getters', 'mutations', 'actions'] as const) {
    for (const [name, location] of shape.definitions[kind]) {
      const node = !types.has(`${kind} ${name}`) && definitionAt(ts, program, location)
      if (node && ts.isFunctionLike(node) && ts.isClassLike(node.parent))
        types.set(`${kind} ${name}`, typeOf(kind, node, 0))
    }
  }
  return types
}
