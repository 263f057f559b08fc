import type { Diagnostic } from '../../diagnostics/diagnostic'

/** What to write in a diagnostic's place, if it has a suggestion and the name stands there. */
export function suggestionFor(
  { code, suggestion }: Diagnostic,
  text: string,
  [start, end]: [number, number],
): string | undefined {
  const written = text.slice(start, end)
  if (!suggestion) return undefined
  const { written: wrong, meant } = suggestion
  if (code === 'unknown-constant')
    return /^[\w$]+$/.test(written) && text[start - 1] === '.' ? meant : undefined
  // The child's name is wrong, and the store's right.
  if (code === 'unused-binding')
    return /\sas\s+$/i.test(text.slice(0, start)) ? meant : `${written} AS ${meant}`
  // The namespace may be written elsewhere, or be the module's own.
  const namespace = wrong.slice(0, -written.length)
  if (!wrong.endsWith(written) || !meant.startsWith(namespace)) return undefined
  const name = meant.slice(namespace.length)
  // A constant that happens to be named as its value is no name to change.
  if (/[([]\s*$|\btypes?\.$/i.test(text.slice(0, start))) return undefined
  return text[start - 1] === '.' && !/^[\w$]+$/.test(name) ? undefined : name
}
