// How a file is formatted, so that what is added to it looks like the rest.
import { quote } from '../../compiler/literals'
import { isIdentifierName } from '../../compiler/text-tests'
import type { Span } from '../../diagnostics/source'
import type { ParsedFile } from '../../syntax/file'
import type { Path } from '../../syntax/path'

export interface Style {
  /** What ends a statement. */
  end: string
  /** What follows the last entry of a list that has a line for each. */
  lastComma: string
  /** One step of indentation. */
  unit: string
  /** What stands between a method's name and its bracket. */
  gap: string
  quote(text: string): string
  key(name: string): string
  member(name: string): string
  braces(inner: string): string
}

export function styleOf(parsed: ParsedFile): Style {
  const { text } = parsed.script
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const isDouble = count(/"[^"'\n]*"/g) > count(/'[^"'\n]*'/g)
  const isTight = count(/import \{\w/g) > count(/import \{ /g)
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

/** What to remove for an item of a list: with its comma, and with its line if it has one to itself. */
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

/** `span` with its lines, if nothing else stands on them. */
export function spanOfLines(text: string, { start, end }: Span): { start: number; end: number } {
  const from = start && text.lastIndexOf('\n', start - 1) + 1
  const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(end, end + 200))
  return rest && !text.slice(from, start).trim()
    ? { start: from, end: end + rest[0].length }
    : { start, end }
}

/** Moves the later lines of a draft's code from one indentation to another. */
export const reindent = (code: string, from: string, to: string): string =>
  code.replace(/\n([ \t]*)(?=\S)/g, (found, indent: string) =>
    indent.startsWith(from) ? `\n${to}${indent.slice(from.length)}` : found,
  )

/** `span`, which is that of `path` in its file, with the brackets that stand around just it. */
export function withBrackets(text: string, { node }: Path, span: Span = node): Span {
  const opening = node.start - ((node.extra?.parenStart as number | undefined) ?? node.start)
  const count = text.slice(span.start - opening, span.start).split('(').length - 1
  const closing = new RegExp(
    String.raw`(?:(?:\s|//.*\r?\n|/\*(?:(?!\*/)[^])*\*/)*\)){${count}}`,
    'y',
  )
  closing.lastIndex = span.end
  return { start: span.start - opening, end: span.end + (closing.exec(text)?.[0].length ?? 0) }
}

/** The comments in `span` that lie outside `parts`, which are in order. */
export const commentsAround = (text: string, span: Span, parts: Span[]): string[] =>
  [span.start, ...parts.map(({ end }) => end)].flatMap(
    (from, at) =>
      text.slice(from!, parts[at]?.start ?? span.end).match(/\/\/.*|\/\*[^]*?\*\//g) ?? [],
  )

/** Where a statement ends. A semicolon that starts the next line is for that line. */
export function endOfStatement(text: string, { start, end }: Span): number {
  const before = text.slice(start, end)
  return /\n[ \t]*;$/.test(before)
    ? start + before.slice(0, before.lastIndexOf('\n')).trimEnd().length
    : end
}
