import MagicString from 'magic-string'
import type { Source, Span } from '../diagnostics/source'
import { print } from './code'
import type { Code, Layout, Slice } from './code'

/** A function is asked for its text only at the end, when the edits inside it are there. */
export type Content = Code | (() => string)

export interface Edit extends Span {
  text: Content
  indent?: string
}

type Piece = string | Slice

const size = ({ start, end }: Span): number => end - start
export const holds = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end
const slicesIn = (pieces: Piece[]): Slice[] => pieces.filter((piece) => typeof piece !== 'string')

/** Two edits each replace a part of what the other does. */
export class OverlapError extends Error {
  constructor(readonly span: Span) {
    super('Two edits meet here, which is a fault of vuex-asr. Please report it.')
  }
}

/** Collects the edits of a file. They may lie inside one another, as a call's does inside its function's. */
export class Editor {
  readonly layout: Layout
  private readonly edits: Edit[] = []
  /** The rewrites whose text is being made. */
  private readonly open = new Set<Edit>()

  constructor(
    readonly source: Source,
    style?: Pick<Layout, 'unit' | 'lastComma'>,
  ) {
    const { text } = source
    this.layout = {
      text,
      unit: style?.unit ?? (/^\t+\w+: /m.test(text) ? '\t' : '  '),
      lastComma: style?.lastComma ?? ',',
      newline: text.includes('\r\n') ? '\r\n' : '\n',
    }
  }

  get isChanged(): boolean {
    return this.edits.length > 0
  }

  /** Generated code that maps back to the first character of `span`, which it takes. */
  anchored(code: Code, { start }: Span): Slice {
    return { start, end: start + 1, text: this.print(code) }
  }

  /** The text of generated code that holds no slice of the file. */
  print(code: Code): string {
    return (print(code, '', this.layout) as string[]).join('')
  }

  insert(at: number, text: Content, indent?: string): void {
    this.replace({ start: at, end: at }, text, indent)
  }

  replace({ start, end }: Span, text: Content, indent?: string): void {
    this.edits.push({ start, end, text, indent })
  }

  /** What is wrapped first stays outermost. */
  wrap({ start, end }: Span, before: Code, after: Code, indent?: string): void {
    this.insert(start, before, indent)
    this.edits.unshift({ start: end, end, text: after, indent })
  }

  /** Replaces `span` with text that is made from its `render`. Of two for one span, the later is the outer. */
  rewrite({ start, end }: Span, text: () => string): void {
    this.edits.unshift({ start, end, text })
  }

  /** Removes `span` and the white space before it. */
  removeWithSpace({ start, end }: Span): void {
    const { text } = this.source
    let from = start
    while (/\s/.test(text[from - 1] ?? '')) from--
    const lineAbove = text.slice(text.lastIndexOf('\n', from - 1) + 1, from)
    const isLastOnLine = /^[ \t]*\r?\n/.test(text.slice(end, end + 80))
    // Joined to the line above, what follows would land in that line's comment.
    const mayBeCommented =
      !isLastOnLine && text.slice(from, start).includes('\n') && lineAbove.includes('//')
    this.replace({ start: mayBeCommented ? start : from, end }, '')
  }

  /** The text of `span` with the edits inside it, and with `extra`. What is inserted at its edge isn't inside. */
  render(span: Span, extra: Edit[] = []): string {
    const isInside = (edit: Edit): boolean =>
      holds(span, edit) &&
      !this.open.has(edit) &&
      (size(edit) > 0 || (span.start < edit.start && edit.end < span.end))
    return this.write(span, [...extra, ...this.edits.filter(isInside)]).toString()
  }

  apply(extra: Edit[] = []): MagicString {
    return this.write({ start: 0, end: this.source.text.length }, [...extra, ...this.edits])
  }

  private write(span: Span, edits: Edit[]): MagicString {
    const output = new MagicString(this.source.slice(span), { offset: -span.start })
    const printed = this.printOutermost(edits)
    const slices = new Set(printed.flatMap(({ pieces }) => slicesIn(pieces)))
    const insertions = new Map<number, Piece[]>()
    const insert = (at: number, pieces: Piece[]): unknown =>
      insertions.set(at, [...(insertions.get(at) ?? []), ...pieces])

    const removals = printed.flatMap(({ start, end, pieces }): Slice[] => {
      const isText = start < end && !slicesIn(pieces).length
      if (!isText) insert(start, pieces)
      return [{ start, end, text: isText ? (pieces as string[]).join('') : undefined }]
    })
    // Cutting in the file's order keeps each cut near the last, where magic-string looks first.
    // What is kept inside a removal comes after it, and a removal inside that after it again.
    const ranges = [...removals, ...slices]
      .filter(size)
      .sort((a, b) => a.start - b.start || b.end - a.end)
    for (const [at, range] of ranges.entries()) {
      // Replaced text can't be cut any more, so what has a slice inside is removed instead.
      const holdsSlice = ranges[at + 1]?.start < range.end
      if (range.text && holdsSlice) insert(range.start, [range.text])
      if (range.text && !holdsSlice) output.update(range.start, range.end, range.text)
      else if (slices.has(range)) output.reset(range.start, range.end)
      else output.remove(range.start, range.end)
    }

    // A slice may hold another insertion's, which has to move first.
    const extentOf = (pieces: Piece[]): number =>
      slicesIn(pieces).reduce((most, each) => Math.max(most, size(each)), 0)
    const ordered = Array.from(insertions, ([at, pieces]) => ({
      at,
      pieces,
      extent: extentOf(pieces),
    }))
    for (const { at, pieces } of ordered.sort((a, b) => a.extent - b.extent || a.at - b.at)) {
      let [end, glue] = [at, '']
      for (const piece of pieces) {
        if (typeof piece === 'string') glue += piece
        else {
          output.prependRight(piece.start, glue).move(piece.start, piece.end, at)
          ;[end, glue] = [piece.end, '']
        }
      }
      output.appendLeft(end, glue)
    }
    return output
  }

  /** An edit inside another is lost with what that replaces, unless that part moves. */
  private printOutermost(edits: Edit[]): (Span & { pieces: Piece[] })[] {
    const printed = new Map(
      edits.flatMap((edit) =>
        typeof edit.text === 'function'
          ? []
          : [[edit, print(edit.text, edit.indent ?? '', this.layout)]],
      ),
    )
    const moved = [...printed.values()].flatMap(slicesIn)
    // An insertion comes before what is replaced from its place, and a larger edit before one inside it.
    edits.sort(
      (a, b) => a.start - b.start || Math.sign(size(a)) - Math.sign(size(b)) || b.end - a.end,
    )
    let reached = 0
    return edits.flatMap((edit) => {
      if (edit.start < reached && !moved.some((slice) => holds(slice, edit))) {
        if (edit.end <= reached) return []
        // Two items of a list may both claim the comma between them.
        if (edit.text !== '') throw new OverlapError(edit)
      }
      const start = edit.start < reached && edit.end > reached ? reached : edit.start
      reached = Math.max(reached, edit.end)
      return { start, end: edit.end, pieces: printed.get(edit) ?? [this.textOf(edit)] }
    })
  }

  private textOf(edit: Edit): string {
    this.open.add(edit)
    const text = (edit.text as () => string)()
    this.open.delete(edit)
    return text
  }
}
