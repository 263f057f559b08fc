import { isBuiltin } from 'node:module'
import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import type * as Oxc from 'oxc-resolver'
import { entriesOf, foldersAbove, isFile, isInstalled, SOURCE_FILE } from '.'
import { getOrInsert } from '../../collections'
import { lazy } from '../../lazy'
import type { ResolveSettings } from './aliases'
import type { Tracker } from './inputs'
import { hasPackage, workspacePackages } from './packages'

const oxc = lazy<typeof Oxc>('oxc-resolver')

const EXTENSIONS = ['.ts', '.js', '.mjs', '.mts', '.cjs', '.cts', '.tsx', '.jsx', '.json', '.vue']

const RESOLVER_OPTIONS: Oxc.NapiResolveOptions = {
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx'],
    '.mjs': ['.mjs', '.mts'],
    '.jsx': ['.jsx', '.tsx'],
  },
  conditionNames: ['source', 'browser', 'import', 'module', 'require', 'default'],
  mainFields: ['module', 'main'],
}

const MODES = {
  file: {},
  'file on a server': { conditionNames: ['node', 'require', 'default'], mainFields: ['main'] },
  folder: { resolveToContext: true },
} satisfies Record<string, Oxc.NapiResolveOptions>

type Mode = keyof typeof MODES

/** What a bundler has said of an import. */
export interface Resolution {
  request: string
  importer: string
  /** Missing if it is no file of the project. */
  file: string | undefined
}

const PACKAGE_REQUEST = /^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*|$)/
/** A framework may bring these along, so that the app doesn't declare them. */
const NEVER_OWN = /^((vue|vuex|pinia|vue-router|unplugin-vuex-asr)($|\/)|(https?|data):)/

/** Finds the project's own files, its workspace's included. What is installed is never an answer. */
export class Resolver {
  /** The bundler's answer, if it gave another than ours. */
  readonly file: (request: string, importer: string) => string | undefined
  private readonly find: (mode: Mode, request: string, folder: string) => string | undefined
  private readonly correction: (request: string, importer: string) => Resolution | undefined
  private readonly hasPackage: typeof hasPackage
  private readonly corrections = new Map<string, Resolution>()
  private readonly resolvers = new Map<string, Oxc.ResolverFactory>()
  private readonly configs = new Map<string, string[]>()
  private packages: Map<string, string> | undefined

  constructor(
    private readonly root: string,
    private readonly settings: ResolveSettings,
    private readonly tracker: Tracker,
  ) {
    this.find = tracker.observe('resolve', this.search.bind(this))
    this.correction = tracker.observe('correction', (request: string, importer: string) =>
      this.corrections.get(`${request}\0${importer}`),
    )
    this.hasPackage = tracker.derive('hasPackage', hasPackage)
    this.file = tracker.derive('import', (request: string, importer: string) => {
      const correction = this.correction(request, importer)
      return correction ? correction.file : this.guess(request, importer)
    })
  }

  /** Our own answer, of which no bundler is asked. */
  guess(request: string, importer: string): string | undefined {
    return this.find('file', request, dirname(resolve(importer)))
  }

  /** The file, unless a tool that we can't ask may choose another. */
  sureFile(request: string, importer: string): string | undefined {
    const { isConfirmed, extensions, replaced = [] } = this.settings
    const file = this.file(request, importer)
    if (!file || replaced.some((each) => request.search(each) >= 0 || file.search(each) >= 0))
      return undefined
    if (isConfirmed) return file
    const forServer = this.find('file on a server', request, dirname(resolve(importer)))
    const isOnlyOne = extensions?.length || basename(request) === basename(file) || !hasTwin(file)
    return isOnlyOne && (forServer ?? file) === file ? file : undefined
  }

  folder(request: string, importer: string): string | undefined {
    return this.find('folder', request, dirname(resolve(importer)))
  }

  /** Whether a request leads to no file of the project, and to no package that is declared or installed. */
  isUnresolved(request: string, importer: string): boolean {
    return !this.guess(request, importer) && !this.isPackage(request, importer)
  }

  isPackage(request: string, importer: string): boolean {
    if (NEVER_OWN.test(request) || isBuiltin(request)) return true
    const name = !this.guess(request, importer) && PACKAGE_REQUEST.exec(request)?.[1]
    if (name && this.workspace.has(name)) return true
    return (
      !!name && [this.root, dirname(resolve(importer))].some((each) => this.hasPackage(name, each))
    )
  }

