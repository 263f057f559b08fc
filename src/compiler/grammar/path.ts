import { LIMITS } from '../../diagnostics/catalogue'
import { isIndex } from '../literals'
import { isFixedSegment, isMethodKind, keyOf } from '../model'
import type { Kind, StorePath, Segment } from '../model'
import type { Scanner } from './scanner'

/** Matches a Pinia id with dots, and the slash after it, such as "app.user/". */
const DOTTED_ID = /[^\s,/.[\]]+(\.[^\s,/.[\]]+)+\//y
const ID = /[^\s/]*/y
const KEY = /[^\s,/]*/y
const KEY_BEFORE_MEMBERS = /[^\s,/.[\]]*/y

/**
 * Parses `{ module "/" } key`, which for state and `asr-pass` may be followed by any number of
 * `.key` or `[index]`. `after` is the keyword before the path, if any, for error messages.
 */
export function parsePath(scanner: Scanner, kind: Kind, after: string): StorePath {
  const { source } = scanner
  scanner.skipSpace()
  const parser = new PathParser(scanner, kind)

  const last = parser.readModulesAndKey(after)
  const isCalled = isMethodKind(kind) && isFixedSegment(last) && keyOf(last).includes('(')
  if (isCalled) throw source.error('event-payload', last, keyOf(last).split('(')[0])
  parser.readMembers()

  const end = scanner.at
  if (scanner.next === ']') throw source.error('invalid-index', scanner.span())
  if (scanner.take('/')) {
    const advice = 'Modules come first, and keys after them are joined with dots.'
    throw source.error('misplaced-slash', scanner.span(scanner.at - 1), advice)
  }
  return { segments: parser.segments, ...scanner.span(parser.start, end) }
}

class PathParser {
  readonly segments: Segment[] = []
  readonly start: number
  /** Whether dots and brackets separate keys. In the name of a getter or a method they don't. */
  private readonly hasMembers: boolean

  constructor(
    private readonly scanner: Scanner,
    private readonly kind: Kind,
  ) {
    this.start = scanner.at
    this.hasMembers = kind === 'state' || kind === 'pass'
  }

  /** Reads `A/B/key`, and returns the segment of the key. */
  readModulesAndKey(after: string): Segment {
    const { scanner } = this
    let last = this.readSegment('key', after)
    while (scanner.take('/')) {
      if (this.kind === 'pass') {
        const advice = "asr-pass gives a component's value; for the store's, use asr-bind-state."
        throw scanner.source.error('misplaced-slash', scanner.span(scanner.at - 1), advice)
      }
      last.role = 'module'
      scanner.skipSpace()
      last = this.readSegment('key', '/')
    }
    return last
  }

  /** Reads any number of `.key` and `[index]`. */
  readMembers(): void {
    const { scanner } = this
    while (scanner.next === '.' || scanner.next === '[') {
      const opening = scanner.next
      scanner.at++
      if (opening === '.') {
        this.readSegment('key', '.')
        continue
      }
      scanner.skipSpace()
      const index = this.readSegment('index', '[')
      const isNumber = isIndex(keyOf(index))
      const isHole = index.parts.length === 1 && typeof index.parts[0] !== 'string'
      if (!(isNumber || isHole) || !scanner.take(']'))
        throw scanner.source.error('invalid-index', index)
    }
  }

  /** `follows` is the separator or keyword before the segment. */
  private readSegment(role: Segment['role'], follows: string): Segment {
    const { scanner, kind, hasMembers, segments } = this
    const { source } = scanner
    const isId = kind === 'state' && (!follows || follows === '/') && scanner.sees(DOTTED_ID)
    const key = hasMembers ? KEY_BEFORE_MEMBERS : KEY
    const { text, parts, start, end } = scanner.word(isId ? ID : key)
    const segment: Segment = { role, parts, start, end }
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
    segments.push(segment)
    if (segments.length > LIMITS.pathKeys) {
      throw source.error('over-limit', segment, 'the keys of a path', LIMITS.pathKeys)
    }
    if (scanner.at - this.start > LIMITS.pathCharacters) {
      throw source.error('over-limit', segment, 'the characters of a path', LIMITS.pathCharacters)
    }
    return segment
  }
}
