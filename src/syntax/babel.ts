// Parses scripts with Babel, and has small helpers for reading its AST nodes.
import type * as Parser from '@babel/parser'
import type { AsrError } from '../diagnostics/diagnostic'
import { FILE_START } from '../diagnostics/source'
import type { Source, Span } from '../diagnostics/source'
import { lazy } from '../lazy'
import type * as t from './ast'
import type { Path } from './path'
import type { PlacedText } from './text'

const babel = lazy<typeof Parser>('@babel/parser')

function basePluginsFor(lang: string): Parser.ParserPlugin[] {
  if (/^[cm]?ts$/.test(lang)) return ['typescript']
  return lang === 'tsx' ? ['typescript', 'jsx'] : ['jsx']
}

/** Returns the sets of parser plugins to try for a language, the most likely first. */
function dialectsOf(lang: string): Parser.ParserPlugin[][] {
  const base = basePluginsFor(lang)
  const dialects: Parser.ParserPlugin[][] = [
    [...base, 'decorators-legacy'],
    [
      ...base,
      'decorators',
      'decoratorAutoAccessors',
      'deprecatedImportAssert',
      'exportDefaultFrom',
    ],
  ]
  // Try JavaScript without plugins first, as Vue does. We share Babel's parser with Vue's compiler,
  // and the JSX plugin subclasses it. Running both classes makes each of them slower.
  return base.includes('typescript') ? dialects : [[], ...dialects, ['jsx', 'flow']]
}

/**
 * Converts an error of Babel's into a diagnostic. A RangeError is a stack overflow. `offsetOf` maps
 * an index in the parsed text to an offset in the file.
 */
export function toSyntaxError(
  source: Source,
  error: unknown,
  offsetOf: (index: number) => number = (index) => index,
): AsrError {
  if (error instanceof RangeError) {
    return source.error('syntax-error', FILE_START, 'its code is nested too deeply.')
  }
  const { message, loc } = error as Error & { loc?: { index: number } }
  const start = loc ? offsetOf(loc.index) : 0
  return source.error('syntax-error', { start, end: start }, message.replace(/ \(\d+:\d+\)$/, ''))
}

/**
 * Parses a range of the file. The nodes' offsets count from the start of the file, not of the
 * range.
 */
export function parseProgram(source: Source, start: number, end: number, lang: string): t.Program {
  let furthest: { reach: number; error?: unknown } = { reach: -1 }
  // Babel rejects a byte-order mark before a shebang.
  if (source.text[start] === '\uFEFF') start++
  for (const plugins of dialectsOf(lang)) {
    try {
      const { program, errors, comments } = babel().parse(source.text.slice(start, end), {
        sourceType: 'module',
        startIndex: start,
        attachComment: false,
        errorRecovery: true,
        plugins,
      })
      return Object.assign(program, { extra: { ...program.extra, errors, comments } }) as t.Program
    } catch (error) {
      // Report the error of the dialect that parsed furthest, which is most likely the right one.
      const reach = (error as { pos?: number }).pos ?? Infinity
      if (reach > furthest.reach) furthest = { reach, error }
    }
  }
  throw toSyntaxError(source, furthest.error)
}

/** Returns the errors that the parser recovered from, such as a name that is declared twice. */
export const faultsIn = (program: t.Program | undefined): Error[] =>
  (program?.extra?.errors ?? []) as Error[]

/** Parses one expression. The nodes' offsets are indexes into `placed.text`, not into the file. */
export function parseExpression(source: Source, placed: PlacedText): t.Expression {
  try {
    return babel().parseExpression(placed.text, { plugins: ['typescript'] }) as t.Expression
  } catch (error) {
    throw toSyntaxError(source, error, placed.offsetOf)
  }
}

/** Parses code from a template. Returns undefined for a syntax error, which Vue will report. */
export function tryParseProgram(code: string): t.Program | undefined {
  try {
    return babel().parse(code, { plugins: ['typescript'], errorRecovery: true })
      .program as t.Program
  } catch {
    return undefined
  }
}

const TYPE_WRAPPERS = new Set([
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
])

export const isTypeWrapper = (node: t.Node): boolean => TYPE_WRAPPERS.has(node.type)

export function unwrapNode(node: t.Node): t.Node {
  while (isTypeWrapper(node)) node = (node as t.TSAsExpression).expression
  return node
}

/** Skips the type assertions around an expression: `(store as Store)!` becomes `store`. */
export function unwrap(path: Path): Path {
  while (isTypeWrapper(path.node)) path = path.get('expression')
  return path
}

/** Returns the outermost type assertion around `path`, or `path` itself if there is none. */
export const withTypeWrappers = (path: Path): Path =>
  isTypeWrapper(path.parent) ? withTypeWrappers(path.parentPath!) : path

/** Returns the text of a string literal, or of a template literal without expressions. */
export function literalText(node: t.Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value
  const isPlain = node.type === 'TemplateLiteral' && !node.expressions.length
  return isPlain ? node.quasis[0].value.cooked! : undefined
}

function keyNodeOf(node: t.Node): t.Node | undefined {
  if ('key' in node) return node.key
  return 'property' in node ? node.property : undefined
}

/**
 * Returns the key of a property or a member expression: "b" for `a.b` and `a['b']`, but undefined
 * for `a[b]` and for a spread.
 */
export function keyName(node: t.Node): string | undefined {
  const key = keyNodeOf(node)
  if (!key) return undefined
  if (key.type === 'Identifier') return 'computed' in node && node.computed ? undefined : key.name
  return key.type === 'NumericLiteral' ? String(key.value) : literalText(key)
}

export const exportedName = ({ exported }: { exported: t.Identifier | t.StringLiteral }): string =>
  exported.type === 'Identifier' ? exported.name : exported.value

/** Returns the name of the called function or method: "extend" for `Vue.extend(…)`. */
export function calleeName({ callee }: { callee: t.Node }): string | undefined {
  const node = unwrapNode(callee)
  return node.type === 'Identifier' ? node.name : keyName(node)
}

export function findProperty(object: t.ObjectExpression, name: string): t.ObjectMember | undefined {
  return object.properties.findLast((property) => keyName(property) === name) as t.ObjectMember
}

export const commentsIn = (program: t.Program | undefined): Span[] =>
  (program?.extra?.comments as Span[] | undefined) ?? []
