/** Whether they differ by one letter, or by two that have changed places. */
export function isNearMiss(one: string, other: string): boolean {
  let at = 0
  while (at < one.length && one[at] === other[at]) at++
  const [a, b] = [one.slice(at), other.slice(at)]
  const swapped = a.charAt(1) + a.charAt(0) + a.slice(2)
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped === b
}

/** The key that `key` is likely a typo for. Short keys and numbered ones are often that close on purpose. */
export const keyMeantBy = (key: string, keys: string[]): string | undefined =>
  /^\D{3,}$/.test(key) && !keys.includes(key)
    ? keys.find((each) => isNearMiss(key, each))
    : undefined
