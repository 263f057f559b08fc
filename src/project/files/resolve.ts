// Resolves import specifiers ("requests") to project files. Compiling is synchronous, so it can't
// wait for the bundler's resolver. A bundler confirms the results afterwards, and may correct them.
import { isBuiltin } from 'node:module'
import { basename, dirname, isAbsolute, join } from 'node:path'
import type * as Oxc from 'oxc-resolver'
import { getOrInsert } from '../../collections'
import { lazy } from '../../lazy'
import { absolute, entriesOf, foldersAbove, isFile, isInstalled, SOURCE_FILE } from '.'
import type { ResolveSettings } from './aliases'
import { hasPackage, workspacePackages } from './packages'
import type { Tracker } from './tracker'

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

/** The folders, relative to the root, that each conventional alias may point to. */
const DEFAULT_ALIAS_FOLDERS = new Map([
  ['@', ['src', 'app', '']],
  ['~', ['src', 'app', '']],
  ['@@', ['']],
  ['~~', ['']],
])

const MODES = {
  file: {},
  'file on a server': { conditionNames: ['node', 'require', 'default'], mainFields: ['main'] },
  folder: { resolveToContext: true },
} satisfies Record<string, Oxc.NapiResolveOptions>

type Mode = keyof typeof MODES

/** The bundler's own resolution of an import. */
export interface Resolution {
  request: string
  importer: string
  /** Undefined if the import doesn't resolve to a file of the project. */
  file: string | undefined
}

/** Splits a bare specifier: `@scope/name/sub` gives `@scope/name` and `/sub`. */
const PACKAGE_REQUEST = /^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*|$)/
/**
 * Matches requests that count as packages even if the app doesn't declare them: URLs, and the
 * libraries that a framework may supply.
 */
const ALWAYS_EXTERNAL = /^((vue|vuex|pinia|vue-router|unplugin-vuex-asr)($|\/)|(https?|data):)/

/**
 * Resolves imports to files of the project or its workspace. An import of an installed package
 * resolves to undefined, except in `installedFile`.
 */
export class Resolver {
  /**
   * Resolves an import, preferring the bundler's correction if there is one. The call is recorded
   * as an `import` input, which is how a bundler knows what to confirm.
   */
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

  /**
   * Resolves an import without the bundler: corrections are ignored, and nothing is confirmed
   * later.
   */
  guess(request: string, importer: string): string | undefined {
    return this.find('file', request, dirname(absolute(importer)))
  }

  /**
   * Resolves an import, but returns undefined if the host tool might pick another file and can't be
   * asked: for example a server build of a package, or `Field.mobile.vue` for `./Field`.
   */
  unambiguousFile(request: string, importer: string): string | undefined {
    const { isConfirmed, extensions, replaced = [] } = this.settings
    const file = this.file(request, importer)
    if (!file || replaced.some((each) => request.search(each) >= 0 || file.search(each) >= 0))
      return undefined
    if (isConfirmed) return file
    const forServer = this.find('file on a server', request, dirname(absolute(importer)))
    const isOnlyOne = extensions?.length || basename(request) === basename(file) || !hasTwin(file)
    return isOnlyOne && (forServer ?? file) === file ? file : undefined
  }

  folder(request: string, importer: string): string | undefined {
    return this.find('folder', request, dirname(absolute(importer)))
  }

  /** Whether a request is neither a project file nor a declared or installed package. */
  isUnresolved(request: string, importer: string): boolean {
    return !this.guess(request, importer) && !this.isPackage(request, importer)
  }

  isPackage(request: string, importer: string): boolean {
    if (ALWAYS_EXTERNAL.test(request) || isBuiltin(request)) return true
    const name = !this.guess(request, importer) && PACKAGE_REQUEST.exec(request)?.[1]
    if (name && this.workspace.has(name)) return true
    return (
      !!name && [this.root, dirname(absolute(importer))].some((each) => this.hasPackage(name, each))
    )
  }

  /**
   * Resolves a request to a file of an installed package, other than Vue's core libraries and this
   * one.
   */
  installedFile(request: string, importer: string): string | undefined {
    const isOther = !ALWAYS_EXTERNAL.test(request) && this.isPackage(request, importer)
    return isOther ? this.first('file', dirname(absolute(importer)), [request]) : undefined
  }

  get hasCorrections(): boolean {
    return this.corrections.size > 0
  }

  isCorrected(request: string, importer: string): boolean {
    return this.hasCorrections && !!this.correction(request, importer)
  }

  /** Records that the bundler resolves an import differently than `guess` does. */
  correct(resolution: Resolution): void {
    const { request, importer } = resolution
    this.corrections.set(`${request}\0${importer}`, resolution)
    this.tracker.forget('correction', request, importer)
  }

  /** Clears the cached file system lookups, after files or configs may have changed. */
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

  /** Returns the path of the first of `requests` that resolves. */
  private first(mode: Mode, folder: string, requests: string[]): string | undefined {
    for (const request of requests) {
      const configs = request.startsWith('.') ? [] : this.configsFor(folder)
      // The last attempt uses no tsconfig, because one that extends an uninstalled package fails.
      for (const config of [...configs, undefined]) {
        const { path } = this.resolverFor(mode, config).sync(folder, request)
        if (path) return path
      }
    }
    return undefined
  }

  /**
   * Resolves an import of a workspace package that isn't linked into node_modules. The full request
   * is tried from the package's own folder, which works if it has `exports`.
   */
  private inWorkspace(mode: Mode, request: string): string | undefined {
    const [, name, rest] = PACKAGE_REQUEST.exec(request) ?? []
    const folder = name && this.workspace.get(name)
    return folder ? this.first(mode, folder, [request, `.${rest}`, `./src${rest}`]) : undefined
  }

  /** Returns the tsconfig and jsconfig files nearest to `folder`, followed by those in the root. */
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

  /**
   * Returns the requests to try, in order: aliased forms, the request itself, and default aliases.
   */
  private candidates(request: string): string[] {
    const { root, settings } = this
    const aliases = settings.aliases?.filter(({ find }) =>
      typeof find === 'string'
        ? request === find || request.startsWith(find.endsWith('/') ? find : `${find}/`)
        : request.search(find) >= 0,
    )
    const aliased = aliases?.map(({ find, replacement }) => request.replace(find, replacement))
    // Frameworks such as Nuxt and Vue CLI define `@/`, `~/`, `@@/` and `~~/` without any config.
    const [, sign, rest] = /^(@@?|~~?)\/(.*)/.exec(request) ?? []
    const folders = DEFAULT_ALIAS_FOLDERS.get(sign) ?? []
    return [
      // In Vite, a path with a leading slash may also be relative to the root.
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
