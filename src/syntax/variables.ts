// JavaScript's rules for where a variable is declared, read and written.
import type * as t from './ast'
import { isTypeWrapper } from './babel'
import type { Path } from './path'

export interface Declared {
  declaration: Path
  id: Path<t.Identifier>
  /** Whether it is a `var` in a loop, which each round assigns again. */
  isRepeated: boolean
}

export const isLoop = ({ type }: t.Node): boolean =>
  /^(For(In|Of)?|(Do)?While)Statement$/.test(type)

/** The names in a parameter, or in what stands left of a declaration's `=`. */
export function identifiersIn(pattern: Path): Path<t.Identifier>[] {
  if (pattern.is('Identifier')) return [pattern]
  if (pattern.is('ObjectPattern')) return pattern.list('properties').flatMap(identifiersIn)
  if (pattern.is('ArrayPattern')) return pattern.list('elements').flatMap(identifiersIn)
  if (pattern.is('ObjectProperty')) return identifiersIn(pattern.get('value'))
  if (pattern.is('AssignmentPattern')) return identifiersIn(pattern.get('left'))
  if (pattern.is('RestElement')) return identifiersIn(pattern.get('argument'))
  return pattern.is('TSParameterProperty') ? identifiersIn(pattern.get('parameter')) : []
}

const declaring = (declaration: Path, pattern: Path, isRepeated: boolean = false): Declared[] =>
  pattern.node ? identifiersIn(pattern).map((id) => ({ declaration, id, isRepeated })) : []

/** What one statement declares, whether it is exported or not. */
export function declaredIn(statement: Path, isRepeated?: boolean): Declared[] {
  switch (statement.node?.type) {
    case 'ImportDeclaration':
      return statement.list('specifiers').flatMap((each) => declaring(each, each.get('local')))
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declaredIn(statement.get('declaration'))
    case 'VariableDeclaration':
      return statement
        .list('declarations')
        .flatMap((each) => declaring(each, each.get('id'), isRepeated))
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return declaring(statement, statement.get('id'))
    default:
      return []
  }
}

/** The variables of the scope that `block` opens. */
export function declaredBy(block: Path): Declared[] {
  const { node } = block
  if (block.isFunction()) {
    const parameters = block.list('params').flatMap((each) => declaring(each, each))
    const own = block.is('FunctionExpression') ? declaring(block, block.get('id')) : []
    const isHidden = parameters.some(({ id }) => id.node.name === own[0]?.id.node.name)
    return isHidden ? parameters : [...parameters, ...own]
  }
  if (node.type === 'ClassExpression') return declaring(block, block.get('id'))
  if (node.type === 'CatchClause') return declaring(block, block.get('param'))
  const statements = isLoop(node)
    ? [block.get(node.type === 'ForStatement' ? 'init' : 'left')]
    : node.type === 'SwitchStatement'
      ? block.list('cases').flatMap((each) => each.list('consequent'))
      : block.list('body')
  const lexical = statements.flatMap((each) => declaredIn(each)).filter((each) => !isVar(each))
  return keepsVars(block) ? [...lexical, ...varsIn(block)] : lexical
}

const isVar = ({ declaration }: Declared): boolean =>
  (declaration.parent as Partial<t.VariableDeclaration>).kind === 'var'

const keepsVars = ({ node, parentPath }: Path): boolean =>
  node.type === 'BlockStatement'
    ? parentPath!.isFunction()
    : /^(Program|StaticBlock|TSModuleBlock)$/.test(node.type)

const HOLDS_STATEMENTS = /(?<!Expression|Return)Statement$|^(SwitchCase|CatchClause|ExportNamed)/

function varsIn(block: Path): Declared[] {
  const found: Declared[] = []
  block.walk((path) => {
    if (path.is('VariableDeclaration') && path.node.kind === 'var') {
      const around = path.findParent(({ node }) => node === block.node || isLoop(node))!
      found.push(...declaredIn(path, isLoop(around.node)))
    }
    return HOLDS_STATEMENTS.test(path.node.type)
  })
  return found
}

const NAMES_NO_VALUE = /^(id|local|imported|exported|label|meta|param|parameter)$/

/** What an identifier does to the variable of its name. A key or a declaration does nothing. */
export function roleOf(identifier: Path): 'read' | 'write' | undefined {
  const { node, key, parent, parentPath } = identifier
  if (node.type === 'JSXIdentifier') {
    const isTag = parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name)
    return isTag || key === 'object' ? 'read' : undefined
  }
  if (key === 'key' || key === 'property')
    return 'computed' in parent && parent.computed ? 'read' : undefined
  if (parent.type === 'ExportSpecifier' && key === 'local')
    return (parentPath!.parent as t.ExportNamedDeclaration).source ? undefined : 'read'

  const target = targetAround(identifier)
  if (target.listKey === 'params' || NAMES_NO_VALUE.test(String(target.key))) return undefined
  return isAssigned(target) ? 'write' : 'read'
}

/** Whether a variable or a member gets a new value there. */
export function isAssigned(path: Path): boolean {
  const {
    key,
    parent: { type },
  } = targetAround(path)
  return (
    type === 'UpdateExpression' || (key === 'left' && /^(AssignmentExpression|For\w+)$/.test(type))
  )
}

const targetAround = (path: Path): Path =>
  isPartOfTarget(path) ? targetAround(path.parentPath!) : path

function isPartOfTarget({ key, parent, parentPath }: Path): boolean {
  if (parent.type === 'ObjectProperty') return parentPath!.parent.type === 'ObjectPattern'
  if (parent.type === 'AssignmentPattern') return key === 'left'
  return isTypeWrapper(parent) || /^(ObjectPattern|ArrayPattern|RestElement)$/.test(parent.type)
}
