import type * as t from '@babel/types'
import { calleeName, exportedName, keyName, literalText, unwrap } from './babel'
import type { Path } from './path'
import type { Variable } from './scope'
import { scopeOf } from './scope'

const MAX_STEPS = 100

export const isMember = (path: Path): path is Path<t.MemberExpression> =>
  path.is('MemberExpression') || path.node.type === 'OptionalMemberExpression'

export const isSum = ({ node }: Path): boolean =>
  node.type === 'BinaryExpression' && node.operator === '+'

export const variableOf = (path: Path): Variable | undefined =>
  path.is('Identifier') ? scopeOf(path).find(path.node.name) : undefined

/** What a property holds. A method holds itself. */
export const valueOf = (property: Path): Path =>
  property.is('ObjectProperty') ? unwrap(property.get('value')) : property

export function propertyOf(object: Path<t.ObjectExpression>, name: string): Path | undefined {
  return object.list('properties').findLast(({ node }) => keyName(node) === name)
}

/** Follows this file's constants, their members and its enums as far as they are written out. */
export function constantOf(start: Path, steps: number = 0): Path {
  const path = unwrap(start)
  if (steps > MAX_STEPS) return path
  const follow = (next: Path): Path => constantOf(next, steps + 1)

  const variable = variableOf(path)
  if (variable?.isConstant) {
    const declaration = variable.declaration
    if (declaration.is('FunctionDeclaration')) return declaration
    if (declaration.is('VariableDeclarator') && declaration.node.id.type === 'Identifier') {
      if (declaration.node.init) return follow(declaration.get('init'))
    }
  } else if (isMember(path)) {
    const key = keyName(path.node)
    const object = follow(path.get('object'))
    const member = key === undefined ? undefined : memberOf(object, key)
    if (member) return follow(member)
  } else if (path.is('CallExpression') && calleeName(path.node) === 'freeze') {
    const [argument] = path.list('arguments')
    if (argument) return follow(argument)
  }
  return path
}

function memberOf(object: Path, key: string): Path | undefined {
  if (object.is('ObjectExpression')) {
    const property = propertyOf(object, key)
    return property && valueOf(property)
  }
  const declared = variableOf(object)?.declaration
  const members = declared?.is('TSEnumDeclaration') ? declared.list('members') : []
  const member = members.find(
    ({ node }) => exportedName({ exported: (node as t.TSEnumMember).id }) === key,
  )
  return member?.is('TSEnumMember') && member.node.initializer
    ? member.get('initializer')
    : undefined
}

/** The string that an expression always is. `outside` answers for what this file can't. */
export function stringOf(
  start: Path,
  outside: (path: Path) => string | undefined = () => undefined,
  steps: number = 0,
): string | undefined {
  const path = constantOf(start)
  const literal = literalText(path.node)
  if (literal !== undefined || steps > MAX_STEPS) return literal

  const inner = (part: Path): string | undefined => stringOf(part, outside, steps + 1)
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

export function returnsOf(fn: Path<t.Function>): Path[] {
  const body = fn.get('body')
  if (!body.is('BlockStatement')) return [body]
  const returned: Path[] = []
  body.walk((path) => {
    if (path.is('ReturnStatement') && path.node.argument) returned.push(path.get('argument'))
    return !path.isFunction() && !path.node.type.endsWith('Expression')
  })
  return returned
}
