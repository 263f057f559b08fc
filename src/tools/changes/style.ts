// Detects how a file is formatted, and helps to add and remove code without spoiling that.
import { quote } from '../../compiler/literals'
import { isIdentifierName } from '../../compiler/text-tests'
import type { Span } from '../../diagnostics/source'
import type { ParsedFile } from '../../syntax/file'
import type { Path } from '../../syntax/path'

export interface Style {
  /** The statement terminator: a semicolon or nothing. */
  end: string
  /** The trailing comma of a multi-line list: a comma or nothing. */
  lastComma: string
  /** One level of indentation. */
  unit: string
  /** The space between a method's name and its parameters, as in `save () {`, or nothing. */
  gap: string
  quote(text: string): string
  /** Writes an object key, in quotes if it needs them. */
  key(name: string): string
  /** Writes a member access: `.name` or `['a-b']`. */
  member(name: string): string
  /** Writes `{ inner }` or `{inner}`. */
  braces(inner: string): string
}

/** Decides each point of style by counting which of its two forms the script has more often. */
export function styleOf(parsed: ParsedFile): Style {
  const { text } = parsed.script
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const isDouble = count(/"[^"'\n]*"/g) > count(/'[^"'\n]*'/g)
  const isTight = count(/import \{\w/g) > count(/import \{ /g)
  // Finds the first line that opens a block, and the extra indentation of the line below it.
  const [, outer = '', inner = '  '] = /^([ \t]*)\S.*[{[]\r?\n\1([ \t]+)\S/m.exec(text) ?? []
  const ownQuote = (value: string): string => (isDouble ? JSON.stringify(value) : quote(value))
  return {
    end:
      count(/;\s*$/gm) > count(/^\s*(import .*['"]|(const|let|return) .*[\w)\]'"])\s*$/gm)
        ? ';'
        : '',
    lastComma: count(/,\s*\n\s*[}\]]/g) > count(/[\w'\]}][ \t]*\r?\n\s*[}\]][,)]/g) ? ',' : '',
    unit: inner || outer,
    gap:
      count(/^\s+(?!if|for|while|switch|catch)(async )?\w+ \(.*\) \{/gm) >
      count(/^\s+(async )?\w+\(.*\) \{/gm)
        ? ' '
        : '',
    quote: ownQuote,
    key: (name) => (isIdentifierName(name) ? name : ownQuote(name)),
    member: (name) => (isIdentifierName(name) ? `.${name}` : `[${ownQuote(name)}]`),
    braces: (code) => (isTight ? `{${code}}` : `{ ${code} }`),
  }
}

/**
 * Returns the span to remove for a list item. It includes the item's comma, and its whole line if
 * nothing else is on it.
 */
export function spanOfItem(text: string, { start, end }: Span): Span {
  const [comma] = /^\s*,/.exec(text.slice(end, end + 200)) ?? ['']
  const span = spanOfLines(text, { start, end: end + comma.length })
  if (span.start !== start || span.end !== end + comma.length) return span
  if (comma)
    return { start, end: span.end + /^[ \t]*/.exec(text.slice(span.end, span.end + 99))![0].length }
  return {
    start: start - /(,[ \t]*)?$/.exec(text.slice(Math.max(start - 99, 0), start))![0].length,
    end,
  }
}

/** Extends a span to its whole lines, unless other code shares them. */
export function spanOfLines(text: string, { start, end }: Span): { start: number; end: number } {
  const from = start && text.lastIndexOf('\n', start - 1) + 1
  const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(end, end + 200))
  return rest && !text.slice(from, start).trim()
    ? { start: from, end: end + rest[0].length }
    : { start, end }
}

/** Replaces the indentation `from` with `to` in every line of `code` but the first. */
export const reindent = (code: string, from: string, to: string): string =>
  code.replace(/\n([ \t]*)(?=\S)/g, (found, indent: string) =>
    indent.startsWith(from) ? `\n${to}${indent.slice(from.length)}` : found,
  )

/**
 * Extends a node's span to include the parentheses around it. Pass `span` for code in a template,
 * whose node offsets aren't offsets in the file.
 */
export function withBrackets(text: string, { node }: Path, span: Span = node): Span {
  const opening = node.start - ((node.extra?.parenStart as number | undefined) ?? node.start)
  const count = text.slice(span.start - opening, span.start).split('(').length - 1
  // Matches `count` closing parentheses, with any white space and comments before each.
  const closing = new RegExp(
    String.raw`(?:(?:\s|//.*\r?\n|/\*(?:(?!\*/)[^])*\*/)*\)){${count}}`,
    'y',
  )
  closing.lastIndex = span.end
  return { start: span.start - opening, end: span.end + (closing.exec(text)?.[0].length ?? 0) }
}

/** Returns the comments in `span` that are outside all `parts`. The parts must be sorted. */
export const commentsAround = (text: string, span: Span, parts: Span[]): string[] =>
  [span.start, ...parts.map(({ end }) => end)].flatMap(
    (from, at) =>
      text.slice(from!, parts[at]?.start ?? span.end).match(/\/\/.*|\/\*[^]*?\*\//g) ?? [],
  )

/**
 * Returns the offset at which a statement ends. In code without semicolons, the parser counts the
 * `;` of a following `;[a, b] = …` as part of the statement, and this doesn't.
 */
export function endOfStatement(text: string, { start, end }: Span): number {
  const before = text.slice(start, end)
  return /\n[ \t]*;$/.test(before)
    ? start + before.slice(0, before.lastIndexOf('\n')).trimEnd().length
    : end
}
