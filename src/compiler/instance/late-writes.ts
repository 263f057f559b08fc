// A declared prop is written by emitting an event, and Vue drops the events of an unmounted
// component. So a name that may be written in a later tick, as after a timer or a request, must
// stay a member.
import { withTypeWrappers } from '../../syntax/babel'
import { isLoop } from '../../syntax/variables'
import { isIteration } from './effects'
import { ancestorsIn } from './late-reads'
import type { MemberUse, Unit } from './units'

/** Returns the names that the component may assign to asynchronously. */
export function findLateWrites(units: Unit[]): Set<string> {
  const late = new Set(
    units.flatMap((unit) => unit.uses.filter((use) => isDeferred(units, unit, use))),
  )
  // All uses in a method or a setter that runs late are late too. The loop also visits those.
  for (const { name, writtenAt } of late) {
    const run = units.filter(
      ({ member, role }) => member === name && role === (writtenAt ? 'setter' : 'method'),
    )
    for (const use of run.flatMap(({ uses }) => uses)) late.add(use)
  }
  return new Set([...late].filter(({ writtenAt }) => writtenAt).map(({ name }) => name))
}

function isDeferred(
  units: Unit[],
  { body, isDetached }: Unit,
  { name, path, isCall }: MemberUse,
): boolean {
  const around = ancestorsIn(body, path)
  const isHandedOn =
    !isCall && units.some(({ role, member }) => role === 'method' && member === name)
  if (isDetached || isHandedOn || around.some((each) => each.isFunction() && !isIteration(each)))
    return true
  // The use is deferred by any `await` that starts before this offset: in earlier code, in the
  // operands of its assignment or call, or anywhere in a loop around it.
  const { end } = (
    around.findLast((each) => isLoop(each.node)) ??
    withTypeWrappers(path).parentPath ??
    path
  ).node
  return body
    .descendants()
    .some(
      ({ node }) =>
        node.start < end && (node.type === 'AwaitExpression' || ('await' in node && node.await)),
    )
}
