// Reads a component's options from TypeScript's AST, which the language tools already have, and
// which tolerates half-typed code. Under vue-tsc, its nodes have no methods and its identifiers
// have no `text`.
import type * as TS from 'typescript'
import type { TypeScript } from '../../project/files/peers'
import type { SfcBlocks, ScriptBlock } from './types'

export class ComponentOptionsNode {
  private constructor(
    private readonly ts: TypeScript,
    readonly block: ScriptBlock,
    readonly object: TS.ObjectLiteralExpression,
    /** The call of `defineComponent`, if that is the default export. */
    readonly call?: TS.CallExpression,
  ) {}

  /** Returns the options objects of the default export and of `defineOptions`. */
  static of(ts: TypeScript, { script, scriptSetup }: SfcBlocks): ComponentOptionsNode[] {
    return [script, scriptSetup].flatMap((block) =>
      (block?.ast.statements ?? []).flatMap((statement) => {
        const isMacro =
          ts.isExpressionStatement(statement) &&
          ts.isCallExpression(statement.expression) &&
          identifierTextOf(statement.expression.expression) === 'defineOptions'
        const object =
          (isMacro || ts.isExportAssignment(statement)) &&
          objectIn(ts, block!.ast, statement.expression)
        if (!object) return []
        const { expression } = statement as TS.ExportAssignment
        const call = !isMacro && ts.isCallExpression(expression) ? expression : undefined
        return new ComponentOptionsNode(ts, block!, object, call)
      }),
    )
  }

  get(name: string): TS.ObjectLiteralElementLike | undefined {
    return this.object.properties.find((property) => identifierTextOf(property.name) === name)
  }

  valueOf(name: string): TS.Node | undefined {
    const property = this.get(name)
    return property && 'initializer' in property ? property.initializer : property
  }

  textOf({ pos, end }: TS.Node): string {
    return this.block.content.slice(pos, end)
  }

  /**
   * Returns the object literals that an option's value may be, or may return if it is a function.
   */
  objectsOf(name: string): TS.ObjectLiteralExpression[] {
    const { ts } = this
    const value = this.valueOf(name)
    const results: TS.Node[] = []
    const visit = (node: TS.Node): void => {
      if (ts.isReturnStatement(node) && node.expression) results.push(node.expression)
      else if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit)
    }
    const { body = value } = (value ?? {}) as { body?: TS.Node }
    if (body && ts.isBlock(body)) visit(body)
    else if (body) results.push(body)
    return results.flatMap((node) => objectLiteralsIn(ts, node))
  }

  itemsOf(name: string): readonly TS.Node[] | undefined {
    const value = this.valueOf(name)
    return value && this.ts.isArrayLiteralExpression(value) ? value.elements : undefined
  }

  /** The names that the component declares itself, as the code of types such as `"title"`. */
  get ownNames(): string[] {
    const keys = ['props', 'data', 'computed', 'methods', 'setup']
      .flatMap((option) => this.objectsOf(option))
      .flatMap(({ properties }) => properties.map(({ name }) => name))
    const bases = [...(this.itemsOf('mixins') ?? []), this.valueOf('extends')]
    const props = this.valueOf('props')
    const isVariable = (node: TS.Node | undefined): node is TS.Identifier =>
      !!node && this.ts.isIdentifier(node)
    return [
      ...[...keys, ...(this.itemsOf('props') ?? [])]
        .flatMap((key) => identifierTextOf(key) ?? [])
        .map((name) => JSON.stringify(name)),
      ...bases
        .filter(isVariable)
        .map((base) => `VuexAsr.NamesOf<typeof ${identifierTextOf(base)}>`),
      ...[props].filter(isVariable).map((variable) => `keyof typeof ${identifierTextOf(variable)}`),
    ]
  }
}

/** Returns the text of an identifier or a string. TypeScript escapes `__name` as `___name`. */
export const identifierTextOf = (node: TS.Node | undefined): string | undefined =>
  ((node as TS.Identifier)?.escapedText as string)?.replace(/^___/, '__') ??
  (node as TS.StringLiteral)?.text

const isWrapper = (ts: TypeScript, node: TS.Node): node is TS.ParenthesizedExpression =>
  ts.isParenthesizedExpression(node) ||
  node.kind === ts.SyntaxKind.AsExpression ||
  node.kind === ts.SyntaxKind.SatisfiesExpression

/** Finds the object literal behind `node`, through casts, calls and top-level variables. */
function objectIn(
  ts: TypeScript,
  file: TS.SourceFile,
  node: TS.Node | undefined,
  depth: number = 0,
): TS.ObjectLiteralExpression | undefined {
  if (!node || depth > 9) return undefined
  if (ts.isObjectLiteralExpression(node)) return node
  if (isWrapper(ts, node)) return objectIn(ts, file, node.expression, depth + 1)
  if (ts.isCallExpression(node)) return objectIn(ts, file, node.arguments[0], depth + 1)
  return objectIn(ts, file, initializerOf(ts, file, identifierTextOf(node)), depth + 1)
}

/** Returns the initial value of the top-level variable `name`. */
function initializerOf(
  ts: TypeScript,
  file: TS.SourceFile,
  name: string | undefined,
): TS.Node | undefined {
  if (!name) return undefined
  return file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .find((declaration) => identifierTextOf(declaration.name) === name)?.initializer
}

/** Returns the object literals that an expression may be, through ternaries and casts. */
function objectLiteralsIn(ts: TypeScript, node: TS.Node): TS.ObjectLiteralExpression[] {
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((branch) => objectLiteralsIn(ts, branch))
  if (isWrapper(ts, node)) return objectLiteralsIn(ts, node.expression)
  return ts.isObjectLiteralExpression(node) ? [node] : []
}
