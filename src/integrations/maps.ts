// Source map helpers, for tools that transform the compiled code further.
import type Remapping from '@jridgewell/remapping'
import type * as TraceMapping from '@jridgewell/trace-mapping'
import type { Compiled } from '../compiler'
import { lazy } from '../lazy'

const remapping = lazy<typeof Remapping>('@jridgewell/remapping')
const traceMapping = lazy<typeof TraceMapping>('@jridgewell/trace-mapping')

export interface RawMap {
  sources: (string | null)[]
  sourcesContent?: (string | null)[]
  sourceRoot?: string
  mappings: string
}

/**
 * Chains a later tool's source map with the compiler's, so that it points into the user's text.
 * Only the sources whose content passes `isCompiled` are remapped.
 */
export function chainMap(
  map: RawMap,
  compiled: Compiled,
  isCompiled: (content: string | null | undefined) => boolean,
): RawMap {
  const needsRemap = map.sources.map((_, at) => isCompiled(map.sourcesContent?.[at]))
  if (!needsRemap.includes(true)) return map
  // Sources are renamed to their indexes and restored afterwards, because `remapping` would resolve
  // their names against each other.
  const names = map.sources.map((_, at) => String(at))
  const chained = remapping()(
    { ...map, sourceRoot: undefined, sources: names } as never,
    (name, { depth }) =>
      depth === 1 && needsRemap[+name]
        ? ({ ...compiled.createMap(), sources: [name] } as never)
        : null,
  )
  const sources = chained.sources.map((name) => map.sources[+name!])
  return { ...map, ...chained, sourceRoot: map.sourceRoot, sources } as RawMap
}

export const parseMap = (map: RawMap | string): RawMap =>
  typeof map === 'string' ? (JSON.parse(map) as RawMap) : map

/** Returns a copy of `map` in which each line's first mapping is repeated at column 0. */
export function mapLineStarts(map: RawMap): RawMap {
  const { decodedMappings, encodedMappings, TraceMap } = traceMapping()
  const mappings = decodedMappings(new TraceMap(map as never)).map((line) =>
    line[0]?.[0] ? [[0, ...line[0].slice(1)], ...line] : line,
  )
  return { ...map, mappings: encodedMappings(new TraceMap({ ...map, mappings } as never)) }
}
