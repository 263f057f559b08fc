import { SourceMap } from 'magic-string'
import type { DecodedSourceMap } from 'magic-string'
import type { ParsedFile } from '../../syntax/file'

/**
 * Moves the scripts that stand above the template, and have grown, to the end of the file. Tools
 * that run after us, such as the devtools' inspector, take an element's line as they find it.
 */
export function keepTemplateLines(
  { source, blocks }: ParsedFile,
  code: string,
  createMap: () => DecodedSourceMap,
): { code: string; createMap(): SourceMap } | undefined {
  const start = blocks?.template?.loc.start.offset ?? 0
  const above = source.text.slice(0, start)
  // Styles keep their order.
  if (!above.includes('<script') || above.includes('<style') || !/\n[ \t]*$/.test(above))
    return undefined

  const { line, column } = source.locate(start)
  const map = createMap()
  const now = map.mappings.findIndex((segments) =>
    segments.some((segment) => segment[2] === line - 1 && segment[3] === column - 1),
  )
  if (now < 0 || now === line - 1) return undefined

  const lines = code.split('\n')
  const reorder = <Line>(all: Line[], blank: Line): Line[] => [
    ...Array<Line>(line - 1).fill(blank),
    ...all.slice(now),
    ...all.slice(0, now),
  ]
  const mappings = reorder(
    lines.map((_, at) => map.mappings[at] ?? []),
    [],
  )
  return {
    code: reorder(lines, '').join('\n'),
    createMap: () => new SourceMap({ ...map, mappings }),
  }
}
