import { nearest } from '../../diagnostics/nearest'
import type { Source, Span } from '../../diagnostics/source'
import type { StoreKnowledge } from '../context'
import { allTargetsOf, isFixedSegment, keyOf } from '../model'
import type { Kind, Path, PiniaStore, Target } from '../model'
import { parseBindings } from '../grammar'
import type { WrittenBinding } from '../grammar'
import type { PlacedText } from '../../syntax/text'

export interface Reader {
  source: Source
  store: StoreKnowledge
}

/** Parses a list, and settles where in the stores each of its paths leads. */
export function readBindings(
  reader: Reader,
  placed: PlacedText,
  kind: Kind,
  name?: string,
): WrittenBinding[] {
  const bindings = parseBindings(reader.source, placed, kind, name)
  for (const target of allTargetsOf(bindings)) settle(reader, target)
  return bindings
}

function settle({ source, store }: Reader, target: Target): void {
  const { kind, path } = target
  if (kind === 'pass') return
  const owner = store.ownerOf(kind, path.segments)
  if (owner.is === 'vuex') {
    if (owner.hides) target.hides = owner.hides
    if (kind === 'state') settleModules(path, store)
  } else if (owner.is === 'pinia') {
    const { stores, depth, orVuex } = owner
    assertImportable(source, path, stores)
    target.pinia = { stores, depth, orVuex }
  } else if (path.segments.slice(0, -1).every(isFixedSegment) && isFixedSegment(path.segments[0])) {
    const id = path.segments.filter(({ role }, at) => !at || role === 'module').map(keyOf)
    const meant = nearest(id.join('/'), owner.ids) ?? nearest(id[0], owner.ids)
    throw source.error('unknown-store', path, source.slice(path), meant)
  } else throw source.error('changing-store', path)
}

function assertImportable(source: Source, path: Path, stores: PiniaStore[]): void {
  for (const { id, file, exportName } of stores) {
    const files = stores.filter((other) => other.id === id).map((other) => shortPath(other.file))
    if (files.length > 1) throw source.error('duplicate-store', path, id, files)
    if (!exportName) throw source.error('unexported-store', path, id, shortPath(file))
  }
}

const shortPath = (file: string): string => file.split(/[/\\]/).slice(-2).join('/')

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
