import type { Source, Span } from '../../diagnostics/source'
import type { StoreKnowledge } from '../context'
import { isFixedSegment, keyOf } from '../model'
import type { Kind, Path } from '../model'
import { parseBindings } from '../grammar'
import type { WrittenBinding } from '../grammar'
import type { PlacedText } from '../../syntax/text'

export interface Reader {
  source: Source
  store: StoreKnowledge
}

/** Parses a list, and turns the namespaces of its state paths into places in the state. */
export function readBindings(
  { source, store }: Reader,
  placed: PlacedText,
  kind: Kind,
  name?: string,
): WrittenBinding[] {
  const bindings = parseBindings(source, placed, kind, name)
  if (kind === 'state') for (const binding of bindings) settleModules(binding.source.path, store)
  return bindings
}

function settleModules(path: Path, store: StoreKnowledge): void {
  const count = path.segments.findIndex((part) => part.role !== 'module' || !isFixedSegment(part))
  if (!count) return
  const written = path.segments.slice(0, count)
  const next = path.segments[count]
  const keys = store.statePathOf(written.map(keyOf), isFixedSegment(next) ? keyOf(next) : undefined)
  if (keys.length === count) return
  const span = { start: path.start, end: written.at(-1)!.end }
  path.segments.splice(
    0,
    count,
    ...keys.map((key) => ({ role: 'module' as const, parts: [key], ...span })),
  )
}

export function assertDistinct(source: Source, named: { name: string; span: Span }[]): void {
  const seen = new Set<string>()
  for (const { name, span } of named) {
    if (seen.has(name)) throw source.error('duplicate-name', span, name)
    seen.add(name)
  }
}
