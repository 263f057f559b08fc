import MagicString from 'magic-string'
import type { Source, Span } from '../diagnostics/source'
import { print } from './code'
import type { Code, Layout, Slice } from './code'

/**
 * The new text of an edit. A function is called only when the output is made, so that it can
 * `render` a range with all the edits inside it.
 */
export type Content = Code | (() => string)

export interface Edit extends Span {
  text: Content
  indent?: string
}

type Piece = string | Slice

interface PrintedEdit extends Span {
  pieces: Piece[]
}

/** The pieces to insert, by their offset. */
type Insertions = Map<number, Piece[]>

const size = ({ start, end }: Span): number => end - start
export const holds = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end
const slicesIn = (pieces: Piece[]): Slice[] => pieces.filter((piece) => typeof piece !== 'string')

/** Thrown when two edits overlap and neither contains the other. */
export class OverlapError extends Error {
  constructor(readonly span: Span) {
    super('Two edits meet here, which is a fault of vuex-asr. Please report it.')
  }
}

/**
 * Collects the edits of a file and applies them with magic-string. Edits may be nested, as when a
 * call is rewritten inside a function that is moved. All offsets refer to the original text.
 */
export class Editor {
  readonly layout: Layout
  private readonly edits: Edit[] = []
  /** The edits whose text function is running. `render` skips them, or it would recurse forever. */
  private readonly inProgress = new Set<Edit>()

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

  /**
   * Returns generated code that the source map traces to the start of `span`. The slice uses up the
   * first character of `span`, so other edits must leave that character out.
   */
  anchored(code: Code, { start }: Span): Slice {
    return { start, end: start + 1, text: this.print(code) }
  }

  /** Prints generated code that contains no slices. */
  print(code: Code): string {
    return (print(code, '', this.layout) as string[]).join('')
  }

  insert(at: number, text: Content, indent?: string): void {
    this.replace({ start: at, end: at }, text, indent)
  }

  replace({ start, end }: Span, text: Content, indent?: string): void {
    this.edits.push({ start, end, text, indent })
  }

  /**
   * Inserts text before and after a span. If a span is wrapped twice, the first call is the outer.
   */
  wrap({ start, end }: Span, before: Code, after: Code, indent?: string): void {
    this.insert(start, before, indent)
    this.edits.unshift({ start: end, end, text: after, indent })
  }

  /**
   * Replaces a span with the result of `text`, which may call `render` for that same span. If a
   * span is rewritten twice, the second call is the outer.
   */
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
    // If the line above ends in a `//` comment, keep the line break. Otherwise the code after the
    // span would become part of that comment.
    const mayBeCommented =
      !isLastOnLine && text.slice(from, start).includes('\n') && lineAbove.includes('//')
    this.replace({ start: mayBeCommented ? start : from, end }, '')
  }

  /**
   * Returns the text of `span` after the edits inside it and the `extra` edits. Insertions at the
   * very start or end of the span are left out.
   */
  render(span: Span, extra: Edit[] = []): string {
    const isInside = (edit: Edit): boolean =>
      holds(span, edit) &&
      !this.inProgress.has(edit) &&
      (size(edit) > 0 || (span.start < edit.start && edit.end < span.end))
    return this.write(span, [...extra, ...this.edits.filter(isInside)]).toString()
  }

  /** Applies all edits, and the `extra` ones, to the file. */
  apply(extra: Edit[] = []): MagicString {
    return this.write({ start: 0, end: this.source.text.length }, [...extra, ...this.edits])
  }

  private write(span: Span, edits: Edit[]): MagicString {
    const output = new MagicString(this.source.slice(span), { offset: -span.start })
    const printed = this.printOutermost(edits)
    const insertions = cutRanges(output, printed)
    applyInsertions(output, insertions)
    return output
  }

  /**
   * Prints the edits in the order of the file. An edit inside a replaced range is dropped, unless
   * it lies in a slice that is moved elsewhere.
   */
  private printOutermost(edits: Edit[]): PrintedEdit[] {
    const printed = new Map<Edit, Piece[]>()
    for (const edit of edits) {
      if (typeof edit.text === 'function') continue
      printed.set(edit, print(edit.text, edit.indent ?? '', this.layout))
    }
    const moved = [...printed.values()].flatMap(slicesIn)
    // At the same offset, an insertion comes before a replacement, and a larger replacement before
    // a smaller one.
    edits.sort(
      (a, b) => a.start - b.start || Math.sign(size(a)) - Math.sign(size(b)) || b.end - a.end,
    )
    let reached = 0
    return edits.flatMap((edit) => {
      if (edit.start < reached && !moved.some((slice) => holds(slice, edit))) {
        if (edit.end <= reached) return []
        // Removals may overlap, because two items of a list may both remove the comma between them.
        if (edit.text !== '') throw new OverlapError(edit)
      }
      const start = edit.start < reached && edit.end > reached ? reached : edit.start
      reached = Math.max(reached, edit.end)
      return { start, end: edit.end, pieces: printed.get(edit) ?? [this.textOf(edit)] }
    })
  }

  private textOf(edit: Edit): string {
    this.inProgress.add(edit)
    const text = (edit.text as () => string)()
    this.inProgress.delete(edit)
    return text
  }
}

/**
 * Removes or overwrites the range of each edit, but keeps the slices that are to be moved. Returns
 * the pieces that remain to be inserted.
 */
function cutRanges(output: MagicString, edits: PrintedEdit[]): Insertions {
  const slices = new Set(edits.flatMap(({ pieces }) => slicesIn(pieces)))
  const insertions: Insertions = new Map()
  function insert(at: number, pieces: Piece[]): void {
    insertions.set(at, [...(insertions.get(at) ?? []), ...pieces])
  }

  const removals: Slice[] = []
  for (const { start, end, pieces } of edits) {
    const isText = start < end && !slicesIn(pieces).length
    if (!isText) insert(start, pieces)
    removals.push({ start, end, text: isText ? (pieces as string[]).join('') : undefined })
  }
  // Cutting in the file's order is fastest, because magic-string searches from its last cut. Outer
  // ranges come first, so a slice inside a removal is restored, and an edit inside that slice is
  // applied last.
  const ranges = [...removals, ...slices]
    .filter(size)
    .sort((a, b) => a.start - b.start || b.end - a.end)
  for (const [at, range] of ranges.entries()) {
    // magic-string can't split a range that has been overwritten. So if a slice lies inside this
    // range, remove the range and insert its new text separately.
    const holdsSlice = ranges[at + 1]?.start < range.end
    if (range.text && holdsSlice) insert(range.start, [range.text])
    if (range.text && !holdsSlice) output.update(range.start, range.end, range.text)
    else if (slices.has(range)) output.reset(range.start, range.end)
    else output.remove(range.start, range.end)
  }
  return insertions
}

/** Inserts the strings, and moves the slices between them. */
function applyInsertions(output: MagicString, insertions: Insertions): void {
  // A slice may contain the slice of another insertion, so the smaller slices move first.
  const ordered = Array.from(insertions, ([at, pieces]) => ({
    at,
    pieces,
    largestSlice: slicesIn(pieces).reduce((most, each) => Math.max(most, size(each)), 0),
  })).sort((a, b) => a.largestSlice - b.largestSlice || a.at - b.at)

  for (const { at, pieces } of ordered) {
    let end = at
    let pendingText = ''
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        pendingText += piece
        continue
      }
      output.prependRight(piece.start, pendingText).move(piece.start, piece.end, at)
      end = piece.end
      pendingText = ''
    }
    output.appendLeft(end, pendingText)
  }
}
