// The adapter for Nuxt. Nuxt 2 builds the store from a folder: each file is a module, or one part
// of a module, such as `cart/actions.js`.
import { join, relative, resolve } from 'node:path'
import { glob, isFile, isFolder, isInside, readIfThere, toSlashes } from '../../files'
import { isObject, isUnknown } from '../sandbox/stand-in'
import type { Adapter, Table } from './types'

type NuxtModule = Table & { modules?: Record<string, NuxtModule> }

const PART_FILES = ['state', 'getters', 'actions', 'mutations']

/** Returns a Nuxt app's store folder, if it has files or the config sets `store: true`. */
function storeFolderOf(root: string): string | undefined {
  const config = ['js', 'ts', 'mjs', 'cjs']
    .map((end) => join(root, `nuxt.config.${end}`))
    .find(isFile)
  const text = config && readIfThere(config)
  if (text === undefined) return undefined
  // Read `srcDir: 'src'` and `dir: { store: 'name' }` from the text, without running the config.
  const source = /\bsrcDir\s*:.*?['"`]([^'"`]*)['"`]/.exec(text)?.[1] ?? ''
  const name = /\bdir\s*:\s*\{[^}]*\bstore\s*:\s*['"`]([^'"`]+)/.exec(text)?.[1] ?? 'store'
  const folder = join(root, source, name)
  return storeFilesIn(folder).length || /\bstore\s*:\s*true\b/.test(text) ? folder : undefined
}

// Nuxt ignores tests, and files and folders whose names start with a hyphen.
const IGNORED = ['**/-*', '**/-*/**', '**/*.{test,spec,d}.*']

const storeFilesIn = (folder: string): string[] =>
  isFolder(folder) ? glob(['**/*.{js,mjs,ts}'], { cwd: folder, ignore: IGNORED }) : []

/**
 * Returns the store folder, unless the app creates the store itself: in a file of that folder
 * (Nuxt's classic mode) or in a plugin.
 */
function find(root: string, storeFiles: string[]): string | undefined {
  const folder = storeFolderOf(root)
  const isOwn = (file: string): boolean =>
    /(^|\/)plugins\//.test(toSlashes(relative(root, file))) ||
    (file !== folder && isInside(folder!, file))
  return folder && !storeFiles.some(isOwn) ? folder : undefined
}

/** Assembles the store's options from the folder's files, as Nuxt does. */
function folderOptionsOf(folder: string, load: (file: string) => unknown): NuxtModule {
  const root: NuxtModule = {}
  // As in Nuxt, a module's index file loads first, and its part files override it.
  const rank = (file: string): number =>
    file.split('/').length * 2 - Number(/(^|\/)index\.\w+$/.test(file))
  for (const file of storeFilesIn(folder).toSorted((a, b) => rank(a) - rank(b))) {
    const names = file.replace(/\.\w+$/, '').split('/')
    const last = names.at(-1)!
    if (last === 'index' || PART_FILES.includes(last)) names.pop()
    const module = names.reduce(
      (outer, name) => ((outer.modules ??= {})[name] ??= { namespaced: true }),
      root,
    )

    const exports = load(join(folder, file)) as NuxtModule
    const value = (
      isObject(exports) && 'default' in exports ? exports.default : exports
    ) as NuxtModule
    if (PART_FILES.includes(last)) module[last] = value
    else {
      const { modules } = module
      Object.assign(module, value, names.length && { namespaced: true })
      if (modules || isObject(module.modules)) module.modules = { ...module.modules, ...modules }
    }
  }
  return root
}

export const nuxt: Adapter = {
  name: 'nuxt',
  packages: /^@nuxtjs\/composition-api$/,
  calls: ['nuxtServerInit', 'nuxtClientInit'],
  globals: {
    defineNuxtConfig: (config: unknown) => config,
    // Unwrap the plugin, so that the file exports the function that may create the store.
    defineNuxtPlugin: (plugin: { setup?: unknown }) => plugin.setup ?? plugin,
  },
  readConfig({ alias, srcDir, vuexAsr }, root) {
    const source = typeof srcDir === 'string' && !isUnknown(srcDir) && resolve(root, srcDir)
    return { aliases: [alias, source ? { '@': source, '~': source } : {}], options: vuexAsr }
  },
  framework: {
    isUsedBy: (root) => !!storeFolderOf(root),
    hooks: /^asyncData$/,
    pageHooks: /^(fetch|middleware|validate)$/,
    files: /\/(plugins|middleware)\/[^/]+$/,
    member: '$nuxt',
    composable: 'useContext',
    action: 'nuxtServerInit',
  },
  folderStore: { find, optionsOf: folderOptionsOf },
}
