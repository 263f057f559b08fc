// The plugin for webpack 4, webpack 5 and Rspack.
import { fileURLToPath } from 'node:url'
import { isRegExp } from 'node:util/types'
import { toResolveSettings } from '../../project/files/aliases'
import { isDelimiters, validateOptions } from '../../project/options'
import type { Options } from '../../project/options'
import { PACKAGE_NAME, ownVersion } from '../../project/versions'
import type { Build } from '../bundlers/build'
import { entryFor, INJECTED, takesFromRoot } from '../bundlers/redirects'
import { SOURCE_ID } from '../request'
import { buildFor, toLoaderOptions } from './settings'
import type { LoaderBuild, LoaderOptions } from './settings'

interface WebpackHook<Argument = void> {
  tap(name: string, callback: (argument: Argument) => void): void
  tapPromise(name: string, callback: () => Promise<void>): void
}

interface WebpackRule {
  options?: { compilerOptions?: { delimiters?: unknown } }
  use?: unknown
  oneOf?: WebpackRule[]
  rules?: WebpackRule[]
}

/**
 * The fields of a NormalModuleReplacementPlugin: the first two in webpack, the others in Rspack.
 */
interface ReplacementPlugin {
  resourceRegExp?: unknown
  newResource?: unknown
  name?: string
  _args?: unknown[]
}

interface Compiler {
  context: string
  /** webpack 4 lacks this property, `modifiedFiles` and `removedFiles`. */
  webpack?: object
  modifiedFiles?: Set<string>
  removedFiles?: Iterable<string>
  watchFileSystem?: { watcher?: { mtimes?: object } }
  watchMode?: boolean
  fileTimestamps?: Map<string, unknown>
  inputFileSystem?: { purge?(file: string): void }
  options: {
    mode?: string
    devtool?: unknown
    resolve?: object
    plugins?: ReplacementPlugin[]
    module: { rules: object[] }
  }
  hooks: {
    beforeRun: WebpackHook
    watchRun: WebpackHook
    done: WebpackHook
    watchClose: WebpackHook
    normalModuleFactory: WebpackHook<{
      hooks: {
        beforeResolve: WebpackHook<
          { request: string; context: string; contextInfo?: { issuer?: string } } | undefined
        >
      }
    }>
  }
}

// This package's build puts all chunks and loaders in one folder, so a relative URL works.
const loaderAt = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

/**
 * Matches the modules that compiled code imports helpers from, such as
 * `vuex/dist/vuex.esm-bundler.js` and `dist/browser/runtime.js`.
 */
const HELPER_MODULE =
  /[\\/]((vuex|pinia)[\\/]dist[\\/]|dist[\\/](browser|development|vue2\.6)[\\/]runtime[^\\/]*$)/

export function webpackPlugin(given?: Options): { apply(compiler: Compiler): void } {
  const options = validateOptions(given)
  return { apply: (compiler) => setUp(compiler, options) }
}

function setUp(compiler: Compiler, options: Options): void {
  const loaderOptions = loaderOptionsFor(compiler, options)
  const loaderBuild = buildFor(loaderOptions)
  addRules(compiler, loaderOptions)
  followBuilds(compiler, loaderBuild)
  redirectImports(compiler, loaderBuild.repeated.build)
}

/** Combines the plugin's options with the settings that it needs from webpack's config. */
function loaderOptionsFor(compiler: Compiler, options: Options): LoaderOptions {
  const { mode, resolve, module, plugins = [] } = compiler.options
  const setting = {
    root: compiler.context,
    resolve: { ...toResolveSettings(resolve), replaced: plugins.flatMap(replacedPatternsOf) },
    delimiters: delimitersIn(module.rules),
  }
  const target = { hasOldParser: !compiler.webpack, keepsLines: mode === 'development' }
  return toLoaderOptions({ options, setting, target, version: ownVersion() })
}

