import { formatLocation } from '../../diagnostics/diagnostic'
import { nearest } from '../../diagnostics/nearest'
import type { Source, Span } from '../../diagnostics/source'
import type { PlacedText } from '../../syntax/text'
import type { StoreKnowledge } from '../context'
import { parseBindings } from '../grammar'
import type { Naming, WrittenBinding } from '../grammar'
import { allTargetsOf, isFixed, isFixedSegment, keyOf } from '../model'
import type { Kind, StorePath, PiniaStore, BindingTarget } from '../model'

export interface BindingContext {
  source: Source
  store: StoreKnowledge
  /**
   * Set if the text comes from a binder on a tag. Only those may have events, props and modifiers.
   */
  tag?: { isField: boolean }
}

/** Parses a list of bindings, and resolves each path to its store. */
export function readBindings(
  reader: BindingContext,
  placed: PlacedText,
  kind: Kind,
  name?: string,
): WrittenBinding[] {
  const { source, tag } = reader
  const naming: Naming = { key: name, isField: tag?.isField }
  const bindings = parseBindings(source, placed, kind, naming)
  if (!tag) refuseTagSyntax(source, bindings)
  for (const target of allTargetsOf(bindings)) {
    resolveTarget(reader, target)
    assertWritable(source, target)
  }
  return bindings
}

function refuseTagSyntax(source: Source, bindings: WrittenBinding[]): void {
  for (const { event, span, isProp, modifiers: [modifier] = [] } of bindings) {
    if (event) throw source.error('misplaced-event', span, 'Only a binder on a tag takes an event')
    if (isProp) throw source.error('misplaced-colon', span, 'only a binder on a tag gives props')
    if (modifier)
      throw source.error('misplaced-modifier', modifier, modifier.text, 'it belongs to no tag')
  }
}

function assertWritable(source: Source, { kind, path, isModel, via, pinia }: BindingTarget): void {
  if (kind !== 'getters' || !isModel || via) return
  const [sender, example] = pinia
    ? ['an action', `${pinia.stores[0].id}/setValue`]
    : ['a mutation', 'setValue']
  throw source.error('getter-model', path, source.slice(path), sender, example)
}

/** Finds the store of a target's path, and records the result in the target. */
function resolveTarget({ source, store }: BindingContext, target: BindingTarget): void {
  const { kind, path } = target
  if (kind === 'pass') return
  const owner = store.ownerOf(kind, path.segments)
  if (owner.is === 'vuex') {
    if (owner.hides) target.hides = owner.hides
    if (kind === 'state') resolveNamespace(source, path, store)
    if (isFixed(path) && store.isLive(target)) target.isLive = true
  } else if (owner.is === 'pinia') {
    const { stores, depth, orVuex } = owner
    assertImportable(source, path, stores)
    target.pinia = { stores, depth, orVuex }
  } else if (owner.is === 'unreadable') {
    const { loc, message } = owner.failure
    throw source.error('unreadable-pinia-store', path, formatLocation(loc), message)
  } else throw unknownStoreError(source, path, owner.ids)

  const isPlainPath = kind === 'state' && path.segments.every(isFixedSegment)
  if (isPlainPath && store.isThroughMap(path.segments)) target.isThroughMap = true
}

function unknownStoreError(source: Source, path: StorePath, ids: string[]): Error {
  const { segments } = path
  const hasFixedId = segments.slice(0, -1).every(isFixedSegment) && isFixedSegment(segments[0])
  if (!hasFixedId) return source.error('changing-store', path)
  const id = segments.filter(({ role }, at) => !at || role === 'module').map(keyOf)
  const meant = nearest(id.join('/'), ids) ?? nearest(id[0], ids)
  return source.error('unknown-store', path, source.slice(path), meant, ids)
}

function assertImportable(source: Source, path: StorePath, stores: PiniaStore[]): void {
  for (const { id, file, exportName } of stores) {
    const files = stores.filter((other) => other.id === id).map((other) => shortPath(other.file))
    if (files.length > 1) throw source.error('duplicate-store', path, id, files)
    if (!exportName) throw source.error('unexported-store', path, id, shortPath(file))
  }
}

const shortPath = (file: string): string => file.split(/[/\\]/).slice(-2).join('/')

/**
 * Replaces the namespace at the start of a Vuex state path with the path of that module's state.
 */
function resolveNamespace(source: Source, path: StorePath, store: StoreKnowledge): void {
  const hasDot = (part: unknown): boolean => typeof part === 'string' && part.includes('.')
  const dotted = path.segments.find(({ parts }) => parts.some(hasDot))
  if (dotted) {
    const advice = 'Modules come first, and keys after them are joined with dots.'
    throw source.error('misplaced-slash', { start: dotted.end, end: dotted.end + 1 }, advice)
  }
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
