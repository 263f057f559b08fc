import { dirname, isAbsolute, join, resolve } from 'node:path'
import { createPathsMatcher, parseTsconfig } from 'get-tsconfig'
import { isFile, isFolder } from '.'
import type { Alias } from './aliases'

const EXTENSIONS = ['.ts', '.js', '.mjs', '.mts', '.cjs', '.cts', '.tsx', '.jsx', '.json', '.vue']

const filesFor = (path: string): string[] => [
  path,
  ...EXTENSIONS.map((extension) => path + extension),
  path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
  ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
]

type Matcher = (request: string) => string[]

/** Finds the project's own files. It never looks into node_modules, as nothing there is run. */
export class Resolver {
  private tsconfigPaths: Matcher[] | undefined

  constructor(
    private readonly root: string,
    private readonly aliases: Alias[],
  ) {}

  private get matchers(): Matcher[] {
    return (this.tsconfigPaths ??= ['tsconfig.json', 'jsconfig.json'].flatMap((name) =>
      matchersOf(join(this.root, name)),
    ))
  }

  file(request: string, importer: string): string | undefined {
    return this.candidates(request, importer).flatMap(filesFor).find(isFile)
  }

  /** The file, unless the bundler's order of extensions would decide between several. */
  onlyFile(request: string, importer: string): string | undefined {
    for (const path of this.candidates(request, importer)) {
      if (isFile(path)) return path
      const files = [...new Set(filesFor(path))].filter(isFile)
      if (files.length) return files.length === 1 ? files[0] : undefined
    }
    return undefined
  }

  folder(request: string, importer: string): string | undefined {
    return this.candidates(request, importer).find(isFolder)
  }

  private candidates(request: string, importer: string): string[] {
    const { root } = this
    const paths: string[] = []
    const add = (path: string): void => {
      if (path.startsWith('.')) paths.push(resolve(dirname(importer), path))
      // To Vite, a leading slash is the root.
      else if (isAbsolute(path)) paths.push(path, join(root, path))
    }

    const alias = this.aliases.find(({ find }) =>
      typeof find === 'string'
        ? request === find || request.startsWith(find.endsWith('/') ? find : `${find}/`)
        : request.search(find) >= 0,
    )
    if (alias) add(request.replace(alias.find, alias.replacement))
    add(request)
    if (!request.startsWith('.')) for (const match of this.matchers) paths.push(...match(request))
    // Vue CLI and Nuxt define these without a word in the project's files.
    if (/^[@~]\//.test(request))
      paths.push(join(root, 'src', request.slice(2)), join(root, request.slice(2)))
    return paths.filter((path) => !/[/\\]node_modules[/\\]/.test(path.replace(root, '')))
  }
}

function matchersOf(path: string, depth: number = 0): Matcher[] {
  if (!isFile(path)) return []
  try {
    const config = parseTsconfig(path)
    const own = createPathsMatcher({ path, config })
    const referenced = (depth ? [] : (config.references ?? [])).flatMap((reference) => {
      const target = resolve(dirname(path), reference.path)
      return matchersOf(isFolder(target) ? join(target, 'tsconfig.json') : target, depth + 1)
    })
    return own ? [own, ...referenced] : referenced
  } catch {
    // Such as an `extends` that isn't installed. What its paths would find stays unknown.
    return []
  }
}
