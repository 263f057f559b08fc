import MagicString from 'magic-string'
import type { Source, Span } from '../../diagnostics/source'
import { print } from './code'
import type { Code, Layout, Slice } from './code'

type Pieces = (string | Slice)[]

/** Collects edits, and applies them in an order in which none undoes another. */
export class Editor {
  private readonly layout: Layout
  private readonly removals: Slice[] = []
  private readonly insertions = new Map<number, Pieces>()

  constructor(readonly source: Source) {
    const { text } = source
    this.layout = {
      text,
      unit: /^\t+\w+: /m.test(text) ? '\t' : '  ',
      newline: text.includes('\r\n') ? '\r\n' : '\n',
    }
  }

  get unit(): string {
    return this.layout.unit
  }

  /** Generated code that maps back to the first character of `span`, which it takes. */
  anchored(code: Code, { start }: Span): Slice {
    return {
      start: start!,
      end: start! + 1,
      text: (print(code, '', this.layout) as string[]).join(''),
    }
  }

  insert(at: number, code: Code, indent: string = ''): void {
    this.insertions.set(at, [
      ...(this.insertions.get(at) ?? []),
      ...print(code, indent, this.layout),
    ])
  }

  replace({ start, end }: Span, code: Code, indent: string = ''): void {
    const pieces = print(code, indent, this.layout)
    const [text] = pieces
    if (pieces.length === 1 && typeof text === 'string') {
      this.removals.push({ start: start!, end: end!, text })
    } else {
      this.removals.push({ start: start!, end: end! })
      this.insert(start!, code, indent)
    }
  }

  wrap({ start, end }: Span, before: Code, after: Code, indent?: string): void {
    this.insert(start!, before, indent)
    this.insert(end!, after, indent)
  }

  /** Removes `span` and the white space before it. */
  removeWithSpace({ start, end }: Span): void {
    const { text } = this.source
    let from = start!
    while (/\s/.test(text[from - 1] ?? '')) from--
    const lineAbove = text.slice(text.lastIndexOf('\n', from - 1) + 1, from)
    const isLastOnLine = /^[ \t]*\r?\n/.test(text.slice(end!, end! + 80))
    // Joined to the line above, what follows would land in that line's comment.
    const mayBeCommented =
      !isLastOnLine && text.slice(from, start!).includes('\n') && lineAbove.includes('//')
    this.removals.push({ start: mayBeCommented ? start! : from, end: end! })
  }

  apply(): MagicString {
    const output = new MagicString(this.source.text)
    const size = ({ start, end }: Slice): number => end - start
    const slices = new Set(
      [...this.insertions.values()].flat().filter((piece) => typeof piece !== 'string'),
    )

    // Cutting in the file's order keeps each cut near the last, where magic-string looks first.
    // What is kept inside a removal comes after it, and a removal inside that after it again.
    const ranges = [...this.removals, ...slices]
      .filter(size)
      .sort((a, b) => a.start - b.start || b.end - a.end)
    for (const [at, range] of ranges.entries()) {
      // Replaced text can't be cut any more, so what has a slice inside is removed instead.
      const holdsSlice = ranges[at + 1]?.start < range.end
      if (range.text && holdsSlice) this.insert(range.start, range.text)
      if (range.text && !holdsSlice) output.update(range.start, range.end, range.text)
      else if (slices.has(range)) output.reset(range.start, range.end)
      else output.remove(range.start, range.end)
    }

    const moves: { at: number; pieces: Pieces; extent: number }[] = []
    for (const [at, pieces] of [...this.insertions].sort(([a], [b]) => a - b)) {
      const moved = pieces.filter((piece) => typeof piece !== 'string')
      if (moved.length)
        moves.push({
          at,
          pieces,
          extent: moved.reduce((most, piece) => Math.max(most, size(piece)), 0),
        })
      else output.appendLeft(at, (pieces as string[]).join(''))
    }
    // A slice may hold another insertion's, which has to move first.
    for (const { at, pieces } of moves.sort((a, b) => a.extent - b.extent)) {
      let last: Slice | undefined
      let glue = ''
      for (const piece of pieces) {
        if (typeof piece === 'string') {
          glue += piece
          continue
        }
        output.prependRight(piece.start, glue).move(piece.start, piece.end, at)
        glue = ''
        last = piece
      }
      output.appendLeft(last!.end, glue)
    }
    return output
  }
}