function addRules(compiler: Compiler, options: LoaderOptions): void {
  const { mode, module } = compiler.options
  // Without `ident`, webpack 4 would name the options after the rule's position, which clashes with
  // the names that vue-loader has already used.
  const use = (loader: string): object[] => [
    { loader: loaderAt(loader), options, ident: PACKAGE_NAME },
  ]
  module.rules.unshift(
    { enforce: 'pre', test: SOURCE_ID, use: use('./loader.cjs') },
    {
      enforce: 'post',
      test: /\.vue$/i,
      resourceQuery: /type=(script|template)/,
      use: use('./map-loader.cjs'),
    },
  )

  // Editing a binder changes which helpers its file imports. If their modules count as free of side
  // effects, webpack 5.114 then restarts the rebuild, which makes html-webpack-plugin end the dev
  // server.
  if (mode === 'development') module.rules.push({ test: HELPER_MODULE, sideEffects: true })
}

/** Refreshes the project before each build, and closes it after the last one. */
function followBuilds(compiler: Compiler, { repeated, childStamps }: LoaderBuild): void {
  async function start(): Promise<void> {
    const { modifiedFiles, removedFiles = [], watchFileSystem, watchMode } = compiler
    const edited = [...(modifiedFiles ?? Object.keys(watchFileSystem?.watcher?.mtimes ?? {}))]
    const isOnlyEdits = watchMode && ![...removedFiles].length
    await repeated.start(compiler, !!watchMode, isOnlyEdits ? edited : undefined)
    markAsChanged(compiler, childStamps.update())
  }
  const stop = (): void => repeated.stop(compiler)
  compiler.hooks.beforeRun.tapPromise(PACKAGE_NAME, start)
  compiler.hooks.watchRun.tapPromise(PACKAGE_NAME, start)
  compiler.hooks.watchClose.tap(PACKAGE_NAME, stop)
  compiler.hooks.done.tap(PACKAGE_NAME, () => {
    if (!compiler.watchMode) stop()
  })
}

/** Applies redirects.ts, and gives a workspace package with its own copy of Vue the app's copy. */
function redirectImports(compiler: Compiler, build: Build): void {
  compiler.hooks.normalModuleFactory.tap(PACKAGE_NAME, ({ hooks }) =>
    hooks.beforeResolve.tap(PACKAGE_NAME, (data) => {
      const issuer = data?.contextInfo?.issuer
      if (data?.request === 'vue' && issuer && build.hasOtherVue(issuer))
        data.context = build.project.root
      if (!data || !INJECTED.test(data.request)) return
      data.request = entryFor(build.project, data.request)
      if (takesFromRoot(build.project, data.request, `${data.context}/x`))
        data.context = build.project.root
    }),
  )
}

/**
 * Tells the compiler that the stamps `files` have changed. Its watcher has already reported this
 * build's changes, so without this a child would be rebuilt one build later than its parent.
 */
function markAsChanged(compiler: Compiler, files: string[]): void {
  for (const file of files) {
    compiler.inputFileSystem?.purge?.(file)
    compiler.fileTimestamps?.delete(file)
    compiler.modifiedFiles?.add(file)
  }
}

/**
 * Returns the pattern of a NormalModuleReplacementPlugin. A loader's resolver doesn't see its
 * replacements, so imports that match can't be trusted.
 */
function replacedPatternsOf(plugin: ReplacementPlugin | undefined): RegExp[] {
  const isFromRspack = plugin?.name === 'NormalModuleReplacementPlugin'
  const pattern = isFromRspack ? plugin._args?.[0] : plugin?.newResource && plugin.resourceRegExp
  return isRegExp(pattern) ? [pattern] : []
}

/** Returns the template delimiters from vue-loader's options, searching nested rules too. */
function delimitersIn(rules: unknown): [string, string] | undefined {
  for (const rule of [rules].flat() as (WebpackRule | undefined)[]) {
    if (!rule || typeof rule !== 'object') continue
    const own = rule.options?.compilerOptions?.delimiters
    const found = isDelimiters(own) ? own : delimitersIn([rule.use, rule.oneOf, rule.rules].flat())
    if (found) return found
  }
  return undefined
}
