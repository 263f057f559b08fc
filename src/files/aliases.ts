import { isRegExp } from 'node:util/types'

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
    return isRegExp(find) ? [{ find: new RegExp(find), replacement }] : []
  })
}
