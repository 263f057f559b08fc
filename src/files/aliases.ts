export interface Alias {
  find: string | RegExp
  replacement: string
}

/** Takes `resolve.alias` in Vite's forms and in webpack's. */
export function toAliases(given: unknown): Alias[] {
  const entries = Array.isArray(given)
    ? (given as Record<string, unknown>[]).map((entry) => [
        entry?.find ?? entry?.name,
        entry?.replacement ?? entry?.alias,
      ])
    : Object.entries(given ?? {})
  return entries.flatMap(([find, target]): Alias[] => {
    const [replacement] = [target].flat()
    if (typeof replacement !== 'string') return []
    if (typeof find === 'string') return [{ find: find.replace(/\$$/, ''), replacement }]
    const isPattern = Object.prototype.toString.call(find) === '[object RegExp]'
    return isPattern ? [{ find: new RegExp(find as RegExp), replacement }] : []
  })
}
