// Converts the `resolve` section of a bundler's config into settings for `Resolver`.
import { isRegExp } from 'node:util/types'
import { escapeRegExp } from '../../syntax/text'

export interface PathAlias {
  find: string | RegExp
  replacement: string
}

/** The import resolution settings of the host tool, such as a bundler or Jest. */
export interface ResolveSettings {
  aliases?: PathAlias[]
  extensions?: string[]
  /** webpack's `resolve.modules`: the folders in which bare specifiers are looked up. */
  modules?: string[]
  /**
   * Patterns of requests and files that the tool may redirect in a way that the plugin can't see,
   * as webpack's NormalModuleReplacementPlugin does.
   */
  replaced?: RegExp[]
  /** Whether each resolution will later be confirmed with the tool's own resolver. */
  isConfirmed?: boolean
}

/** Normalizes `resolve.alias`, in any of the forms that Vite and webpack accept. */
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
  // In webpack, `*` is a wildcard, and a trailing `$` means that the whole request must match.
  const pattern = find.replace(/\$$/, '').split('*').map(escapeRegExp).join('(.*)')
  return { find: new RegExp(`^${pattern}$`), replacement: replacement.replace('*', '$$1') }
}

const onlyStrings = (list: unknown): string[] | undefined =>
  Array.isArray(list) ? [...list].filter((each) => typeof each === 'string') : undefined

/** Expands webpack's `'...'`, which means its default extensions, and drops entries without a dot. */
function expandExtension(entry: string): string[] {
  if (entry === '...') return ['.js', '.json']
  return entry.startsWith('.') ? [entry] : []
}

/** Normalizes the `resolve` section of a Vite or webpack config. */
export const toResolveSettings = (
  given: { alias?: unknown; extensions?: unknown; modules?: unknown } = {},
): ResolveSettings => ({
  aliases: toAliases(given.alias),
  extensions: onlyStrings(given.extensions)?.flatMap(expandExtension),
  modules: onlyStrings(given.modules),
})
