// Lists a project's source files by walking its folders, and recognizes tests and generated code.
// `graph.ts` adds the files that only an import reveals.
import { basename, dirname, join, sep } from 'node:path'
import type createIgnore from 'ignore'
import { getOrInsert } from '../../collections'
import { lazy } from '../../lazy'
import {
  BRIDGE_FILE,
  entriesOf,
  foldersAbove,
  isFile,
  isFolder,
  isInside,
  isInstalled,
  pathFrom,
  readIfThere,
  realPathOf,
  SOURCE_FILE,
  toSlashes,
} from '.'

const ignore = lazy<typeof createIgnore>('ignore')

/**
 * The name of the empty file that marks an output folder of the `show` command, which that command
 * may overwrite.
 */
export const OUTPUT_MARK = '.vuex-asr-output'

/** Matches folders that tools own, such as `.nuxt` or Vite's `deps_temp_1a2b`. */
const TOOL_FOLDER = /^(node_modules|\.(git|nuxt|output|quasar|yarn|cache)|deps\w*_temp\w*)$/
const BUILD_FOLDER = /^(dist|coverage)$/

export const isSource = (path: string): boolean =>
  SOURCE_FILE.test(path) && !/\.d\.[cm]?ts$/.test(path) && !BRIDGE_FILE.test(path)

/**
 * Whether a tool generated the folder. Its files aren't part of the app, even if they are imported.
 */
export function isToolOutput(folder: string): boolean {
  const has = (name: string): boolean => entriesOf(folder).some(([each]) => each === name)
  const isPrebundled = basename(folder).startsWith('deps') && has('_metadata.json')
  return TOOL_FOLDER.test(basename(folder)) || isPrebundled || has(OUTPUT_MARK)
}

const isBuildFolder = (folder: string, root: string): boolean =>
  BUILD_FOLDER.test(basename(folder)) &&
  (dirname(folder) === root || isFile(join(dirname(folder), 'package.json')))

interface IgnoreFile {
  folder: string
  rules: createIgnore.Ignore
}

function ignoreFilesIn(folder: string): IgnoreFile[] {
  const names = ['.git/info/exclude', '.gitignore']
  const text = names.flatMap((name) => readIfThere(join(folder, name)) ?? []).join('\n')
  return text ? [{ folder, rules: ignore()({ ignorecase: false }).add(text) }] : []
}

/** Whether git ignores `path`. The nearest ignore file with a matching rule decides. */
function isIgnored(ignoreFiles: IgnoreFile[], path: string, ending: '/' | ''): boolean {
  for (const { folder, rules } of ignoreFiles) {
    const { ignored, unignored } = rules.test(toSlashes(pathFrom(folder, path)) + ending)
    if (ignored || unignored) return ignored
  }
  return false
}

/**
 * Returns the ancestors of `start` inside its git repository, nearest first. Returns none if git
 * ignores `start` itself, since the repository's rules would then hide every file.
 */
function repositoryFoldersAbove(start: string): string[] {
  const folders = foldersAbove(start)
  const top = folders.findIndex(
    (each) => isFolder(join(each, '.git')) || isFile(join(each, '.git')),
  )
  const above = folders.slice(1, top + 1)
  return isIgnored(above.flatMap(ignoreFilesIn), start, '/') ? [] : above
}

/** Returns the root of the git repository that `folder` is part of, or else `folder` itself. */
export const repositoryOf = (folder: string): string =>
  repositoryFoldersAbove(folder).at(-1) ?? folder

export interface Listing {
  files: string[]
  folders: string[]
  /** The folders without entries, which include those that can't be read. */
  emptyFolders: string[]
}

/**
 * Lists the real paths of the components and scripts below `start`, including those in git
 * submodules and linked folders.
 */
