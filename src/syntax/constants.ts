import type { Binding, NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { calleeName, keyName, literalText, unwrap } from './babel'

const MAX_STEPS = 100

export const isMember = (path: NodePath): path is NodePath<t.MemberExpression> =>
  path.isMemberExpression() || path.node.type === 'OptionalMemberExpression'

export const bindingOf = (path: NodePath): Binding | undefined =>
  path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined

/** What a property holds. A method holds itself. */
export const valueOf = (property: NodePath): NodePath =>
  property.isObjectProperty() ? unwrap(property.get('value')) : property

export function propertyOf(
  object: NodePath<t.ObjectExpression>,
  name: string,
): NodePath | undefined {
  return object.get('properties').findLast(({ node }) => keyName(node) === name)
}

/** Follows this file's constants, their members and its enums as far as they are written out. */
export function constantOf(start: NodePath, steps: number = 0): NodePath {
  const path = unwrap(start)
  if (steps > MAX_STEPS) return path
  const follow = (next: NodePath): NodePath => constantOf(next, steps + 1)

  const binding = bindingOf(path)
  if (binding?.constant) {
    const declaration = binding.path
    if (declaration.isFunctionDeclaration()) return declaration
    if (declaration.isVariableDeclarator() && declaration.node.id.type === 'Identifier') {
      if (declaration.node.init) return follow(declaration.get('init') as NodePath)
    }
  } else if (isMember(path)) {
    const key = keyName(path.node)
    const object = follow(path.get('object'))
    const member = key === undefined ? undefined : memberOf(object, key)
    if (member) return follow(member)
  } else if (path.isCallExpression() && calleeName(path.node) === 'freeze') {
    const [argument] = path.get('arguments')
    if (argument) return follow(argument)
  }
  return path
}

function memberOf(object: NodePath, key: string): NodePath | undefined {
  if (object.isObjectExpression()) {
    const property = propertyOf(object, key)
    return property && valueOf(property)
  }
  if (!object.isIdentifier()) return undefined
  // Babel's scopes don't know enums.
  for (const statement of object.scope.getProgramParent().path.get('body') as NodePath[]) {
    const declared = statement.isExportNamedDeclaration()
      ? (statement.get('declaration') as NodePath)
      : statement
    if (!declared.isTSEnumDeclaration() || declared.node.id.name !== object.node.name) continue
    const member = declared
      .get('members')
      .find(({ node: { id } }) => (id.type === 'Identifier' ? id.name : id.value) === key)
    if (member?.node.initializer) return member.get('initializer') as NodePath
  }
  return undefined
}

/** The string that an expression always is. `outside` answers for what this file can't. */
export function stringOf(
  start: NodePath,
  outside: (path: NodePath) => string | undefined = () => undefined,
  steps: number = 0,
): string | undefined {
  const path = constantOf(start)
  const literal = literalText(path.node)
  if (literal !== undefined || steps > MAX_STEPS) return literal

  const inner = (part: NodePath): string | undefined => stringOf(part, outside, steps + 1)
  let pieces: (string | undefined)[]
  if (path.isTemplateLiteral()) {
    const expressions = path.get('expressions')
    pieces = path.node.quasis.flatMap(({ value }, at) => [
      value.cooked,
      at < expressions.length ? inner(expressions[at]) : '',
    ])
  } else if (path.isBinaryExpression({ operator: '+' })) {
    pieces = [inner(path.get('left') as NodePath), inner(path.get('right') as NodePath)]
  } else return outside(path)
  return pieces.includes(undefined) ? undefined : pieces.join('')
}

export function returnsOf(fn: NodePath<t.Function>): NodePath[] {
  const body = fn.get('body') as NodePath
  if (!body.isBlockStatement()) return [body]
  const returned: NodePath[] = []
  body.traverse({
    Function: (inner) => inner.skip(),
    ReturnStatement(statement) {
      if (statement.node.argument) returned.push(statement.get('argument') as NodePath)
    },
  })
  return returned
}
