// The sources that are taken for the project's before any import is followed.
import { basename, dirname, join } from 'node:path'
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

/** An empty file that says that `show` made this folder, and may replace what is in it. */
export const OUTPUT_MARK = '.vuex-asr-output'

const TOOL_FOLDER = /^(node_modules|\.(git|nuxt|output|quasar|yarn|cache)|deps\w*_temp\w*)$/
const BUILD_FOLDER = /^(dist|coverage)$/

export const isSource = (path: string): boolean =>
  SOURCE_FILE.test(path) && !/\.d\.[cm]?ts$/.test(path) && !BRIDGE_FILE.test(path)

/** Whether a folder holds what a tool made of the app, and so is no part of it even if it is imported. */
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

/** The nearest file that speaks of it decides. */
function isIgnored(ignoreFiles: IgnoreFile[], path: string, ending: '/' | ''): boolean {
  for (const { folder, rules } of ignoreFiles) {
    const { ignored, unignored } = rules.test(toSlashes(pathFrom(folder, path)) + ending)
    if (ignored || unignored) return ignored
  }
  return false
}

/** The folders above `start` in its repository, unless git ignores `start` as a whole. */
function repositoryFoldersAbove(start: string): string[] {
  const folders = foldersAbove(start)
  const top = folders.findIndex(
    (each) => isFolder(join(each, '.git')) || isFile(join(each, '.git')),
  )
  const above = folders.slice(1, top + 1)
  return isIgnored(above.flatMap(ignoreFilesIn), start, '/') ? [] : above
}

/** The top folder of the repository that `folder` is a part of, or else `folder` itself. */
export const repositoryOf = (folder: string): string =>
  repositoryFoldersAbove(folder).at(-1) ?? folder

export interface Listing {
  files: string[]
  folders: string[]
  /** A folder that can't be read is among these too. */
  emptyFolders: string[]
}

/** The components and scripts below `start`, by their real paths. It enters submodules and linked folders. */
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
    const ignoreFiles = has('.git') ? own : [...own, ...outer]
    for (const [name, kind] of entries) {
      const path = join(folder, name)
      const real = kind === 'link' ? realPathOf(path) : path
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

const BUNDLER_CODE =
  /\b__webpack_(require|modules)__\b.*\n[^]*\b__webpack_require__\(|\bwebpack(Jsonp|Chunk\w+)\b\W*=|^\/\/#region \S+\.(vue|[jt]s)$|^import\{.*\}from"/m
const DATA = /data:[^'"`\n]+|[\w+/=]{200,}/g

/** Whether a script looks like a tool's work, as a bundle does, wherever it is kept. */
export function looksGenerated(file: string, text: string): 'minified' | 'compiled' | undefined {
  if (!/\.[cm]?js$/.test(file)) return undefined
  const isDense = (code: string): boolean =>
    code.length > 5000 && code.split('\n').length < code.length / 500
  if (file.endsWith('.min.js') || (isDense(text) && isDense(text.replace(DATA, ''))))
    return 'minified'
  return BUNDLER_CODE.test(text) || /^\/\/# sourceMappingURL=/m.test(text) ? 'compiled' : undefined
}

const TEST_FILE = /(^|\/)(__\w+__|\.storybook|cypress)\/|\.(test|spec|cy|stories)\.\w+$/
const TEST_FOLDER = /^(tests?|specs?|e2e|stories)$/
const TEST_CODE = /\b(describe|it|test)\(\s*['"`]/

/** Those of `files` that are named as tests or stories are, or that are in a folder for those. */
export function likelyTests(root: string, files: string[]): Set<string> {
  const isNamed = (file: string): boolean => TEST_FILE.test(toSlashes(pathFrom(root, file)))
  const byFolder = new Map<string, string[]>()
  const foldersOf = (file: string): string[] =>
    getOrInsert(byFolder, dirname(file), () =>
      foldersAbove(dirname(file)).filter(
        (folder) => TEST_FOLDER.test(basename(folder)) && !isInside(folder, root),
      ),
    )
  // Deeper in the app, such a name may well be a feature's.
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
