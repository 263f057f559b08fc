// Rewrites the names that a pattern takes from the state or from the getters.
import type * as t from '../../syntax/ast'
import { helperCall } from '../../check/follow/calls'
import { keyName } from '../../syntax/babel'
import { variableOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import { namesIn } from '../../syntax/variables'
import { spanOf } from '../app'
import type { Placed } from '../app'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'

/** Gives a property a declaration of its own, or puts its value in the place of each read. */
export function takeOutOfPattern(
  plan: Plan,
  placed: Placed,
  read: (from?: Placed) => string,
): void {
  const { file, path } = placed
  const reads = readsOfParameter(plan, placed)
  if (reads) return reads.forEach((each) => replaceValue(plan, each, read(each)))

  const target = path.get('value')
  const handler = plan.handlerAround(placed)
  const statement = path.parentPath!.parentPath!.parentPath
  const body = handler?.path.get('body')
  const isOutsideBody = (each: Path): boolean => each.node !== body!.node && !each.isInside(body!)
  const isParameter = !!handler && isOutsideBody(path)
  const isDeclared =
    statement?.is('VariableDeclaration') &&
    statement.listKey === 'body' &&
    statement.node.declarations.length === 1
  const isReadByParameter =
    isParameter && namesIn(target).some((id) => variableOf(id)!.references.some(isOutsideBody))
  if (
    target.is('AssignmentPattern') ||
    !(isParameter || isDeclared) ||
    isReadByParameter ||
    file.references.embeddings.has(path.root.node)
  )
    throw new Obstacle(placed, 'This pattern takes the store apart. Read each name as a member.')
  const line = `${isParameter ? 'const' : (statement!.node as t.VariableDeclaration).kind} ${file.source.slice(target.node)} = ${read()}`
  plan.takenOut.add(path.node)
  if (isParameter) plan.addPrologue(handler, line)
  else plan.addStatementAfter({ file, path: statement! }, line)
}

/** For `({ user }) => user.name`, as a getter that stays or `mapState` has it, the reads of `user`. */
export function readsOfParameter(plan: Plan, placed: Placed): Placed[] | undefined {
  const { file, path } = placed
  const pattern = path.parentPath!
  const fn = pattern.listKey === 'params' ? pattern.parentPath : undefined
  const variable = variableOf(path.get('value'))
  const onlyReads =
    fn &&
    !plan.handlerAround(placed) &&
    /^(state|getters)$/.test(file.references.of(pattern)?.is ?? '') &&
    isCalledByVuex({ file, path: fn })
  if (!onlyReads || !variable?.isConstant) return undefined
  return variable.references.map((read) => ({ file, path: read }))
}

export function isCalledByVuex({ file: { references }, path: fn }: Placed): boolean {
  if (references.context.handlersAt(fn.node.start).length || references.mapped.has(fn.node))
    return true
  const list = fn.is('ObjectMethod')
    ? fn.parentPath!
    : fn.key === 'value'
      ? fn.parentPath!.parentPath!
      : fn
  if (list.listKey !== 'arguments') return false
  const callee = list.parentPath!.get('callee')
  return (
    !!helperCall(references, list.parentPath!) ||
    /^(watch|subscribe\w*)$/.test(keyName(callee.node) ?? '')
  )
}

/** In `{ state }`, the name is a key as well. */
export function replaceValue(plan: Plan, placed: Placed, code: string): void {
  const { file, path } = placed
  const isShorthand = path.parent.type === 'ObjectProperty' && path.parent.shorthand
  const text = isShorthand ? `${file.source.slice(spanOf(placed))}: ${code}` : code
  plan.draftOf(file).replace(spanOf(placed), text)
}
