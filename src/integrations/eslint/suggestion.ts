import type { Diagnostic } from '../../diagnostics/diagnostic'

/**
 * Returns the replacement text for a diagnostic's range. Returns undefined if the diagnostic has no
 * suggestion, or if replacing the range wouldn't apply it correctly.
 */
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
  // The store's name is right and the child's is wrong, so the alias after AS is replaced or added.
  if (code === 'unused-binding')
    return /\sas\s+$/i.test(text.slice(0, start)) ? meant : `${written} AS ${meant}`
  // The range may lack the namespace, which can be a helper's argument or be implied by the module.
  const namespace = wrong.slice(0, -written.length)
  if (!wrong.endsWith(written) || !meant.startsWith(namespace)) return undefined
  const name = meant.slice(namespace.length)
  // After `(`, `[` or `types.`, the range is a constant that is named like its value, as in
  // `commit(SAVE)`. Replacing it would refer to a variable that doesn't exist.
  if (/[([]\s*$|\btypes?\.$/i.test(text.slice(0, start))) return undefined
  return text[start - 1] === '.' && !/^[\w$]+$/.test(name) ? undefined : name
}
