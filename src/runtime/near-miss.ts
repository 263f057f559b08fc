// Detects likely typos, for development warnings and for the build's check.

/**
 * Whether two names differ by at most one changed, added or removed letter, or one swapped pair.
 */
export function isNearMiss(one: string, other: string): boolean {
  let at = 0
  while (at < one.length && one[at] === other[at]) at++
  const [a, b] = [one.slice(at), other.slice(at)]
  const swapped = a.charAt(1) + a.charAt(0) + a.slice(2)
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped === b
}

/**
 * Returns the entry of `keys` that `key` is probably a typo for. A key with a digit or fewer than
 * three characters is never a typo, because `x` and `y`, or `line1` and `line2`, are close on
 * purpose.
 */
export const keyMeantBy = (key: string, keys: string[]): string | undefined =>
  /^\D{3,}$/.test(key) && !keys.includes(key)
    ? keys.find((each) => isNearMiss(key, each))
    : undefined
