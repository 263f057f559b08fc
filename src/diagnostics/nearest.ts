import { distance } from 'fastest-levenshtein'

/**
 * Returns the candidate that `name` is most likely a typo for, or undefined if none is within
 * `allowed` edits. Case is ignored. The default allows 2 edits, or one for every three characters
 * after the last slash if that is more.
 */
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
