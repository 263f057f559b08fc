// All reading of a project goes through here or the resolver, as the cache must know of it.
import { execFileSync } from 'node:child_process'
import { readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import type * as Globby from 'globby'
import { lazy } from '../lazy'
import { noted } from './journal'

const globby = lazy<typeof Globby>('globby')

export const SOURCE_FILE = /\.(vue|[cm]?[jt]sx?)$/i

export const BUILD_CONFIG_FILES = [
  'vite.config',
  'nuxt.config',
  'webpack.mix',
  'webpack.config',
  'rspack.config',
  'vue.config',
].flatMap((name) => ['ts', 'js', 'mts', 'mjs', 'cjs'].map((extension) => `${name}.${extension}`))

const NEVER_SOURCE =
  /(^|\/)(node_modules|\.git|\.nuxt|\.output|dist)\/|^coverage\/|\.d\.[cm]?ts$|\.min\.js$/

/** A bundler's output, wherever it is kept. */
export const isBundle = (file: string, text: string): boolean =>
  /\.[cm]?js$/.test(file) &&
  (/\b__webpack_(require|modules)__\b.*\n[^]*\b__webpack_require__\(|\bwebpack(Jsonp|Chunk\w+)\b\W*=|^\/\/# sourceMappingURL=/m.test(
    text,
  ) ||
    (text.length > 5000 && text.split('\n').length < text.length / 500))

export const toSlashes = (path: string): string => path.replaceAll('\\', '/')

/** A path as messages and reports show it, from the working folder. */
export const shownPath = (file: string): string => toSlashes(relative('', file)) || '.'

/** How a file in `folder` asks for `target`. On Windows, another drive has no relative way. */
export const requestFrom = (folder: string, target: string): string =>
  toSlashes(relative(folder, target)).replace(/^(?!\.\.\/|\w:)/, './')

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

function stat(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export const isFile = noted('isFile', (path: string): boolean => !!stat(path)?.isFile())
export const isFolder = noted('isFolder', (path: string): boolean => !!stat(path)?.isDirectory())
export const changeTimeOf = (path: string): number => Number(stat(path)?.mtimeMs ?? 0)

export const glob = noted('glob', (patterns: string[], options: Globby.Options): string[] =>
  globby()
    .globbySync(patterns, { ...options, expandDirectories: false, suppressErrors: true })
    .sort(),
)

/** `path` and the folders that it is in, the nearest first. */
export const foldersAbove = (path: string): string[] =>
  path === dirname(path) ? [path] : [path, ...foldersAbove(dirname(path))]

/** The nearest folder with a package.json, from `start` upwards. */
export const packageRootOf = (start: string): string | undefined =>
  foldersAbove(resolve(start)).find((folder) => isFile(join(folder, 'package.json')))

/** Without links, if it is there. */
export function realPathOf(path: string): string {
  try {
    return realpathSync(path)
  } catch {
    return resolve(path)
  }
}

function askGit(folder: string): string[] {
  try {
    const args = [
      '-c',
      'core.fsmonitor=false',
      'ls-files',
      '-coz',
      '--exclude-standard',
      '-x',
      'node_modules',
    ]
    return execFileSync('git', args, {
      cwd: folder,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
      maxBuffer: 2 ** 28,
    })
      .split('\0')
      .filter(Boolean)
  } catch {
    return []
  }
}

/** The components and scripts below `folder`, but for what git ignores. */
export const listSources = noted('listSources', (folder: string): string[] => {
  let paths = askGit(folder)
  // No repository, or a folder that is ignored as a whole and was asked for all the same.
  if (!paths.length) {
    const ignore = ['**/node_modules']
    paths = glob(['**/*'], {
      cwd: folder,
      ignoreFiles: '**/.gitignore',
      ignore,
      followSymbolicLinks: false,
    })
  }
  return [...new Set(paths)]
    .filter((path) => SOURCE_FILE.test(path) && !NEVER_SOURCE.test(path))
    .sort()
    .map((path) => join(folder, path))
    .filter(isFile)
})

/** Reads UTF-8 and UTF-16. With `strict`, other bytes are an error rather than replaced. */
export const readText = noted('readText', (path: string, strict?: boolean): string => {
  const bytes = readFileSync(path)
  const [first, second] = bytes
  const isLittle = (first === 0xff && second === 0xfe) || (!!first && second === 0)
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && !!second)
  const encoding = isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8'
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: strict }).decode(bytes)
  } catch {
    throw new Error('it is neither UTF-8 nor UTF-16. Save it as UTF-8.')
  }
  if (strict && encoding !== 'utf-8' && text.includes('\0')) {
    throw new Error('it is UTF-32 or no text. Save it as UTF-8.')
  }
  return text
})

export const readIfThere = noted('readIfThere', (path: string): string | undefined =>
  isFile(path) ? readText(path) : undefined,
)