export function listSources(
  start: string,
  { withIgnored = false, accepts = isSource } = {},
): Listing {
  const files = new Set<string>()
  const folders = new Set<string>()
  const emptyFolders: string[] = []

  function visit(folder: string, outer: IgnoreFile[]): void {
    folders.add(folder)
    const entries = entriesOf(folder)
    if (!entries.length) emptyFolders.push(folder)
    const has = (wanted: string): boolean => entries.some(([name]) => name === wanted)
    const own = (has('.gitignore') || has('.git')) && !withIgnored ? ignoreFilesIn(folder) : []
    // A nested repository doesn't inherit the ignore rules of the outer one.
    const ignoreFiles = has('.git') ? own : [...own, ...outer]
    // Joining once for the folder is much faster than for each entry.
    const prefix = join(folder, sep)
    for (const [name, kind] of entries) {
      const path = prefix + name
      const real = kind === 'link' ? realPathOf(path) : path
      // Skip links to installed packages, and links to an ancestor folder, which would form a
      // cycle.
      if (kind === 'link' && (isInstalled(real) || isInside(real, start))) continue
      if (kind === 'folder' || (kind === 'link' && isFolder(real))) {
        const isSkipped =
          TOOL_FOLDER.test(name) || isBuildFolder(path, start) || isIgnored(ignoreFiles, path, '/')
        if (isSkipped || folders.has(real) || isToolOutput(real)) continue
        visit(real, kind === 'link' ? [] : ignoreFiles)
      } else if (accepts(real) && !isIgnored(ignoreFiles, path, '')) {
        if (kind === 'file' || isFile(real)) files.add(real)
      }
    }
  }
  visit(start, withIgnored ? [] : repositoryFoldersAbove(start).flatMap(ignoreFilesIn))
  return { files: [...files].sort(), folders: [...folders], emptyFolders }
}

/**
 * Matches traces of a bundler: webpack's runtime, a `webpackJsonp =` chunk, Rolldown's
 * `//#region src/App.vue`, or a minified `import{a}from"`.
 */
const BUNDLER_CODE =
  /\b__webpack_(require|modules)__\b.*\n[^]*\b__webpack_require__\(|\bwebpack(Jsonp|Chunk\w+)\b\W*=|^\/\/#region \S+\.(vue|[jt]s)$|^import\{.*\}from"/m
/** Matches data URLs and long Base64 strings, which make long lines even in hand-written code. */
const INLINE_DATA = /data:[^'"`\n]+|[\w+/=]{200,}/g

/** Detects a minified or bundled script from its name and text, regardless of its folder. */
export function looksGenerated(file: string, text: string): 'minified' | 'compiled' | undefined {
  if (!/\.[cm]?js$/.test(file)) return undefined
  const isDense = (code: string): boolean =>
    code.length > 5000 && code.split('\n').length < code.length / 500
  if (file.endsWith('.min.js') || (isDense(text) && isDense(text.replace(INLINE_DATA, ''))))
    return 'minified'
  return BUNDLER_CODE.test(text) || /^\/\/# sourceMappingURL=/m.test(text) ? 'compiled' : undefined
}

/** Matches paths such as `__tests__/a.js`, `cypress/a.js`, `a.spec.ts` and `a.stories.js`. */
const TEST_FILE = /(^|\/)(__\w+__|\.storybook|cypress)\/|\.(test|spec|cy|stories)\.\w+$/
const TEST_FOLDER = /^(tests?|specs?|e2e|stories)$/
const TEST_CODE = /\b(describe|it|test)\(\s*['"`]/

/** Returns the files that are named like tests or stories, or that are in a test folder. */
export function likelyTests(root: string, files: string[]): Set<string> {
  const isNamed = (file: string): boolean => TEST_FILE.test(toSlashes(pathFrom(root, file)))
  const byFolder = new Map<string, string[]>()
  const foldersOf = (file: string): string[] =>
    getOrInsert(byFolder, dirname(file), () =>
      foldersAbove(dirname(file)).filter(
        (folder) => TEST_FOLDER.test(basename(folder)) && !isInside(folder, root),
      ),
    )
  // Deeper in the app, a folder named `tests` or `stories` may be a feature. It counts there only
  // if one of its files looks like a test.
  const isAtTop = (folder: string): boolean =>
    [root, join(root, 'src')].includes(dirname(folder)) ||
    isFile(join(dirname(folder), 'package.json'))
  const testFolders = new Set(
    files.flatMap((file) =>
      foldersOf(file).filter(
        (folder) => isAtTop(folder) || isNamed(file) || TEST_CODE.test(readIfThere(file) ?? ''),
      ),
    ),
  )
  return new Set(
    files.filter((file) => isNamed(file) || foldersOf(file).some((each) => testFolders.has(each))),
  )
}
