// Finds a misspelt key below a module's own, which a model would create and a read would find empty.
import { allTargetsOf, isFixedSegment, keyOf } from '../../compiler/model'
import type { Binding, BindingTarget } from '../../compiler/model'
import type { Source } from '../../diagnostics/source'
import { keyMeantBy } from '../../runtime/near-miss'
import type { StoreReader } from '../../project/store/reader'
import { escapeRegExp } from '../../syntax/text'
import type { Use } from '../../analysis/use'

export const nestedTyposIn = (source: Source, bindings: Binding[], store: StoreReader): Use[] =>
  allTargetsOf(bindings)
    .filter(({ kind }) => kind === 'state')
    .flatMap((target) => typoIn(source, target, store) ?? [])

function typoIn(source: Source, { path }: BindingTarget, store: StoreReader): Use | undefined {
  const keys: string[] = []
  for (const segment of path.segments) {
    if (!isFixedSegment(segment)) return undefined
    const key = keyOf(segment)
    const holder = keys.length ? store.reading.holders?.get(keys.join('/')) : undefined
    const meant = Array.isArray(holder) && keyMeantBy(key, holder)
    if (meant && !isGivenElsewhere(key, store)) {
      const before = source.slice({ start: path.start, end: segment.start })
      const diagnostic = source.warning(
        'unknown-name',
        segment,
        'state',
        before + key,
        before + meant,
      )
      return { is: 'mistake', form: 'binding', code: segment, diagnostic }
    }
    keys.push(key)
  }
  return undefined
}

/** The first state needn't have every key, so one that the project writes or types anywhere may be meant. */
const isGivenElsewhere = (key: string, store: StoreReader): boolean =>
  store.search(new RegExp(String.raw`\b${escapeRegExp(key)}['"]?\??\s*(:|=[^=])`)).length > 0
