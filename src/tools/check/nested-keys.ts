// Finds typos in the nested keys of a binding's state path, such as `cty` in `address.cty`. At run
// time a model would silently create such a key, and a read would return undefined.
import type { FollowerPool } from '../../analysis/follow/pool'
import type { Use } from '../../analysis/use'
import { allTargetsOf, isFixedSegment, keyOf } from '../../compiler/model'
import type { Binding, BindingTarget } from '../../compiler/model'
import type { Source } from '../../diagnostics/source'
import { keyMeantBy } from '../../runtime/near-miss'

export const nestedTyposIn = (source: Source, bindings: Binding[], pool: FollowerPool): Use[] =>
  allTargetsOf(bindings)
    .filter(({ kind }) => kind === 'state')
    .flatMap((target) => typoIn(source, target, pool) ?? [])

function typoIn(source: Source, { path }: BindingTarget, pool: FollowerPool): Use | undefined {
  const { project, codeSearch } = pool
  const keys: string[] = []
  for (const segment of path.segments) {
    if (!isFixedSegment(segment)) return undefined
    const key = keyOf(segment)
    const holder = keys.length ? project.store.reading.holders?.get(keys.join('/')) : undefined
    const meant = Array.isArray(holder) && keyMeantBy(key, holder)
    // The initial state needn't have every key. A key that the project writes or gives a type
    // anywhere may be intended.
    if (meant && !codeSearch.has(['definesKey', key])) {
      const before = source.slice({ start: path.start, end: segment.start })
      const [written, suggestion] = [before + key, before + meant]
      const diagnostic = source.warning('unknown-name', segment, 'state', written, suggestion)
      return { is: 'mistake', form: 'binding', code: segment, diagnostic }
    }
    keys.push(key)
  }
  return undefined
}
