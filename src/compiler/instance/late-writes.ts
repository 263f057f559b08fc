// A declared model is written with an event, which Vue drops once the component has unmounted.
// So a write that may run in a later tick, as after a timer or a request, needs a member.
import { withTypeWrappers } from '../../syntax/babel'
import { isLoop } from '../../syntax/variables'
import { isIteration } from './effects'
import { ancestorsIn } from './late-reads'
import type { MemberUse, Unit } from './units'

/** The names that the component may assign to in a later tick than the one in which Vue called it. */
export function findLateWrites(units: Unit[]): Set<string> {
  const late = new Set(
    units.flatMap((unit) => unit.uses.filter((use) => isDeferred(units, unit, use))),
  )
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
  // An assignment and a call wait for their operands, and a loop for its earlier rounds.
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
