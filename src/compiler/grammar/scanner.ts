import type { Source, Span } from '../../diagnostics/source'
import { spanIn } from '../../syntax/text'
import type { PlacedText } from '../../syntax/text'
import type { Hole } from '../model'

export interface Word extends Span {
  text: string
  parts: (string | Hole)[]
}

/**
 * Characters that word processors and input methods insert, and that look like the grammar's own or
 * can't be seen.
 */
const ODD_CHARACTERS: [RegExp, name: string, advice: string][] = [
  [/[\u2018-\u201F\u00AB\u00BB]/, 'a curly quote', 'Put straight quotes around the whole binder.'],
  [/[\uFF0C\u3001]/, 'a full-width comma', 'Write "," instead.'],
  [/\uFF0F/, 'a full-width slash', 'Write "/" instead.'],
  [/[\uFF0E\u3002]/, 'a full-width stop', 'Write "." instead.'],
  [/[\u200B\u2060\u00AD]/, 'an invisible character', 'Remove it.'],
]

const SPACE = /\s*/y
/** A word that ends at white space or a comma, such as a keyword or a name. */
const WORD = /[^\s,]*/y

/** A cursor over a binder's text. */
export class Scanner {
  at = 0

  constructor(
    readonly source: Source,
    private readonly placed: PlacedText,
  ) {
    for (const [pattern, name, advice] of ODD_CHARACTERS) {
      const found = pattern.exec(placed.text)
      if (found) throw source.error('odd-character', this.span(found.index), found[0], name, advice)
    }
    const literal = placed.text.indexOf('${')
    if (literal >= 0) throw source.error('missing-colon', this.span(literal, literal + 2))
  }

  get next(): string | undefined {
    return this.placed.text[this.at]
  }

  span(start: number = this.at, end: number = start + 1): Span {
    return spanIn(this.placed, start, end)
  }

  skipSpace(): void {
    this.skip(SPACE)
  }

  /** Skips white space, and returns whether the text ends there. */
  isAtEnd(): boolean {
    this.skipSpace()
    return this.next === undefined
  }

  /** Consumes `character` if it comes next, after any white space. Returns whether it did. */
  take(character: string): boolean {
    const before = this.at
    this.skipSpace()
    const found = this.next === character
    this.at = found ? this.at + 1 : before
    return found
  }

  /** Whether a sticky pattern matches at the cursor. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at
    return pattern.test(this.placed.text)
  }

  /** Reads the text that a sticky pattern matches at the cursor. The word may be empty. */
  word(pattern: RegExp): Word {
    const { text, holes } = this.placed
    const start = this.at
    this.skip(pattern)
    const parts: Word['parts'] = []
    let from = start
    for (let at = start; holes && at < this.at; at++) {
      const hole = holes.get(at)
      if (!hole) continue
      if (from < at) parts.push(text.slice(from, at))
      parts.push(hole)
      from = at + 1
    }
    if (from < this.at) parts.push(text.slice(from, this.at))
    return { text: text.slice(start, this.at), parts, ...this.span(start, this.at) }
  }

  /** Returns the next word, or the one `skip` words later, without moving the cursor. */
  peek(skip: number = 0): Word {
    const before = this.at
    for (; skip > 0; skip--) this.takeWord()
    const word = this.takeWord()
    this.at = before
    return word
  }

  takeWord(): Word {
    this.skipSpace()
    return this.word(WORD)
  }

  takeKeyword(keyword: RegExp): Word | undefined {
    const before = this.at
    const word = this.takeWord()
    if (keyword.test(word.text)) return word
    this.at = before
    return undefined
  }

  /** Moves the cursor past the match of a sticky pattern. */
  private skip(pattern: RegExp): void {
    if (this.sees(pattern)) this.at = pattern.lastIndex
  }
}
