// The tags that still bind at run time, for `check --runtime` and for `runtime: false`.
import { groupBy } from '../../collections'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Source } from '../../diagnostics/source'
import type { Binding } from '../model'
import { explain } from '../obstacles'
import type { Obstacle } from '../obstacles'
import type { Analysis } from './types'

/** One for each tag and reason, at the first name that it holds for. */
export function findRuntimeTags(
  source: Source,
  { templateSites, jsxSites }: Analysis,
): Diagnostic[] {
  const inJsx = jsxSites.map((site) => ({ ...site, obstacleTo: (): Obstacle => ({ is: 'jsx' }) }))
  return [...templateSites, ...inJsx].flatMap(({ tag, rest, obstacleTo }) => {
    const groups = groupBy(rest, (binding: Binding) => JSON.stringify(obstacleTo(binding)))
    return Array.from(groups.values(), (bindings) => {
      const [first] = bindings
      const names = bindings.map(({ name }) => name)
      return source.warning(
        'runtime-binding',
        first.span,
        tag,
        names,
        ...explain(obstacleTo(first)),
      )
    })
  })
}

/** How many bindings the binders have, and how many of those bind at run time. */
export function countBindings({ templateSites, jsxSites }: Analysis): {
  all: number
  atRunTime: number
} {
  const sites = [...templateSites, ...jsxSites]
  return {
    all: sites.flatMap(({ binders }) => binders.bindings).length,
    atRunTime: sites.flatMap(({ rest }) => rest).length,
  }
}
