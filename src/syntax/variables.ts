// JavaScript's rules for where a variable is declared, read and written.
import type * as t from './ast'
import { isTypeWrapper } from './babel'
import type { Path } from './path'

export interface Declared {
  declaration: Path
  id: Path<t.Identifier>
  /** Whether the declaration is a `var` inside a loop, which every iteration assigns again. */
  isRepeated: boolean
}

export const isLoop = ({ type }: t.Node): boolean =>
  /^(For(In|Of)?|(Do)?While)Statement$/.test(type)

/** Returns the identifiers that a pattern declares, such as `a` and `c` in `{ a, b: [c] }`. */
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

/** Returns the variables that a statement declares, whether or not it is exported. */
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

/** Returns the variables of the scope that `block` creates. */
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
  const lexical = statementsOf(block)
    .flatMap((each) => declaredIn(each))
    .filter((each) => !isVar(each))
  return isVarScope(block) ? [...lexical, ...varsIn(block)] : lexical
}

/** Returns the statements that can declare a variable directly in the scope of `block`. */
function statementsOf(block: Path): Path[] {
  const { node } = block
  if (isLoop(node)) return [block.get(node.type === 'ForStatement' ? 'init' : 'left')]
  if (node.type === 'SwitchStatement')
    return block.list('cases').flatMap((each) => each.list('consequent'))
  return block.list('body')
}

const isVar = ({ declaration }: Declared): boolean =>
  (declaration.parent as Partial<t.VariableDeclaration>).kind === 'var'

/** Whether the `var` declarations in nested blocks are hoisted to this block. */
const isVarScope = ({ node, parentPath }: Path): boolean =>
  node.type === 'BlockStatement'
    ? parentPath!.isFunction()
    : /^(Program|StaticBlock|TSModuleBlock)$/.test(node.type)

/** Matches the types of the nodes that can contain a `var` of the same function. */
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

/** The AST fields in which an identifier is a declaration or a label, and not a reference. */
const NON_REFERENCE_FIELDS = /^(id|local|imported|exported|label|meta|param|parameter)$/

/**
 * Returns whether an identifier reads or writes its variable. Returns undefined if it is no
 * reference, as for a property key or a declaration.
 */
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
  if (target.listKey === 'params' || NON_REFERENCE_FIELDS.test(String(target.key))) return undefined
  return isAssigned(target) ? 'write' : 'read'
}

/** Whether `path` is the target of an assignment, a `++` or `--`, or a `for…in` or `for…of`. */
export function isAssigned(path: Path): boolean {
  const {
    key,
    parent: { type },
  } = targetAround(path)
  return (
    type === 'UpdateExpression' || (key === 'left' && /^(AssignmentExpression|For\w+)$/.test(type))
  )
}

/**
 * Returns the outermost destructuring pattern or type assertion that `path` is a part of, or `path`
 * itself.
 */
const targetAround = (path: Path): Path =>
  isPartOfTarget(path) ? targetAround(path.parentPath!) : path

function isPartOfTarget({ key, parent, parentPath }: Path): boolean {
  if (parent.type === 'ObjectProperty') return parentPath!.parent.type === 'ObjectPattern'
  if (parent.type === 'AssignmentPattern') return key === 'left'
  return isTypeWrapper(parent) || /^(ObjectPattern|ArrayPattern|RestElement)$/.test(parent.type)
}
