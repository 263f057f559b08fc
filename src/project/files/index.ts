// All reading of a project goes through here or the resolver, so that each result knows its inputs.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import type { Dirent, Stats } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type * as Encoding from '@exodus/bytes/encoding-lite.js'
import type * as Globby from 'globby'
import { lazy } from '../../lazy'
import { diskQuestion } from './inputs'

const encoding = lazy<typeof Encoding>('@exodus/bytes/encoding-lite.js')
const globby = lazy<typeof Globby>('globby')

export const SOURCE_FILE = /\.(vue|[cm]?[jt]sx?)$/i

/** The file that `migrate` adds to a project, or a request for it. It is known, and so is never read. */
export const BRIDGE_FILE = /(^|[/\\])vuex-bridge(\.[jt]s)?$/

export const BUILD_CONFIG_FILES = [
  'vite.config',
  'nuxt.config',
  'webpack.mix',
  'webpack.config',
  'rspack.config',
  'vue.config',
].flatMap((name) => ['ts', 'js', 'mts', 'mjs', 'cjs'].map((extension) => `${name}.${extension}`))

export const toSlashes = (path: string): string => path.replaceAll('\\', '/')

/** A path as messages and reports show it, from the working folder. */
export const shownPath = (file: string): string => toSlashes(relative('', file)) || '.'

/** How a file in `folder` asks for `target`. On Windows, another drive has no relative way. */
export const requestFrom = (folder: string, target: string): string =>
  toSlashes(relative(folder, target)).replace(/^(?!\.\.\/|\w:)/, './')

/** As `relative`, for paths that are whole and normal. That takes long enough to show in a listing of a project. */
export const pathFrom = (folder: string, path: string): string =>
  path.startsWith(folder + sep) ? path.slice(folder.length + 1) : relative(folder, path)

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

export const isInstalled = (path: string): boolean => /[/\\]node_modules[/\\]/.test(path)

/** `path` and the folders that it is in, the nearest first. */
export const foldersAbove = (path: string): string[] =>
  path === dirname(path) ? [path] : [path, ...foldersAbove(dirname(path))]

/**
 * Takes a path that can't be read for a missing one, as a build must pass whatever else lies in the
 * project. The commands ask `readErrorOf` for the difference.
 */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** The error that reading an existing file or folder gives, such as a missing permission. */
export function readErrorOf(path: string): string | undefined {
  try {
    if (statSync(path).isDirectory()) readdirSync(path)
    else readText(path)
    return undefined
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    return code === 'ENOENT' ? undefined : message
  }
}

const stat = (path: string): Stats | undefined =>
  attempt(() => statSync(path, { throwIfNoEntry: false }))

/** Without links, if it is there. */
export const realPathOf = (path: string): string =>
  attempt(() => realpathSync.native(path)) ?? resolve(path)

export const isFile = diskQuestion('isFile', (path: string) => !!stat(path)?.isFile())
export const isFolder = diskQuestion('isFolder', (path: string) => !!stat(path)?.isDirectory())

/** Within this time after a change, a file system may give another change the same time. */
const CLOCK_STEP_MS = 2000

/** Changes when the file does, which spares reading it again. */
export const versionOf = diskQuestion('version', (path: string): string | undefined => {
  const stats = stat(path)
  if (!stats?.isFile()) return undefined
  const isRecent = Date.now() - stats.ctimeMs < CLOCK_STEP_MS
  return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs, isRecent && Math.random()].join()
})

export const readIfThere = diskQuestion(
  'text',
  (path: string) => versionOf(path) && attempt(() => readText(path)),
  true,
)

export type FolderEntry = [name: string, kind: 'file' | 'folder' | 'link']

export const entriesOf = diskQuestion('entries', (folder: string): FolderEntry[] => {
  const toEntry = (entry: Dirent): FolderEntry => [
    entry.name,
    entry.isSymbolicLink() ? 'link' : entry.isDirectory() ? 'folder' : 'file',
  ]
  return attempt(() => readdirSync(folder, { withFileTypes: true }).map(toEntry).sort()) ?? []
})

export const glob = diskQuestion('glob', (patterns: string[], options: Globby.Options): string[] =>
  globby()
    .globbySync(patterns, { ...options, expandDirectories: false, suppressErrors: true })
    .sort(),
)

/** The nearest folder with a package.json, from `start` upwards. */
export const packageRootOf = (start: string): string | undefined =>
  foldersAbove(resolve(start)).find((folder) => isFile(join(folder, 'package.json')))

export interface Manifest {
  name?: string
  version?: string
  workspaces?: string[] | { packages?: string[] }
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export const manifestIn = (folder: string): Manifest =>
  attempt(() => JSON.parse(readIfThere(join(folder, 'package.json'))!) as Manifest | null) ?? {}

/** Reads a file as UTF-8, or as UTF-16 if its byte-order mark says so. Invalid bytes become U+FFFD. */
export const readText = (path: string): string => encoding().legacyHookDecode(readFileSync(path))
