// The units of a component's template and styles.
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

/** The names that `:name` reads where it has no value. */
export function shorthandsIn({ source, blocks }: ParsedFile): string[] {
  const visits = blocks!.template ? [...walkTemplate(source, blocks!.template)] : []
  return visits
    .flatMap(({ element }) => element.props)
    .filter((prop) => !isAttribute(prop) && !prop.exp)
    .flatMap((prop) => propName(prop) ?? [])
    .map(camelize)
}

/** Whether Vue's own components and the browser are all that can send the element's events. */
export const isNative = (element: ElementNode): boolean =>
  /^[a-z\d]+$/.test(element.tag) &&
  isUnbindable(element.tag) &&
  !/^(transition|suspense)$/.test(element.tag) &&
  !element.props.some((prop) => propName(prop) === 'is')

function unitOf({ source, script }: ParsedFile, expression: TemplateExpression): Unit | undefined {
  const { span, role, scope, element, directive } = expression
  const placed = decodeAttribute(source, span, element && isPugTag(element))
  if (!placed.text.trim()) return undefined
  const isListener = directive?.name === 'on' && !!directive.arg && role !== 'shown'
  const program =
    tryParseProgram(`(${placed.text}\n)${role === 'parameters' ? ' => 0' : ''}`) ??
    (isListener ? tryParseProgram(` ${placed.text}`) : undefined)
  if (!program) throw new OpaqueCode(span.start)
  const offsetOf = (at: number): number => placed.offsetOf(at - 1)

  // A loop's variables aren't there yet in its list, or on Vue 3 in the `v-if` beside it.
  const isBeforeLoop = /^(for|if)$/.test(directive?.name ?? '')
  const isOfInstance = (path: Path, name: string): boolean =>
    !!roleOf(path) &&
    !variableOf(path) &&
    !script.setupScope?.find(name) &&
    (isBeforeLoop || !scope?.has(name))
  const root = new Path(program)
  const uses = root.descendants().flatMap((path): MemberUse[] => {
    if (path.is('ThisExpression')) return usesOfThis(path, offsetOf)
    const isUse = path.is('Identifier') && isOfInstance(path, path.node.name)
    return isUse ? [useAt(path.node.name, path, offsetOf)] : []
  })

  const whole = onlyExpressionOf(root)
  const wholeUse = uses.find(({ path }) => whole && path.node === whole.node)
  if (role === 'model' && wholeUse) wholeUse.writtenAt = offsetOf(wholeUse.path.node.end)
  if (!isListener) return { role: 'render', body: root, uses }

  // Vue calls a listener that is only a name or a function.
  if (wholeUse) wholeUse.isCall = true
  const isCalled = whole && (whole.isFunction() || whole.is('Identifier') || isMember(whole))
  const body = isCalled ? whole : root
  const { isStatic, content: event } = directive.arg as SimpleExpressionNode
  return isStatic && isNative(element!)
    ? { role: 'listener', body, uses, on: { element: element!, event } }
    : { role: 'callback', body, uses }
}

function onlyExpressionOf(program: Path): Path | undefined {
  const [statement, next] = program.list('body')
  return !next && statement?.is('ExpressionStatement')
    ? unwrap(statement.get('expression'))
    : undefined
}
