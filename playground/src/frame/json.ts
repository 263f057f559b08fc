/** As `JSON.stringify`, but for any value that a state or a payload may hold. */
export function toJson(value: unknown): string {
  const ancestors: unknown[] = []
  function replace(this: unknown, _: string, each: unknown): unknown {
    if (typeof each === 'bigint') return `${each}n`
    if (typeof each !== 'object' || !each) return each
    ancestors.length = ancestors.indexOf(this) + 1
    if (ancestors.includes(each)) return '(circular)'
    ancestors.push(each)
    return each
  }
  return JSON.stringify(value, replace) ?? ''
}
