// Runs a bundler's config file in the sandbox, to learn its import resolution settings and the
// options that it passes to this plugin.
import path, { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { isRegExp } from 'node:util/types'
import { causeOf } from '../../../diagnostics/diagnostic'
import { BUILD_CONFIG_FILES, isFile } from '../../files'
import { toAliases, toResolveSettings } from '../../files/aliases'
import { ADAPTERS } from '../adapters'
import type { Table } from '../adapters/types'
import type { BuildConfig } from '../types'
import { locateFailure } from './failure'
import { Realm } from './realm'
import type { Packages, Workspace } from './realm'
import { isObject, isUnknown } from './stand-in'

interface ResolveConfig {
  alias: Table
  modules: unknown[]
  extensions: unknown[]
}

interface VueOptions {
  template?: { compilerOptions?: { delimiters?: unknown } }
}

/**
 * The settings that are collected while the config runs, mostly from its calls of stubbed packages.
 */
interface Calls {
  resolves: unknown[]
  options?: unknown
  delimiters?: unknown
  /** The first error that the config threw. */
  error?: string
}

const isKnownString = (value: unknown): value is string =>
  typeof value === 'string' && !isUnknown(value)
const knownStringsIn = (value: unknown): string[] | undefined =>
  Array.isArray(value) && value.every(isKnownString) ? [...value] : undefined

function patternsIn(value: unknown): (string | RegExp)[] | undefined {
  const patterns = [value].flat()
  return patterns.every((each) => isKnownString(each) || isRegExp(each)) ? [...patterns] : undefined
}

/**
 * Creates a proxy that accepts any chain of members and calls. For `a.b.c(1)` on the proxy `a`, it
 * calls `onCall(['b', 'c'], [1])`.
 */
function recordingChain(
  onCall: (names: string[], args: unknown[]) => void,
  names: string[] = [],
): object {
  return new Proxy(() => {}, {
    has: () => true,
    get(_, key) {
      if (key === 'then' || key === '__esModule' || typeof key === 'symbol') return undefined
      return recordingChain(onCall, [...names, key])
    },
    apply(_, __, args: unknown[]) {
      onCall(names, args)
      // As in webpack-chain, a method returns its object, and `end()` returns that object's parent.
      return recordingChain(onCall, names.slice(0, names.at(-1) === 'end' ? -2 : -1))
    },
  })
}

/**
 * Creates a stub of webpack-chain's config that applies calls under `resolve`, and ignores others.
 */
function chainOver(resolve: ResolveConfig): object {
  return recordingChain(([section, option, method], [first, second]) => {
    if (section !== 'resolve') return
    if (option === 'alias' && method === 'set') resolve.alias[String(first)] = second
    else if (option === 'alias' && method === 'merge') Object.assign(resolve.alias, first)
    else if (option !== 'modules' && option !== 'extensions') return
    else if (method === 'prepend') resolve[option].unshift(first)
    else if (method === 'add' || method === 'merge') resolve[option].push(...[first].flat())
  })
}

/**
 * Creates the stubs for the packages that a config file needs to compute paths and pass options.
 */
function configPackages(root: string, calls: Calls): Packages {
  const plugin = (options: unknown): void => {
    calls.options = options
  }
  const vue = (given?: VueOptions): void => {
    calls.delimiters = given?.template?.compilerOptions?.delimiters
  }
  const paths = {
    ...path,
    resolve: (...parts: unknown[]) => path.resolve(root, ...parts.map(String)),
    join: (...parts: unknown[]) => path.join(...parts.map(String)),
  }
  const urls = { URL, fileURLToPath, pathToFileURL }
  const mix = recordingChain((names, [given]) => {
    if (names.at(-1) === 'alias') calls.resolves.push({ alias: given })
    if (names.at(-1) === 'webpackConfig') calls.resolves.push((given as Table | undefined)?.resolve)
  })
  return (request, _, realm) => {
    const name = request.replace(/^node:/, '')
    if (name === 'path') return { ...paths, default: paths }
    if (name === 'url') return { ...urls, default: urls }
    if (name === 'process')
      return { cwd: () => root, default: realm.completed({ cwd: () => root }) }
    if (/^(vite|vitest\/config|@vue\/cli-service|@rspack\/cli)$/.test(name))
      return { defineConfig: (config: unknown) => config }
    if (/^@vitejs\/plugin-vue2?$/.test(name)) return { default: vue }
    if (name === 'laravel-mix') return mix
    if (!name.startsWith('unplugin-vuex-asr')) return undefined
    return Object.assign(plugin, { vite: plugin, webpack: plugin, rspack: plugin, default: plugin })
  }
}

async function runConfig(workspace: Workspace, file: string, calls: Calls): Promise<Table> {
  const { root } = workspace.graph
  const process = { cwd: () => root }
  const realm: Realm = new Realm(workspace, configPackages(root, calls), true, { URL, process })
  Object.setPrototypeOf(process, realm.unknown())
  // A valid config may fail in the sandbox, so the error is only recorded. The commands then warn,
  // and continue with the settings that were collected.
  const onError = (error: unknown): undefined => {
    calls.error ??= causeOf(locateFailure(file, error).diagnostic)
  }
  const attempt = (run: () => unknown): Promise<unknown> =>
    realm.settle(file, Promise.resolve().then(run)).catch(onError)

  const exports = await realm.loadEntry(file).catch(onError)
  let config = isObject(exports) && exports.__esModule ? exports.default : exports
  const exported = config
  if (typeof exported === 'function')
    config = await attempt(() => exported(realm.unknown(), realm.unknown()))
  const [first = {}] = [config].flat().filter(isObject)

  // Vue CLI changes webpack's config through these two options.
  const { configureWebpack, chainWebpack } = first
  const extensions = chainWebpack || configureWebpack ? ['.ts', '.js', '.vue'] : []
  const changed: ResolveConfig = { alias: {}, modules: ['node_modules'], extensions }
  const webpack = realm.completed({ resolve: changed })
  if (typeof chainWebpack === 'function') await attempt(() => chainWebpack(chainOver(changed)))
  const merged =
    typeof configureWebpack === 'function'
      ? await attempt(() => configureWebpack(webpack))
      : configureWebpack
  calls.resolves.unshift(first.resolve, (merged as Table | undefined)?.resolve, webpack.resolve)
  return first
}

export async function readBuildConfig(workspace: Workspace): Promise<BuildConfig> {
  const { root } = workspace.graph
  const file = BUILD_CONFIG_FILES.map((name) => join(root, name)).find(isFile)
  const calls: Calls = { resolves: [] }
  const config = file ? await runConfig(workspace, file, calls) : {}
  const ofFrameworks = ADAPTERS.flatMap((adapter) => adapter.readConfig?.(config, root) ?? [])
  const resolves = calls.resolves.filter(isObject).map(toResolveSettings)
  const aliases = [
    ...resolves.flatMap((each) => each.aliases ?? []),
    ...ofFrameworks.flatMap((each) => each.aliases.flatMap(toAliases)),
  ]
  const given = [calls.options, ...ofFrameworks.map((each) => each.options)].filter(isObject)
  const options = Object.assign({ delimiters: calls.delimiters }, ...given) as Table
  return {
    error: calls.error,
    resolve: {
      aliases: aliases.filter(({ replacement }) => isKnownString(replacement)),
      modules: resolves.flatMap(({ modules = [] }) => modules.filter(isKnownString)),
      extensions: resolves.flatMap(({ extensions = [] }) => extensions.filter(isKnownString)),
    },
    store: isKnownString(options.store) ? options.store : knownStringsIn(options.store),
    parentModulePath: knownStringsIn(options.parentModulePath),
    delimiters: knownStringsIn(options.delimiters),
    dts: isKnownString(options.dts) ? options.dts : undefined,
    runtime: options.runtime === false ? false : undefined,
    built: { include: patternsIn(options.include), exclude: patternsIn(options.exclude) },
    version: typeof options.version === 'number' ? options.version : undefined,
  }
}