  /** The file that an installed package gives for a request. */
  installedFile(request: string, importer: string): string | undefined {
    const isOther = !NEVER_OWN.test(request) && this.isPackage(request, importer)
    return isOther ? this.first('file', dirname(resolve(importer)), [request]) : undefined
  }

  get hasCorrections(): boolean {
    return this.corrections.size > 0
  }

  isCorrected(request: string, importer: string): boolean {
    return this.hasCorrections && !!this.correction(request, importer)
  }

  correct(resolution: Resolution): void {
    const { request, importer } = resolution
    this.corrections.set(`${request}\0${importer}`, resolution)
    this.tracker.forget('correction', request, importer)
  }

  /** Forgets which files there are. */
  clear(): void {
    this.resolvers.clear()
    this.configs.clear()
    this.packages = undefined
  }

  private get workspace(): Map<string, string> {
    return (this.packages ??= workspacePackages(this.root))
  }

  private search(mode: Mode, request: string, folder: string): string | undefined {
    if (request.includes('?')) return undefined
    const path =
      this.first(mode, folder, this.candidates(request)) ?? this.inWorkspace(mode, request)
    return path && !isInstalled(path.replace(this.root, '')) ? path : undefined
  }

  private first(mode: Mode, folder: string, requests: string[]): string | undefined {
    for (const request of requests) {
      const configs = request.startsWith('.') ? [] : this.configsFor(folder)
      // Last with no config, as one may extend what isn't installed.
      for (const config of [...configs, undefined]) {
        const { path } = this.resolverFor(mode, config).sync(folder, request)
        if (path) return path
      }
    }
    return undefined
  }

  /** A package of the workspace that isn't linked. It can import itself by its name if it has `exports`. */
  private inWorkspace(mode: Mode, request: string): string | undefined {
    const [, name, rest] = PACKAGE_REQUEST.exec(request) ?? []
    const folder = name && this.workspace.get(name)
    return folder ? this.first(mode, folder, [request, `.${rest}`, `./src${rest}`]) : undefined
  }

  /** The nearest, which may be those of a workspace's package, and then the root's. */
  private configsFor(folder: string): string[] {
    const configsIn = (each: string): string[] =>
      ['tsconfig.json', 'jsconfig.json'].map((name) => join(each, name)).filter(isFile)
    return getOrInsert(this.configs, folder, () => {
      const nearest = foldersAbove(folder).find((each) => configsIn(each).length) ?? this.root
      return [...new Set([nearest, this.root])].flatMap(configsIn)
    })
  }

  private resolverFor(mode: Mode, configFile: string | undefined): Oxc.ResolverFactory {
    return getOrInsert(this.resolvers, `${mode} ${configFile}`, () => {
      const { extensions = [], modules = [] } = this.settings
      return new (oxc().ResolverFactory)({
        ...RESOLVER_OPTIONS,
        ...MODES[mode],
        extensions: [...new Set([...extensions, ...EXTENSIONS])],
        modules: [...new Set([...modules, 'node_modules'])],
        ...(configFile && { tsconfig: { configFile, references: 'auto' } }),
      })
    })
  }

  private candidates(request: string): string[] {
    const { root, settings } = this
    const aliases = settings.aliases?.filter(({ find }) =>
      typeof find === 'string'
        ? request === find || request.startsWith(find.endsWith('/') ? find : `${find}/`)
        : request.search(find) >= 0,
    )
    const aliased = aliases?.map(({ find, replacement }) => request.replace(find, replacement))
    // Some frameworks define these without a word in the project's files.
    const [, sign, rest] = /^(@@?|~~?)\/(.*)/.exec(request) ?? []
    const folders = sign ? (sign.length === 1 ? ['src', 'app', ''] : ['']) : []
    return [
      // To Vite, a leading slash is the root.
      ...[...(aliased ?? []), request].flatMap((each) =>
        isAbsolute(each) ? [each, join(root, each)] : each,
      ),
      ...folders.map((folder) => join(root, folder, rest)),
    ]
  }
}

/** Whether another source differs only in its extensions, as `Field.mobile.vue` does from `Field.vue`. */
function hasTwin(file: string): boolean {
  const start = basename(file).replace(/\.\w+$/, '.')
  return entriesOf(dirname(file)).some(
    ([name]) =>
      name.startsWith(start) &&
      name !== basename(file) &&
      SOURCE_FILE.test(name) &&
      !/\.(test|spec|stories|d)\./.test(name),
  )
}
