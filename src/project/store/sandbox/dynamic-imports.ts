// Implements the bundlers' ways of importing many files at once, for code that runs in the sandbox.
import { dirname, join, relative } from 'node:path'
import { glob, requestFrom, toSlashes } from '../../files'
import type { Resolver } from '../../files/resolve'

export interface Loader {
  root: string
  resolver: Resolver
  load(file: string): unknown
  unknown(): unknown
}

/** Creates webpack's `require.context` for the file `importer`. */
export function requireContext(loader: Loader, importer: string) {
  return (request: string, isDeep: boolean = true, pattern: RegExp = /^\.\/.*$/): unknown => {
    const folder = loader.resolver.folder(request, importer)
    if (!folder) return loader.unknown()
    const keys = glob([isDeep ? '**/*' : '*'], { cwd: folder })
      .map((path) => `./${path}`)
      .filter((key) => key.search(pattern) >= 0)
    const load = (key: string): unknown => {
      const file = loader.resolver.guess(join(folder, String(key)), importer)
      return file ? loader.load(file) : loader.unknown()
    }
    return Object.assign(load, { keys: () => [...keys], resolve: (key: string) => key })
  }
}

interface GlobOptions {
  eager?: boolean
  import?: string
  query?: unknown
}

/** Returns the files that the patterns select, or undefined if an alias in one can't be resolved. */
function filesMatching(
  patterns: string[],
  importer: string,
  resolver: Resolver,
): Set<string> | undefined {
  const found = new Set<string>()
  for (const pattern of patterns) {
    const isNegated = pattern.startsWith('!')
    // Splits off the folder before the first wildcard: `./modules/` in `./modules/*.js`.
    const [, base = './', rest] = /^!?([^*?{[(]*\/)?(.*)$/.exec(pattern)!
    const folder = resolver.folder(base, importer)
    if (!folder && !base.startsWith('.')) return undefined
    if (!folder) continue
    // A pattern such as `!**/x` applies to every folder in which earlier patterns found files.
    const bases = pattern.startsWith('!**') ? new Set([...found].map(dirname)) : [folder]
    for (const cwd of bases) {
      for (const path of glob([rest], { cwd, ignore: ['**/node_modules'] })) {
        if (isNegated) found.delete(join(cwd, path))
        else found.add(join(cwd, path))
      }
    }
  }
  found.delete(importer)
  return found
}

/** Creates Vite's `import.meta.glob` for the file `importer`. */
export function importGlob(loader: Loader, importer: string) {
  return (given: string | string[], options: GlobOptions = {}): unknown => {
    const patterns = [given].flat()
    const found = filesMatching(patterns, importer, loader.resolver)
    if (!found) return loader.unknown()

    const isRelative = patterns.every((pattern) => /^[.!]/.test(pattern))
    const entries = [...found].sort().map((file) => {
      const key = isRelative
        ? requestFrom(dirname(importer), file)
        : `/${toSlashes(relative(loader.root, file))}`
      const load = (): unknown => {
        const exports = (options.query ? loader.unknown() : loader.load(file)) as Record<
          string,
          unknown
        >
        return options.import ? exports[options.import] : exports
      }
      return [key, options.eager ? load() : () => Promise.resolve().then(load)]
    })
    return Object.fromEntries(entries)
  }
}
