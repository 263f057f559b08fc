import path, { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { toAliases } from '../../files/aliases'
import { BUILD_CONFIG_FILES, isFile } from '../../files'
import { Realm } from './realm'
import type { Packages, Workspace } from './realm'
import { isObject, isUnknown } from './stand-in'
import type { BuildConfig } from '../types'

const isText = (value: unknown): value is string => typeof value === 'string' && !isUnknown(value)

/** Runs the bundler's config file, as inertly as a store, for its aliases and our options. */
export async function readBuildConfig(workspace: Workspace): Promise<BuildConfig> {
  const file = BUILD_CONFIG_FILES.map((name) => join(workspace.root, name)).find(isFile)
  if (!file) return { aliases: [] }

  let options: Record<string, unknown> = {}
  const plugin = (given: unknown): void => void (options = isObject(given) ? given : {})
  const resolve = (...parts: unknown[]): string =>
    path.resolve(workspace.root, ...parts.map(String))
  const paths = { ...path, resolve, join: (...parts: unknown[]) => path.join(...parts.map(String)) }
  const urls = { URL, fileURLToPath, pathToFileURL }
  const packages: Packages = (request) => {
    const name = request.replace(/^node:/, '')
    if (name === 'path') return { ...paths, default: paths }
    if (name === 'url') return { ...urls, default: urls }
    if (/^(vite|vitest\/config|@vue\/cli-service|@rspack\/cli)$/.test(name))
      return { defineConfig: (config: unknown) => config }
    if (!name.startsWith('unplugin-vuex-asr')) return undefined
    const entry = Object.assign(plugin, { vite: plugin, webpack: plugin, rspack: plugin })
    return Object.assign(entry, { default: entry })
  }

  const realm = new Realm(workspace, packages, true, { URL })
  let config: unknown
  try {
    const exports = await realm.loadEntry(file)
    config = isObject(exports) && exports.__esModule ? exports.default : exports
    if (typeof config === 'function')
      config = await realm.settle(file, config(realm.unknown(), realm.unknown()))
  } catch {
    // The config is a bonus. Without it, what its aliases lead to is unknown.
  }

  const [first] = [config].flat() as (
    { resolve?: { alias?: unknown }; configureWebpack?: typeof first } | undefined
  )[]
  const aliases = toAliases((first?.resolve ?? first?.configureWebpack?.resolve)?.alias)
  const { store, parentModulePath, version } = options
  return {
    aliases: aliases.filter(({ replacement }) => isText(replacement)),
    store: isText(store) ? store : undefined,
    parentModulePath:
      Array.isArray(parentModulePath) && parentModulePath.every(isText)
        ? [...parentModulePath]
        : undefined,
    version: typeof version === 'number' ? version : undefined,
  }
}
