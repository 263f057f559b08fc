import { distance } from 'fastest-levenshtein'

/** The candidate that `name` is most likely a typo for, if any is close enough. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  allowed: number = Math.max(2, Math.floor((name.length - name.lastIndexOf('/') - 1) / 3)),
): string | undefined {
  let best: string | undefined
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase())
    if (edits > allowed || edits >= name.length) continue
    best = candidate
    allowed = edits - 1
  }
  return best
}
