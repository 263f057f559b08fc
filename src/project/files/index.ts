// Path helpers and file system reads. Code whose result is cached must read through this module or
// the resolver, so that the tracker can record what the result depends on.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import type { Dirent, Stats } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type * as Encoding from '@exodus/bytes/encoding-lite.js'
import type * as Globby from 'globby'
import { lazy } from '../../lazy'
import { diskQuestion } from './tracker'

const encoding = lazy<typeof Encoding>('@exodus/bytes/encoding-lite.js')
const globby = lazy<typeof Globby>('globby')

export const SOURCE_FILE = /\.(vue|[cm]?[jt]sx?)$/i

export const isComponentFile = (path: string): boolean => /\.vue$/i.test(path)

/**
 * Matches the path of the bridge file, or an import of it. The bridge connects Vuex and Pinia in an
 * app that has both. Its content is known, so it is never analyzed or run.
 */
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

/** Formats a path for messages and reports, relative to the working folder. */
export const shownPath = (file: string): string => toSlashes(relative('', file)) || '.'

/**
 * Returns the specifier that imports `target` from a file in `folder`, such as `./a/b.js`. A target
 * on another Windows drive keeps its absolute path.
 */
export const requestFrom = (folder: string, target: string): string =>
  toSlashes(pathFrom(folder, target)).replace(/^(?!\.\.\/|\w:)/, './')

/**
 * A faster `path.resolve`, which leaves an absolute path as it is. Node's path functions are slow
 * enough to matter when a whole project is listed.
 */
export const absolute = (path: string): string =>
  sep === '/' && path.startsWith('/') ? path : resolve(path)

/** A faster `path.relative` for absolute, normalized paths. */
export const pathFrom = (folder: string, path: string): string =>
  path.startsWith(folder + sep) ? path.slice(folder.length + 1) : relative(folder, path)

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

export const isInstalled = (path: string): boolean => /[/\\]node_modules[/\\]/.test(path)

/** Returns `path` and all its ancestor folders, nearest first. */
export const foldersAbove = (path: string): string[] =>
  path === dirname(path) ? [path] : [path, ...foldersAbove(dirname(path))]

/**
 * Returns undefined if `read` throws. An unreadable path is treated as a missing one, because an
 * unrelated file must not fail a build. Commands use `readErrorOf` to tell the two apart.
 */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/**
 * Returns the error message if an existing file or folder can't be read, as when permission is
 * denied.
 */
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

/** Resolves symbolic links. A path that doesn't exist is only made absolute. */
export const realPathOf = (path: string): string =>
  attempt(() => realpathSync.native(path)) ?? resolve(path)

export const isFolder = diskQuestion('isFolder', (path: string) => !!stat(path)?.isDirectory())

/**
 * The coarsest timestamp resolution of a file system. Two changes this close may get the same time.
 */
const CLOCK_STEP_MS = 2000

/**
 * Returns a token that changes whenever the file does, so that an unchanged file isn't read again.
 * A very recent timestamp can't be trusted, so the token is then different on every check.
 */
export const versionOf = diskQuestion('version', (path: string): string | undefined => {
  const stats = stat(path)
  if (!stats?.isFile()) return undefined
  const isRecent = Date.now() - stats.ctimeMs < CLOCK_STEP_MS
  return [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs, isRecent && Math.random()].join()
})

/** Derived from `versionOf`, so that a file that is also read costs one `stat`. */
export const isFile = diskQuestion('isFile', (path: string) => !!versionOf(path), true)

/** Returns a file's text, or undefined if it doesn't exist or can't be read. */
export const readIfThere = diskQuestion(
  'text',
  (path: string) => versionOf(path) && attempt(() => readText(path)),
  true,
)

export type FolderEntry = [name: string, kind: 'file' | 'folder' | 'link']

function kindOfEntry(entry: Dirent): FolderEntry[1] {
  if (entry.isSymbolicLink()) return 'link'
  return entry.isDirectory() ? 'folder' : 'file'
}

/** Returns a folder's entries in sorted order, or none if it can't be read. */
export const entriesOf = diskQuestion('entries', (folder: string): FolderEntry[] => {
  const toEntry = (entry: Dirent): FolderEntry => [entry.name, kindOfEntry(entry)]
  return attempt(() => readdirSync(folder, { withFileTypes: true }).map(toEntry).sort()) ?? []
})

export const glob = diskQuestion('glob', (patterns: string[], options: Globby.Options): string[] =>
  globby()
    .globbySync(patterns, { ...options, expandDirectories: false, suppressErrors: true })
    .sort(),
)

/** Returns the nearest folder with a package.json, from `start` upwards. */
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

/** Returns the folder's package.json, or an empty object if it is absent or invalid. */
export const manifestIn = (folder: string): Manifest =>
  attempt(() => JSON.parse(readIfThere(join(folder, 'package.json'))!) as Manifest | null) ?? {}

/** Reads a file as UTF-8, or as UTF-16 if its byte-order mark says so. Invalid bytes become U+FFFD. */
export const readText = (path: string): string => encoding().legacyHookDecode(readFileSync(path))
