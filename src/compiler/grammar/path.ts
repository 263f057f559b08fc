import { LIMITS } from '../../syntax/limits'
import { isIndex } from '../literals'
import { isFixedSegment, isMethodKind, keyOf } from '../model'
import type { Kind, StorePath, Segment } from '../model'
import type { Scanner } from './scanner'

const DOTTED_ID = /[^\s,/.[\]]+(\.[^\s,/.[\]]+)+\//y

/** path = { module "/" } key, and for values any number of `.key` or `[index]`. */
export function parsePath(scanner: Scanner, kind: Kind, after: string): StorePath {
  const { source } = scanner
  const hasMembers = kind === 'state' || kind === 'pass'
  const stops = hasMembers ? ',/.[]' : ',/'
  const segments: Segment[] = []
  scanner.skipSpace()
  const start = scanner.at

  function add(role: Segment['role'], follows: string): Segment {
    // A Pinia store's id may have dots.
    const isId = kind === 'state' && (!follows || follows === '/') && scanner.sees(DOTTED_ID)
    const { text, ...word } = scanner.word(isId ? '/' : stops)
    const segment: Segment = { role, ...word }
    if (!text) {
      const span = scanner.span()
      throw role === 'index'
        ? source.error('invalid-index', span)
        : source.error('expected-key', span, follows)
    }
    const previous = segments.at(-1)
    if (text === '__proto__') throw source.error('unsafe-key', segment, text)
    if (hasMembers && text === 'prototype' && previous && keyOf(previous) === 'constructor') {
      const span = { start: previous.start, end: segment.end }
      throw source.error('unsafe-key', span, 'constructor.prototype')
    }
    if (segments.push(segment) > LIMITS.pathKeys) {
      throw source.error('over-limit', segment, 'the keys of a path', LIMITS.pathKeys)
    }
    if (scanner.at - start > LIMITS.pathCharacters) {
      throw source.error('over-limit', segment, 'the characters of a path', LIMITS.pathCharacters)
    }
    return segment
  }

  let last = add('key', after)
  while (scanner.take('/')) {
    if (kind === 'pass') {
      const advice = "asr-pass gives a component's value; for the store's, use asr-bind-state."
      throw source.error('misplaced-slash', scanner.span(scanner.at - 1), advice)
    }
    last.role = 'module'
    scanner.skipSpace()
    last = add('key', '/')
  }

  const isCalled = isMethodKind(kind) && isFixedSegment(last) && keyOf(last).includes('(')
  if (isCalled) throw source.error('event-payload', last, keyOf(last).split('(')[0])

  while (scanner.next === '.' || scanner.next === '[') {
    const opening = scanner.next
    scanner.at++
    if (opening === '.') {
      add('key', '.')
      continue
    }
    scanner.skipSpace()
    const index = add('index', '[')
    const isNumber = isIndex(keyOf(index))
    const isHole = index.parts.length === 1 && typeof index.parts[0] !== 'string'
    if (!(isNumber || isHole) || !scanner.take(']')) throw source.error('invalid-index', index)
  }

  const end = scanner.at
  if (scanner.next === ']') throw source.error('invalid-index', scanner.span())
  if (scanner.take('/')) {
    const advice = 'Modules come first, and keys after them are joined with dots.'
    throw source.error('misplaced-slash', scanner.span(scanner.at - 1), advice)
  }
  return { segments, ...scanner.span(start, end) }
}
