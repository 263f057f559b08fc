// Source map helpers, for tools that transform the compiled code further.
import type * as TraceMapping from '@jridgewell/trace-mapping'
import type { Compiled } from '../compiler'
import { lazy } from '../lazy'

const traceMapping = lazy<typeof TraceMapping>('@jridgewell/trace-mapping')

type Segment = TraceMapping.SourceMapSegment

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
  const { TraceMap, traceSegment } = traceMapping()
  const own = compiled.createMap()
  const traced = new TraceMap(own as never)
  const chained = mapLines(map, (line) => {
    const segments: Segment[] = []
    for (const segment of line) {
      if (segment.length === 1 || !needsRemap[segment[1]]) {
        segments.push(segment)
        continue
      }
      // Generated code has no origin, and so loses its mapping.
      const origin = traceSegment(traced, segment[2], segment[3])
      if (!origin || origin.length === 1) continue
      segments.push(segment.with(2, origin[2]).with(3, origin[3]) as Segment)
    }
    return segments
  })
  const sourcesContent = map.sources.map((_, at) =>
    needsRemap[at] ? own.sourcesContent![0] : (map.sourcesContent?.[at] ?? null),
  )
  return { ...chained, sourcesContent }
}

export const parseMap = (map: RawMap | string): RawMap =>
  typeof map === 'string' ? (JSON.parse(map) as RawMap) : map

/** Returns a copy of `map` in which each line's first mapping is repeated at column 0. */
export const mapLineStarts = (map: RawMap): RawMap =>
  mapLines(map, (line) => (line[0]?.[0] ? [line[0].with(0, 0) as Segment, ...line] : line))

/** Returns a copy of `map` in which `change` has replaced the segments of each line. */
function mapLines(map: RawMap, change: (line: Segment[]) => Segment[]): RawMap {
  const { decodedMappings, encodedMappings, presortedDecodedMap, TraceMap } = traceMapping()
  const mappings = decodedMappings(new TraceMap(map as never)).map(change)
  return { ...map, mappings: encodedMappings(presortedDecodedMap({ ...map, mappings } as never)) }
}
