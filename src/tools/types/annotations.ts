// Annotates the parameters of the store's getters and actions with types, in memory only, so that
// TypeScript can infer what those functions return.
import MagicString from 'magic-string'
import type * as TS from 'typescript'
import { quote } from '../../compiler/literals'
import type { Handler } from '../../project/store/types'
import { typeAt } from './binding-type'
import { nodeOf, parametersOf } from './functions'
import type { Round, StoreFunction } from './functions'

/**
 * Types for the `Draft` namespace that infer.ts builds. `In` is a table of names as a namespaced
 * module sees it, `Context` is an action's context, and `Result` is the result of a `dispatch`.
 */
export const DRAFT_HELPERS = `
type In<Table, Prefix extends string> = {
  [Name in keyof Table as Name extends \`\${Prefix}\${infer Rest}\` ? Rest : never]: Table[Name]
}
interface Context<Own, Prefix extends string> {
  state: Own, getters: In<Getters, Prefix>, rootState: State, rootGetters: Getters, commit: any
  dispatch<Name extends string>(name: Name, payload: any, options: { root: true }): Result<Name>
  dispatch<Name extends string>(name: Name, payload?: any): Result<\`\${Prefix}\${Name}\`>
  dispatch(...args: any[]): Promise<any>
}
type Result<Name> = Name extends keyof Actions
  ? Actions[Name] extends (payload: never) => Promise<infer Value> ? Promise<0 extends 1 & Actions[Name] ? any : Value> : Promise<any>
  : Promise<any>`

/** Returns the types of a function's parameters. They are unions if several modules share it. */
function parameterTypes(handlers: Handler[]): string[] {
  const union = (typeOf: (handler: Handler) => string): string =>
    [...new Set(handlers.map(typeOf))].join(' | ')
  const state = ({ path }: Handler): string => typeAt('Draft.State', path)
  const [{ kind }] = handlers
  if (kind === 'actions')
    return [union((each) => `Draft.Context<${state(each)}, ${quote(each.namespace)}>`)]
  const getters = union(({ namespace }) => `Draft.In<Draft.Getters, ${quote(namespace)}>`)
  return kind === 'getters' ? [union(state), getters, 'Draft.State', 'Draft.Getters'] : []
}

interface Annotation {
  start: number
  end: number
  text: string
}

/**
 * Returns the edit that gives a parameter `type`. A type that the user wrote is kept, unless it is
 * `any` or Vuex's `ActionContext`, which has untyped getters.
 */
function editFor(
  { ts, parts }: Round,
  node: TS.ParameterDeclaration,
  type: string,
): Annotation | undefined {
  const { name, parent } = node
  const isScript = /jsx?$/.test(node.getSourceFile().fileName)
  if (node.type && !isScript) {
    const isLoose = /^(any$|ActionContext\b)/.test(node.type.getText())
    return isLoose ? { start: node.type.getStart(), end: node.type.end, text: type } : undefined
  }
  if (node.dotDotDotToken || node.questionToken || parts.hasType(node)) return undefined
  const text = isScript ? `/** @type {${type}} */ ${name.getText()}` : `${name.getText()}: ${type}`
  // The parameter of `state => …` needs parentheses before it can have a type.
  const isBare = !parent.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken)
  return { start: name.getStart(), end: name.end, text: isBare ? `(${text})` : text }
}

/**
 * Returns the annotated texts of the files, and the functions with their offsets in those texts.
 */
export function annotate(round: Round): {
  texts: Map<string, string>
  functions: StoreFunction[]
} {
  const { ts, program, functions } = round
  const edits = new Map<string, Annotation[]>()
  for (const each of functions) {
    const node = nodeOf(ts, program, each)
    const types = parameterTypes(each.handlers)
    const own = (node ? parametersOf(node) : []).flatMap(
      (parameter, at) => (types[at] && editFor(round, parameter, types[at])) || [],
    )
    if (own.length) edits.set(each.file, [...(edits.get(each.file) ?? []), ...own])
  }
  const texts = new Map<string, string>()
  for (const [file, list] of edits) {
    const output = new MagicString(program.getSourceFile(file)!.text)
    for (const { start, end, text } of list) output.update(start, end, text)
    texts.set(file, output.toString())
  }
  const moved = ({ file, offset }: StoreFunction): number =>
    (edits.get(file) ?? [])
      .filter(({ end }) => end <= offset)
      .reduce((sum, { start, end, text }) => sum + text.length - (end - start), offset)
  return { texts, functions: functions.map((each) => ({ ...each, offset: moved(each) })) }
}
