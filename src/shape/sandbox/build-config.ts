import path, { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { toAliases } from '../../files/aliases'
import { BUILD_CONFIG_FILES, isFile } from '../../files'
import { Realm } from './realm'
import type { Packages, Workspace } from './realm'
import { isObject, isUnknown } from './stand-in'
import type { BuildConfig } from '../types'

interface Config {
  resolve?: { alias?: unknown }
  configureWebpack?: Config
  /** These three are Nuxt's. */
  alias?: unknown
  srcDir?: unknown
  vuexAsr?: Record<string, unknown>
}

interface VueOptions {
  template?: { compilerOptions?: { delimiters?: unknown } }
}

const isText = (value: unknown): value is string => typeof value === 'string' && !isUnknown(value)

/** Runs the bundler's config file, as inertly as a store, for its aliases and our options. */
export async function readBuildConfig(workspace: Workspace): Promise<BuildConfig> {
  const file = BUILD_CONFIG_FILES.map((name) => join(workspace.root, name)).find(isFile)
  if (!file) return { aliases: [] }

  let vueDelimiters: unknown
  let options: Record<string, unknown> = {}
  const plugin = (given: unknown): void => void (options = isObject(given) ? given : {})
  const resolve = (...parts: unknown[]): string =>
    path.resolve(workspace.root, ...parts.map(String))
  const paths = { ...path, resolve, join: (...parts: unknown[]) => path.join(...parts.map(String)) }
  const urls = { URL, fileURLToPath, pathToFileURL }
  // Laravel Mix is told its config in a chain of calls.
  const mixed: unknown[] = []
  const mix: object = new Proxy(
    {},
    {
      has: () => true,
      get: (_, key) =>
        key === 'default'
          ? mix
          : key === '__esModule' || key === 'then'
            ? undefined
            : (given: { resolve?: { alias?: unknown } }) => {
                if (key === 'alias' || key === 'webpackConfig')
                  mixed.push(key === 'alias' ? given : given?.resolve?.alias)
                return mix
              },
    },
  )
  const packages: Packages = (request) => {
    const name = request.replace(/^node:/, '')
    if (name === 'path') return { ...paths, default: paths }
    if (name === 'url') return { ...urls, default: urls }
    if (/^(vite|vitest\/config|@vue\/cli-service|@rspack\/cli)$/.test(name))
      return { defineConfig: (config: unknown) => config }
    if (name === '@vitejs/plugin-vue' || name === '@vitejs/plugin-vue2') {
      return {
        default: (given?: VueOptions) =>
          void (vueDelimiters = given?.template?.compilerOptions?.delimiters),
      }
    }
    if (name === 'laravel-mix') return mix
    if (!name.startsWith('unplugin-vuex-asr')) return undefined
    const entry = Object.assign(plugin, { vite: plugin, webpack: plugin, rspack: plugin })
    return Object.assign(entry, { default: entry })
  }

  const realm = new Realm(workspace, packages, true, {
    URL,
    defineNuxtConfig: (config: unknown) => config,
  })
  let config: unknown
  try {
    const exports = await realm.loadEntry(file)
    config = isObject(exports) && exports.__esModule ? exports.default : exports
    if (typeof config === 'function')
      config = await realm.settle(file, config(realm.unknown(), realm.unknown()))
  } catch {
    // The config is a bonus. Without it, what its aliases lead to is unknown.
  }

  const [first = {}] = [config].flat().filter(isObject) as Config[]
  const tables = [(first.resolve ?? first.configureWebpack?.resolve)?.alias, first.alias, ...mixed]
  const source = isText(first.srcDir)
    ? [{ '@': resolve(first.srcDir), '~': resolve(first.srcDir) }]
    : []
  const aliases = [...tables, ...source].flatMap(toAliases)
  const {
    store,
    parentModulePath,
    version,
    dts,
    delimiters = vueDelimiters,
  } = { ...options, ...first.vuexAsr }
  return {
    aliases: aliases.filter(({ replacement }) => isText(replacement)),
    store: isText(store) ? store : undefined,
    parentModulePath:
      Array.isArray(parentModulePath) && parentModulePath.every(isText)
        ? [...parentModulePath]
        : undefined,
    delimiters: Array.isArray(delimiters) && delimiters.every(isText) ? [...delimiters] : undefined,
    dts: isText(dts) ? dts : undefined,
    version: typeof version === 'number' ? version : undefined,
  }
}
