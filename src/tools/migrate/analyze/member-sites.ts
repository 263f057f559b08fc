// Finds the sites that use a store member other than `state`, `getters`, `commit` and `dispatch`.
import { keyName } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { isMember } from '../../../syntax/values'
import type { PlaceCode } from '../reasons'
import type { Collector } from './collector'
import { canDropParameters } from './handlers'
import type { VuexModuleNode } from './modules'
import { isRootStore } from './origins'
import type { VuexValue } from './origins'
import type { SiteSource } from './site'

const CODES = new Map<string | undefined, PlaceCode>([
  ['subscribe', 'subscriber'],
  ['subscribeAction', 'subscriber'],
  ['replaceState', 'replace-state'],
  ...['registerModule', 'unregisterModule', 'hasModule', 'hotUpdate'].map(
    (name) => [name, 'module-api'] as const,
  ),
])

/** Returns the modules that code can reach once it has `value`. */
export function reachOf({ store: { tree } }: Collector, value: VuexValue): VuexModuleNode[] {
  if (value.is === 'store') return tree.all
  if (value.is === 'state') return tree.owning(value).flatMap((module) => module.withDescendants)
  const kind = value.is === 'sender' ? value.kind : 'getters'
  return tree.all.filter(({ shape }) => shape.names[kind].length)
}

/**
 * Adds the site for `member`, which is a member expression or a property of a pattern. Only
 * `store.watch(fn)` can be rewritten, and other members stay on the bridge.
 */
export function onOtherMember(
  collector: Collector,
  member: Path,
  value: VuexValue,
  source?: SiteSource,
): void {
  const name = keyName(member.node)
  const [fn] =
    name === 'watch' && member.key === 'callee' ? member.parentPath!.list('arguments') : []
  if (source && fn?.isFunction() && isRootStore(value) && canDropParameters(fn, 2))
    return collector.accept(
      { form: 'function', fn, count: 2, call: member.parentPath!, root: source.root },
      [],
      member,
    )
  if (name === '$pinia' || collector.file.references.of(member)?.is === 'helper') return
  const isAdded = value.is === 'store' && name && !/^(watch|commit|dispatch)$/.test(name)
  const modules = name === 'registerModule' ? [] : reachOf(collector, value)
  const code = CODES.get(name) ?? (isAdded ? 'store-member' : 'escape')
  const taken = [member.get(isMember(member) ? 'object' : 'key')]
  collector.leave(code, modules, member, taken, code === 'replace-state' ? modules : undefined)
}
