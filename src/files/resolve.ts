import { dirname, isAbsolute, join, resolve } from 'node:path'
import type * as Oxc from 'oxc-resolver'
import { isFile } from '.'
import { lazy } from '../lazy'
import type { Alias } from './aliases'
import { noted } from './journal'
import { workspacePackages } from './workspace'

const oxc = lazy<typeof Oxc>('oxc-resolver')

const EXTENSIONS = ['.ts', '.js', '.mjs', '.mts', '.cjs', '.cts', '.tsx', '.jsx', '.json', '.vue']

const OPTIONS: Oxc.NapiResolveOptions = {
  extensions: EXTENSIONS,
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx'],
    '.mjs': ['.mjs', '.mts'],
    '.jsx': ['.jsx', '.tsx'],
  },
  conditionNames: ['source', 'browser', 'import', 'module', 'require', 'default'],
  mainFields: ['module', 'main'],
}

type Way = 'file' | 'reversed' | 'folder'

const WAYS: Record<Way, Oxc.NapiResolveOptions> = {
  file: {},
  reversed: { extensions: EXTENSIONS.toReversed() },
  folder: { resolveToContext: true },
}

/** Finds the project's own files, its workspace's included. What is installed is never an answer. */
export class Resolver {
  private readonly resolvers = new Map<Way, Oxc.ResolverFactory[]>()
  private readonly found = new Map<string, string | undefined>()
  private packages: Map<string, string> | undefined

  constructor(
    private readonly root: string,
    private readonly aliases: Alias[],
  ) {}

  file(request: string, importer: string): string | undefined {
    return this.find('file', request, importer)
  }

  /** The file, unless the bundler's order of extensions would decide between several. */
  onlyFile(request: string, importer: string): string | undefined {
    const file = this.file(request, importer)
    const isNamed = file?.endsWith(request.slice(request.lastIndexOf('/')))
    return isNamed || file === this.find('reversed', request, importer) ? file : undefined
  }

  folder(request: string, importer: string): string | undefined {
    return this.find('folder', request, importer)
  }

  /** Forgets which files there are. */
  refresh(): void {
    this.found.clear()
    for (const resolver of [...this.resolvers.values()].flat()) resolver.clearCache()
  }

  readonly find = noted('resolve', (way: Way, request: string, importer: string) => {
    if (request.includes('?')) return undefined
    const from = dirname(resolve(importer))
    const key = `${way}\0${from}\0${request}`
    if (!this.found.has(key)) {
      const path = this.first(way, from, this.candidates(request)) ?? this.inWorkspace(way, request)
      const isInstalled = path && /[/\\]node_modules[/\\]/.test(path.replace(this.root, ''))
      this.found.set(key, isInstalled ? undefined : path)
    }
    return this.found.get(key)
  })

  private first(way: Way, folder: string, requests: string[]): string | undefined {
    for (const request of requests) {
      for (const resolver of this.resolversFor(way)) {
        const { path } = resolver.sync(folder, request)
        if (path) return path
      }
    }
    return undefined
  }

  /** A package of the workspace that isn't linked. It can import itself by its name if it has `exports`. */
  private inWorkspace(way: Way, request: string): string | undefined {
    const [, name, rest] = /^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*|$)/.exec(request) ?? []
    const folder = name && (this.packages ??= workspacePackages(this.root)).get(name)
    return folder ? this.first(way, folder, [request, `.${rest}`, `./src${rest}`]) : undefined
  }

  /** With each of the project's configs, and last with none, as one may extend what isn't installed. */
  private resolversFor(way: Way): Oxc.ResolverFactory[] {
    if (!this.resolvers.has(way)) {
      const configs = ['tsconfig.json', 'jsconfig.json']
        .map((name) => join(this.root, name))
        .filter(isFile)
      const tsconfigs = configs.map((configFile) => ({
        tsconfig: { configFile, references: 'auto' as const },
      }))
      this.resolvers.set(
        way,
        [...tsconfigs, {}].map(
          (config) => new (oxc().ResolverFactory)({ ...OPTIONS, ...WAYS[way], ...config }),
        ),
      )
    }
    return this.resolvers.get(way)!
  }

  private candidates(request: string): string[] {
    const { root } = this
    const alias = this.aliases.find(({ find }) =>
      typeof find === 'string'
        ? request === find || request.startsWith(find.endsWith('/') ? find : `${find}/`)
        : request.search(find) >= 0,
    )
    const requests = alias ? [request.replace(alias.find, alias.replacement), request] : [request]
    // Vue CLI and Nuxt define these without a word in the project's files.
    const [, sign, rest] = /^(@@?|~~?)\/(.*)/.exec(request) ?? []
    const folders = sign ? (sign.length === 1 ? ['src', 'app', ''] : ['']) : []
    return [
      // To Vite, a leading slash is the root.
      ...requests.flatMap((each) => (isAbsolute(each) ? [each, join(root, each)] : each)),
      ...folders.map((folder) => join(root, folder, rest)),
    ]
  }
}
