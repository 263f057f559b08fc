// The user's names, as safe pieces of JavaScript.
import { isIdentifierName } from './text-tests'

/** A string literal that can't end a `<script>` block, in the quotes that need fewer escapes. */
export function quote(text: string): string {
  const json = JSON.stringify(text)
  if (text.split("'").length > text.split('"').length) return escapeMarkup(json)
  const escaped = json
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))
  return `'${escapeMarkup(escaped)}'`
}

export const escapeMarkup = (code: string): string =>
  code
    .replace(/<(?=\/|!--)/g, '<\\')
    .replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`)

export const key = (name: string): string => (isIdentifierName(name) ? name : quote(name))

export const isIndex = (name: string): boolean => /^(0|[1-9]\d{0,14})$/.test(name)

/** An item of a path array. */
export const pathKey = (name: string): string => (isIndex(name) ? name : quote(name))

export const member = (name: string, isOptional: boolean = false): string =>
  isIdentifierName(name)
    ? `${isOptional ? '?' : ''}.${name}`
    : `${isOptional ? '?.' : ''}[${pathKey(name)}]`

/** `root.a?.b`, which gives `undefined` where a part is missing. */
export const memberChain = (
  root: string,
  [first, ...others]: string[],
  hasOldParser: boolean,
): string =>
  others.reduce(
    (code, name) => (hasOldParser ? `Object(${code})${member(name)}` : code + member(name, true)),
    root + member(first),
  )
