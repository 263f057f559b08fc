import { isRegExp } from 'node:util/types'
import { escapeRegExp } from '../../syntax/text'

export interface PathAlias {
  find: string | RegExp
  replacement: string
}

/** What a tool's config says of how it resolves imports. */
export interface ResolveSettings {
  aliases?: PathAlias[]
  extensions?: string[]
  /** webpack's folders for requests that are no path. */
  modules?: string[]
  /** The requests and files that the tool may replace without telling us. */
  replaced?: RegExp[]
  /** Whether the tool's own resolver will be asked to confirm each answer. */
  isConfirmed?: boolean
}

/** Takes `resolve.alias` in Vite's forms and in webpack's. */
export function toAliases(given: unknown): PathAlias[] {
  const entries = Array.isArray(given)
    ? (given as Record<string, unknown>[]).map((entry) => [
        entry?.find ?? entry?.name,
        entry?.replacement ?? entry?.alias,
      ])
    : Object.entries(given ?? {})
  return entries.flatMap(([find, targets]) =>
    onlyStrings([targets].flat())!.flatMap((replacement) => toAlias(find, replacement) ?? []),
  )
}

function toAlias(find: unknown, replacement: string): PathAlias | undefined {
  if (isRegExp(find)) return { find: new RegExp(find), replacement }
  if (typeof find !== 'string') return undefined
  if (!/\*|\$$/.test(find)) return { find, replacement }
  // To webpack, a star is a wildcard, and a last `$` asks for the whole request.
  const pattern = find.replace(/\$$/, '').split('*').map(escapeRegExp).join('(.*)')
  return { find: new RegExp(`^${pattern}$`), replacement: replacement.replace('*', '$$1') }
}

const onlyStrings = (list: unknown): string[] | undefined =>
  Array.isArray(list) ? [...list].filter((each) => typeof each === 'string') : undefined

/** Takes the `resolve` of Vite's config or of webpack's. */
export const toResolveSettings = (
  given: { alias?: unknown; extensions?: unknown; modules?: unknown } = {},
): ResolveSettings => ({
  aliases: toAliases(given.alias),
  extensions: onlyStrings(given.extensions)?.flatMap((each) =>
    each === '...' ? ['.js', '.json'] : each.startsWith('.') ? each : [],
  ),
  modules: onlyStrings(given.modules),
})
