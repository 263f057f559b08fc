// Takes out the parameters that handed a function the store, once its code no longer reads them.
import type * as t from '../../syntax/ast'
import type { Span } from '../../diagnostics/source'
import type { Path } from '../../syntax/path'
import { namesIn } from '../../syntax/variables'
import type { Placed } from '../app'
import type { Handed } from '../handed'
import type { Plan } from '../plan'
import { spanOfItem } from '../style'
import { withBrackets } from './names'

export function dropParameters(plan: Plan): void {
  const going = new Set(plan.model.handed.filter((handed) => isConcerned(plan, handed)))
  // One may be handed on to another, also in a circle, and goes only if that does.
  const isRewritten = ({ file }: Handed, { node }: Path): boolean =>
    plan.draftOf(file).covers(node) ||
    [...going].some(({ args }) => args.some(({ path }) => path.node === node))
  for (let before = -1; before !== going.size;) {
    before = going.size
    for (const handed of going)
      if (!readsOf(handed).every((read) => isRewritten(handed, read))) going.delete(handed)
  }

  const items = [...going].flatMap((handed) => [handed, ...handed.args])
  const gone = new Set(items.map(({ path }) => path.node))
  for (const item of items) removeItem(plan, item, gone)
  for (const test of [...going].flatMap(({ tests }) => tests)) plan.failedTests.add(test)
}

const readsOf = ({ file, path }: Placed): Path[] =>
  namesIn(path).flatMap((id) => file.references.variableOf(id)!.references)

/** One that was never read is left as it is, unless what it is given goes. */
const isConcerned = (plan: Plan, handed: Handed): boolean =>
  !plan.keepsVuex ||
  readsOf(handed).length > 0 ||
  handed.args.some((argument) => plan.handlerAround(argument))

function removeItem(plan: Plan, { file, path }: Placed, gone: Set<t.Node>): void {
  const owner = path.parentPath!
  const list = owner.list(path.listKey as 'params')
  const at = path.key as number
  const span = withBrackets({ file, path })
  const draft = plan.draftOf(file)
  const isBare =
    path.listKey === 'params' &&
    !file.source.slice({ start: owner.node.start, end: span.start }).includes('(')
  if (isBare) return draft.replace(span, '()')
  const lastKept = list.findLastIndex(({ node }) => !gone.has(node))
  draft.replace(
    // Those after the last that stays take the comma in front of them.
    lastKept >= 0 && at > lastKept
      ? { start: withBrackets({ file, path: list[at - 1] }).end, end: span.end }
      : spanOfItem(file.source.text, span),
    '',
  )
}

/**
 * The edit that takes a function's first parameters out, if nothing reads them any more. One that never
 * read them is left with Vuex, unless it `mustLeave`.
 */
export function withoutParameters(
  plan: Plan,
  { file, path: fn }: Placed,
  count: number,
  mustLeave: boolean = !plan.keepsVuex,
): (Span & { text: string })[] | undefined {
  const all = fn.list('params')
  const reads = all.slice(0, count).flatMap((path) => readsOf({ file, path }))
  const isFree = reads.length
    ? reads.every(({ node }) => plan.draftOf(file).covers(node))
    : mustLeave
  if (!isFree || /\barguments\b/.test(file.source.slice(fn.node))) return undefined
  if (!all.length) return []
  const { start } = all[0].node
  const hasBrackets = file.source.slice({ start: fn.node.start, end: start }).includes('(')
  return [
    { start, end: all[count]?.node.start ?? all.at(-1)!.node.end, text: hasBrackets ? '' : '()' },
  ]
}
