// Nuxt 2 makes the store from a folder: a module for each file, or for each folder of parts.
import { join } from 'node:path'
import { glob, isFile, isFolder, readIfThere } from '../../files'
import type { Realm } from './realm'
import { isObject } from './stand-in'

type Module = Record<string, unknown> & { modules?: Record<string, Module> }

const PARTS = ['state', 'getters', 'actions', 'mutations']

/** The project's `store` folder, if it is a Nuxt app that has one, or has `store: true` in its place. */
export function nuxtStoreOf(root: string): string | undefined {
  const config = ['js', 'ts', 'mjs', 'cjs']
    .map((end) => join(root, `nuxt.config.${end}`))
    .find(isFile)
  const text = config && readIfThere(config)
  if (text === undefined) return undefined
  const source = /\bsrcDir\s*:.*?['"`]([^'"`]*)['"`]/.exec(text)?.[1] ?? ''
  const name = /\bdir\s*:\s*\{[^}]*\bstore\s*:\s*['"`]([^'"`]+)/.exec(text)?.[1] ?? 'store'
  const folder = join(root, source, name)
  const hasStore = (isFolder(folder) && filesIn(folder).length) || /\bstore\s*:\s*true\b/.test(text)
  return hasStore ? folder : undefined
}

// Nuxt leaves out what starts with a hyphen, and tests.
const filesIn = (folder: string): string[] =>
  glob(['**/*.{js,mjs,ts}'], { cwd: folder, ignore: ['**/-*', '**/-*/**', '**/*.{test,spec,d}.*'] })

export function nuxtStoreOptions(folder: string, realm: Realm): Module {
  const root: Module = {}
  if (!isFolder(folder)) return root
  realm.watchFolder(folder)
  // As in Nuxt, a module's index comes before its parts, which then replace what it has.
  const rank = (file: string): number =>
    file.split('/').length * 2 - Number(/(^|\/)index\.\w+$/.test(file))
  for (const file of filesIn(folder).sort((a, b) => rank(a) - rank(b))) {
    const names = file.replace(/\.\w+$/, '').split('/')
    const last = names.at(-1)!
    if (last === 'index' || PARTS.includes(last)) names.pop()
    const module = names.reduce(
      (outer, name) => ((outer.modules ??= {})[name] ??= { namespaced: true }),
      root,
    )

    const exports = realm.load(join(folder, file)) as Module
    const value = (isObject(exports) && 'default' in exports ? exports.default : exports) as Module
    if (PARTS.includes(last)) module[last] = value
    else {
      const { modules } = module
      Object.assign(module, value, names.length && { namespaced: true })
      if (modules || isObject(module.modules)) module.modules = { ...module.modules, ...modules }
    }
  }
  return root
}
