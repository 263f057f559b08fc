import { SourceMap } from 'magic-string'
import type { DecodedSourceMap } from 'magic-string'
import type { ParsedFile } from '../../syntax/file'

/**
 * Keeps the template on its original lines, by moving the scripts above it to the end of the file
 * if their length has changed. Later tools, such as the devtools' inspector, take an element's line
 * from our output and not from the source map. Returns undefined if nothing is moved.
 */
export function keepTemplateLines(
  { source, blocks }: ParsedFile,
  code: string,
  createMap: () => DecodedSourceMap,
): { code: string; createMap(): SourceMap } | undefined {
  const start = blocks?.template?.loc.start.offset ?? 0
  const above = source.text.slice(0, start)
  // Don't move a `<style>`, because the order of styles matters.
  if (!above.includes('<script') || above.includes('<style') || !/\n[ \t]*$/.test(above))
    return undefined

  const { line, column } = source.locate(start)
  const map = createMap()
  const newLine = map.mappings.findIndex((segments) =>
    segments.some((segment) => segment[2] === line - 1 && segment[3] === column - 1),
  )
  if (newLine < 0 || newLine === line - 1) return undefined

  const lines = code.split('\n')
  const reorder = <Line>(all: Line[], blank: Line): Line[] => [
    ...Array<Line>(line - 1).fill(blank),
    ...all.slice(newLine),
    ...all.slice(0, newLine),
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
