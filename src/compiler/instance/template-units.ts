// Turns each expression of a component's template and styles into a unit, as units.ts defines it.
import type { ElementNode, SimpleExpressionNode } from '@vue/compiler-dom'
import { tryParseProgram, unwrap } from '../../syntax/babel'
import { expressionsInStyles, expressionsInTemplate } from '../../syntax/expressions'
import type { TemplateExpression } from '../../syntax/expressions'
import type { ParsedFile } from '../../syntax/file'
import { Path } from '../../syntax/path'
import { isAttribute, isPugTag, propName, walkTemplate } from '../../syntax/template'
import { decodeAttribute } from '../../syntax/text'
import { isMember, variableOf } from '../../syntax/values'
import { roleOf } from '../../syntax/variables'
import { camelize } from '../../syntax/vue'
import { isUnbindable } from '../analyze/child'
import { OpaqueCode, useAt, usesOfThis } from './units'
import type { MemberUse, Unit } from './units'

export function unitsInTemplate(file: ParsedFile): Unit[] {
  const { source, blocks } = file
  const { template, styles } = blocks!
  const expressions = [
    ...(template ? expressionsInTemplate(source, template) : []),
    ...expressionsInStyles(styles),
  ]
  return expressions.flatMap((expression) => unitOf(file, expression) ?? [])
}

/** Returns the names that same-name shorthands read: `:user-id` without a value reads `userId`. */
export function shorthandsIn({ source, blocks }: ParsedFile): string[] {
  const visits = blocks!.template ? [...walkTemplate(source, blocks!.template)] : []
  return visits
    .flatMap(({ element }) => element.props)
    .filter((prop) => !isAttribute(prop) && !prop.exp)
    .flatMap((prop) => propName(prop) ?? [])
    .map(camelize)
}

/** Whether only the browser can fire the element's events, because it is no component. */
export const isNative = (element: ElementNode): boolean =>
  /^[a-z\d]+$/.test(element.tag) &&
  isUnbindable(element.tag) &&
  !/^(transition|suspense)$/.test(element.tag) &&
  !element.props.some((prop) => propName(prop) === 'is')

function unitOf(file: ParsedFile, expression: TemplateExpression): Unit | undefined {
  const { span, role, element, directive } = expression
  const placed = decodeAttribute(file.source, span, element && isPugTag(element))
  if (!placed.text.trim()) return undefined
  const isListener = directive?.name === 'on' && !!directive.arg && role !== 'shown'
  const program =
    tryParseProgram(`(${placed.text}\n)${role === 'parameters' ? ' => 0' : ''}`) ??
    (isListener ? tryParseProgram(` ${placed.text}`) : undefined)
  if (!program) throw new OpaqueCode()
  // The parsed text has one extra character at its start.
  const offsetOf = (at: number): number => placed.offsetOf(at - 1)

  const root = new Path(program)
  const uses = memberUsesIn(file, expression, root, offsetOf)

  const whole = onlyExpressionOf(root)
  const wholeUse = uses.find(({ path }) => whole && path.node === whole.node)
  if (role === 'model' && wholeUse) wholeUse.writtenAt = offsetOf(wholeUse.path.node.end)
  if (!isListener) return { role: 'render', body: root, uses }

  // Vue calls a listener that is only a name or a function expression.
  if (wholeUse) wholeUse.isCall = true
  const isCalled = whole && (whole.isFunction() || whole.is('Identifier') || isMember(whole))
  const body = isCalled ? whole : root
  const { isStatic, content: event } = directive.arg as SimpleExpressionNode
  return isStatic && isNative(element!)
    ? { role: 'listener', body, uses, on: { element: element!, event } }
    : { role: 'callback', body, uses }
}

/** Returns the uses of members in an expression: `this.name`, and each name that is no variable. */
function memberUsesIn(
  { script }: ParsedFile,
  { scope, directive }: TemplateExpression,
  root: Path,
  offsetOf: (at: number) => number,
): MemberUse[] {
  // An element's `v-for` variables aren't in scope in the loop's source, or on Vue 3 in its `v-if`.
  const isBeforeLoop = /^(for|if)$/.test(directive?.name ?? '')
  const isOfInstance = (path: Path, name: string): boolean =>
    !!roleOf(path) &&
    !variableOf(path) &&
    !script.setupScope?.find(name) &&
    (isBeforeLoop || !scope?.has(name))
  return root.descendants().flatMap((path): MemberUse[] => {
    if (path.is('ThisExpression')) return usesOfThis(path, offsetOf)
    const isUse = path.is('Identifier') && isOfInstance(path, path.node.name)
    return isUse ? [useAt(path.node.name, path, offsetOf)] : []
  })
}

function onlyExpressionOf(program: Path): Path | undefined {
  const [statement, next] = program.list('body')
  return !next && statement?.is('ExpressionStatement')
    ? unwrap(statement.get('expression'))
    : undefined
}
