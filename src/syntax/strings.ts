import { literalText } from './babel'
import type { Path } from './path'
import { constantOf } from './values'

const MAX_STRING_DEPTH = 100

export const isSum = ({ node }: Path): boolean =>
  node.type === 'BinaryExpression' && node.operator === '+'

/** The string that an expression always is. `outside` answers for what `follow` leads to no string from. */
export function stringOf(
  start: Path,
  outside: (path: Path) => string | undefined = () => undefined,
  follow: (path: Path) => Path = constantOf,
  depth: number = 0,
): string | undefined {
  const path = follow(start)
  const literal = literalText(path.node)
  if (literal !== undefined || depth > MAX_STRING_DEPTH) return literal

  const inner = (part: Path): string | undefined => stringOf(part, outside, follow, depth + 1)
  let pieces: (string | undefined)[]
  if (path.is('TemplateLiteral')) {
    const expressions = path.list('expressions')
    pieces = path.node.quasis.flatMap(({ value }, at) => [
      value.cooked,
      at < expressions.length ? inner(expressions[at]) : '',
    ])
  } else if (isSum(path)) {
    pieces = [inner(path.get('left')), inner(path.get('right'))]
  } else return outside(path)
  return pieces.includes(undefined) ? undefined : pieces.join('')
}
