// Reads the types of getters, payloads and action results. The type of a Vuex store doesn't keep
// them, so they are read from the AST node of each function.
import type * as TS from 'typescript'
import { toSlashes } from '../../project/files'
import type { Handler, StoreShape, TypeKind } from '../../project/store/types'
import type { Parts, TypedProgram, Syntax } from './engine'
import type { Printer } from './printer'
import { definitionAt, nodesAt } from './program'

/**
 * A function of the store. `handlers` are the getters, mutations and actions that it implements.
 */
export interface StoreFunction {
  file: string
  offset: number
  handlers: Handler[]
}

/**
 * One round of type inference: a TypeScript program of the store's files, and the tools to read it.
 */
export interface Round {
  ts: Syntax
  parts: Parts
  program: TypedProgram
  printer: Printer
  shape: StoreShape
  /** The store's functions, with their offsets in this program's texts. */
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
  // The offset is Babel's. In TypeScript's AST, a function starts at its `export` keyword.
  const [before = ''] =
    /export\s+(default\s+)?$/.exec(source?.text.slice(Math.max(offset - 30, 0), offset) ?? '') ?? []
  return [...nodesAt(source, offset), ...nodesAt(source, offset - before.length)].find(
    ts.isFunctionLike,
  )
}

export const parametersOf = ({ parameters }: TS.SignatureDeclaration): TS.ParameterDeclaration[] =>
  parameters.filter(({ name }) => name.getText() !== 'this')

/** Returns the type of a getter's value, or the signature of a mutation or an action. */
function typeOfHandler(
  round: Round,
  kind: TypeKind,
  node: TS.SignatureDeclaration,
  payloadAt: number,
): string {
  const { program, printer } = round
  const { checker } = program
  const result = checker.getSignatureFromDeclaration(node)!.getReturnType()
  if (kind === 'getters') return printer.value(result)
  const payload = payloadParameterOf(round, parametersOf(node)[payloadAt], node)
  return kind === 'mutations'
    ? `(${payload}) => void`
    : `(${payload}) => Promise<${printer.print(checker.getAwaitedType(result) ?? result)}>`
}

/** Returns a text such as `payload?: number`, from the parameter's annotation or default value. */
function payloadParameterOf(
  { ts, parts, program: { checker }, printer }: Round,
  node: TS.ParameterDeclaration | undefined,
  fn: TS.SignatureDeclaration,
): string {
  if (!node) return fn.parameters.some((each) => each.dotDotDotToken) ? 'payload?: any' : ''
  const byDefault = ts.isIdentifier(node.name) ? node.initializer : undefined
  const given = parts.hasType(node)
    ? checker.getTypeAtLocation(node)
    : byDefault &&
      checker.getWidenedType(checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(byDefault)))
  const type = given && !node.dotDotDotToken ? printer.value(given) : 'any'
  const isOptional = type === 'any' || checker.isOptionalParameter(node)
  return `payload${isOptional ? '?' : ''}: ${type}`
}

/**
 * Maps keys such as `getters cart/total` to their types. If several functions with different types
 * share a name, its type is `any`.
 */
export function typesOfFunctions(round: Round): Map<string, string> {
  const { ts, program, shape, functions } = round
  const types = new Map<string, string>()
  for (const each of functions) {
    const node = nodeOf(ts, program, each)
    for (const { kind, name } of node ? each.handlers : []) {
      const [id, type] = [`${kind} ${name}`, typeOfHandler(round, kind, node!, 1)]
      types.set(id, (types.get(id) ?? type) === type ? type : 'any')
    }
  }
  // A method of a class module takes the payload as its first parameter.
  for (const kind of ['getters', 'mutations', 'actions'] as const) {
    for (const [name, location] of shape.definitions[kind]) {
      const node = !types.has(`${kind} ${name}`) && definitionAt(ts, program, location)
      if (node && ts.isFunctionLike(node) && ts.isClassLike(node.parent))
        types.set(`${kind} ${name}`, typeOfHandler(round, kind, node, 0))
    }
  }
  return types
}
