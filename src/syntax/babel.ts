import type * as Parser from '@babel/parser'
import type * as t from './ast'
import type { AsrError } from '../diagnostics/diagnostic'
import { FILE_START } from '../diagnostics/source'
import type { Source, Span } from '../diagnostics/source'
import type { Path } from './path'
import type { PlacedText } from './text'
import { lazy } from '../lazy'

const babel = lazy<typeof Parser>('@babel/parser')

/** The syntaxes to try for a language, most likely first. */
function dialectsOf(lang: string): Parser.ParserPlugin[][] {
  const base: Parser.ParserPlugin[] = /^[cm]?ts$/.test(lang)
    ? ['typescript']
    : lang === 'tsx'
      ? ['typescript', 'jsx']
      : ['jsx']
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
  // Plain JavaScript first, as Vue parses it. JSX is a subclass of the parser that we share with
  // Vue's compiler, and running both slows both.
  return base.includes('typescript') ? dialects : [[], ...dialects, ['jsx', 'flow']]
}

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

/** The nodes' offsets are those of the whole file. */
export function parseProgram(source: Source, start: number, end: number, lang: string): t.Program {
  let furthest: { reach: number; error?: unknown } = { reach: -1 }
  // To Babel, a byte-order mark before a shebang is an error.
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
      // The dialect that got furthest is the file's.
      const reach = (error as { pos?: number }).pos ?? Infinity
      if (reach > furthest.reach) furthest = { reach, error }
    }
  }
  throw toSyntaxError(source, furthest.error)
}

/** The faults that parsing got past, such as a name that is declared twice. */
export const faultsIn = (program: t.Program | undefined): Error[] =>
  (program?.extra?.errors ?? []) as Error[]

/** The nodes' offsets are indexes into `placed`. */
export function parseExpression(source: Source, placed: PlacedText): t.Expression {
  try {
    return babel().parseExpression(placed.text, { plugins: ['typescript'] }) as t.Expression
  } catch (error) {
    throw toSyntaxError(source, error, placed.offsetOf)
  }
}

/** For a template's code, where what doesn't parse is Vue's to report. */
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

export function unwrap(path: Path): Path {
  while (isTypeWrapper(path.node)) path = path.get('expression')
  return path
}

/** The opposite of `unwrap`. */
export const withTypeWrappers = (path: Path): Path =>
  isTypeWrapper(path.parent) ? withTypeWrappers(path.parentPath!) : path

/** The text of a string literal, or of a template literal without expressions. */
export function literalText(node: t.Node): string | undefined {
  if (node.type === 'StringLiteral') return node.value
  const isPlain = node.type === 'TemplateLiteral' && !node.expressions.length
  return isPlain ? node.quasis[0].value.cooked! : undefined
}

/** The key of a property or a member expression, where it is written out. */
export function keyName(node: t.Node): string | undefined {
  const key = 'key' in node ? node.key : 'property' in node ? node.property : undefined
  if (!key) return undefined
  if (key.type === 'Identifier') return 'computed' in node && node.computed ? undefined : key.name
  return key.type === 'NumericLiteral' ? String(key.value) : literalText(key)
}

export const exportedName = ({ exported }: { exported: t.Identifier | t.StringLiteral }): string =>
  exported.type === 'Identifier' ? exported.name : exported.value

/** The last name of what is called: `extend` for `Vue.extend(…)`. */
export function calleeName({ callee }: { callee: t.Node }): string | undefined {
  const node = unwrapNode(callee)
  return node.type === 'Identifier' ? node.name : keyName(node)
}

export function findProperty(object: t.ObjectExpression, name: string): t.ObjectMember | undefined {
  return object.properties.findLast((property) => keyName(property) === name) as t.ObjectMember
}

export const commentsIn = (program: t.Program | undefined): Span[] =>
  (program?.extra?.comments as Span[] | undefined) ?? []
