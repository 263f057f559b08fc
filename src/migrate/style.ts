// How a file is formatted, so that what is added to it looks like the rest.
import { quote } from '../compiler/literals'
import { isIdentifierName } from '../compiler/text-tests'
import type { Span } from '../diagnostics/source'
import type { AppFile } from './app'

export interface Style {
  /** What ends a statement. */
  end: string
  /** One step of indentation. */
  unit: string
  /** What stands between a method's name and its bracket. */
  gap: string
  quote(text: string): string
  key(name: string): string
  member(name: string): string
  braces(inner: string): string
}

export function styleOf({ parsed }: AppFile): Style {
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
  const from = text.lastIndexOf('\n', start - 1) + 1
  const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(end, end + 200))
  return rest && !text.slice(from, start).trim()
    ? { start: from, end: end + rest[0].length }
    : { start, end }
}

/** Moves the later lines of `code` from one indentation to another. A template literal's lines are its value. */
export const reindent = (code: string, from: string, to: string): string =>
  from === to
    ? code
    : code.replace(/`(?:\\[^]|[^`\\])*`|\n([ \t]*)(?=\S)/g, (found, indent?: string) =>
        indent?.startsWith(from) ? `\n${to}${indent.slice(from.length)}` : found,
      )

/** The lines of comment that stand directly above `start`, if that begins its line. */
export function commentAbove(text: string, start: number): { start: number; end: number } {
  const end = text.lastIndexOf('\n', start - 1) + 1
  const above = text.slice(Math.max(end - 2000, 0), end)
  const [found] = text.slice(end, start).trim()
    ? ['']
    : /(^[ \t]*(\/\/.*|\/\*(?:(?!\*\/)[^])*\*\/[ \t]*)\r?\n)*$(?![^])/m.exec(above)!
  return { start: end - found.length, end }
}

/** The comments in `span` that lie outside `parts`, which are in order. */
export const commentsAround = (text: string, span: Span, parts: Span[]): string[] =>
  [span.start, ...parts.map(({ end }) => end)].flatMap(
    (from, at) =>
      text.slice(from!, parts[at]?.start ?? span.end).match(/\/\/.*|\/\*[^]*?\*\//g) ?? [],
  )
