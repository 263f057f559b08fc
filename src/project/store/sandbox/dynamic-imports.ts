import { dirname, join, relative } from 'node:path'
import { glob, requestFrom, toSlashes } from '../../files'
import type { Resolver } from '../../files/resolve'

export interface Loader {
  root: string
  resolver: Resolver
  load(file: string): unknown
  unknown(): unknown
}

/** webpack's `require.context`. */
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

/** Vite's `import.meta.glob`. */
export function importGlob(loader: Loader, importer: string) {
  return (given: string | string[], options: GlobOptions = {}): unknown => {
    const patterns = [given].flat()
    const found = new Set<string>()
    for (const pattern of patterns) {
      const isNegated = pattern.startsWith('!')
      const [, base = './', rest] = /^!?([^*?{[(]*\/)?(.*)$/.exec(pattern)!
      const folder = loader.resolver.folder(base, importer)
      if (!folder && !base.startsWith('.')) return loader.unknown()
      if (!folder) continue
      // A negated `**/x` holds wherever the other patterns led.
      const bases =
        isNegated && pattern.startsWith('!**') ? new Set([...found].map(dirname)) : [folder]
      for (const cwd of bases) {
        for (const path of glob([rest], { cwd, ignore: ['**/node_modules'] }))
          found[isNegated ? 'delete' : 'add'](join(cwd, path))
      }
    }
    found.delete(importer)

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
