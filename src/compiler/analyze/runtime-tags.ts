// Reports the tags that bind at run time, for `check --runtime` and the option `runtime: false`.
import { groupBy } from '../../collections'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Source } from '../../diagnostics/source'
import type { Binding } from '../model'
import { explain } from '../obstacles'
import type { Obstacle } from '../obstacles'
import type { Analysis } from './types'

/** Returns one warning for each tag and obstacle, located at the first name that it affects. */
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

/** Counts the bindings of a file's binders, and those of them that bind at run time. */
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
