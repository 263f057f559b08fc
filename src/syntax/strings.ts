import { literalText } from './babel'
import type { Path } from './path'
import { constantOf } from './values'

const MAX_STRING_DEPTH = 100

export const isSum = ({ node }: Path): boolean =>
  node.type === 'BinaryExpression' && node.operator === '+'

/**
 * Evaluates an expression to a string, through constants, template literals and `+`. Returns
 * undefined if that isn't possible. `resolve` finds the value of a reference, and `fallback` can
 * supply the text of any other kind of expression.
 */
export function stringOf(
  start: Path,
  fallback: (path: Path) => string | undefined = () => undefined,
  resolve: (path: Path) => Path = constantOf,
  depth: number = 0,
): string | undefined {
  const path = resolve(start)
  const literal = literalText(path.node)
  if (literal !== undefined || depth > MAX_STRING_DEPTH) return literal

  const inner = (part: Path): string | undefined => stringOf(part, fallback, resolve, depth + 1)
  let pieces: (string | undefined)[]
  if (path.is('TemplateLiteral')) {
    const expressions = path.list('expressions')
    pieces = path.node.quasis.flatMap(({ value }, at) => [
      value.cooked,
      at < expressions.length ? inner(expressions[at]) : '',
    ])
  } else if (isSum(path)) {
    pieces = [inner(path.get('left')), inner(path.get('right'))]
  } else return fallback(path)
  return pieces.includes(undefined) ? undefined : pieces.join('')
}
