// Prints the user's names as JavaScript strings, keys and member accesses, safely escaped.
import { isIdentifierName } from './text-tests'

/** The escapes that change when a string in double quotes is put in single quotes. */
const IN_SINGLE_QUOTES: Record<string, string> = { '\\"': '"', "'": "\\'" }

/**
 * Prints a string literal that can't end a `<script>` block. It has single quotes, unless double
 * quotes need fewer escapes.
 */
export function quote(text: string): string {
  const json = JSON.stringify(text)
  if (text.split("'").length > text.split('"').length) return escapeMarkup(json)
  const escaped = json.slice(1, -1).replace(/\\.|'/g, (found) => IN_SINGLE_QUOTES[found] ?? found)
  return `'${escapeMarkup(escaped)}'`
}

/**
 * Escapes `</`, `<!--` and Unicode's line separators, which could break an enclosing `<script>`.
 */
export const escapeMarkup = (code: string): string =>
  code
    .replace(/<(?=\/|!--)/g, '<\\')
    .replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`)

export const key = (name: string): string => (isIdentifierName(name) ? name : quote(name))

/** Whether a key is an integer that can be printed as a number without losing precision. */
export const isIndex = (name: string): boolean => /^(0|[1-9]\d{0,14})$/.test(name)

/** Prints a key for a path array such as `['rows', 1]`. */
export const pathKey = (name: string): string => (isIndex(name) ? name : quote(name))

/** Prints a member access: `.name`, `[1]` or `['a-b']`, optionally with `?.`. */
export function member(name: string, isOptional: boolean = false): string {
  if (isIdentifierName(name)) return `${isOptional ? '?.' : '.'}${name}`
  return `${isOptional ? '?.' : ''}[${pathKey(name)}]`
}

/**
 * Prints `root.a?.b`, which is undefined if a part of the path is missing. For a parser without
 * `?.`, it prints `Object(root.a).b`.
 */
export const memberChain = (
  root: string,
  [first, ...others]: string[],
  hasOldParser: boolean,
): string =>
  others.reduce(
    (code, name) => (hasOldParser ? `Object(${code})${member(name)}` : code + member(name, true)),
    root + member(first),
  )
