// Checks a whole folder, for the `check` command and for the API.
import { countBindings, findRuntimeTags } from '../../compiler/analyze/runtime-tags'
import type { Analysis } from '../../compiler/analyze/types'
import { isAdvice } from '../../diagnostics/catalogue'
import { AsrError } from '../../diagnostics/diagnostic'
import type { Diagnostic, Location } from '../../diagnostics/diagnostic'
import { FILE_START, Source } from '../../diagnostics/source'
import { isFolder, readErrorOf, realPathOf, shownPath } from '../../project/files'
import type { KnownFile } from '../../project/files/known'
import { listSources } from '../../project/files/listing'
import { isBinary, openProject, readSource } from '../../project/open'
import { SetupError } from '../../project/options'
import type { Project } from '../../project/project'
import { emptyShape } from '../../project/store/types'
import { inspect } from '.'
import type { Inspection } from '.'
import { UnusedNames } from './unused'

export interface CheckOptions {
  /** The file that creates the store. It is needed only if that file isn't found automatically. */
  store?: string
  /** Also list the getters, mutations and actions that nothing uses. */
  unused?: boolean
  /** Also list the tags that bind at run time. */
  runtime?: boolean
}

export interface RuntimeReport {
  /** The number of bindings. `plain` counts those that compile to plain Vue code. */
  bindings: number
  plain: number
  tags: (Location & { message: string })[]
}

/** A use of the store that can't be checked. */
export interface UncheckedUse extends Location {
  /**
   * `partial` is a name that isn't fully known. `escape` is a store that can't be followed further.
   */
  class: 'partial' | 'escape'
  reason: string
}

export interface FolderReport {
  checked: number
  uncheckedUses: UncheckedUse[]
  /** The number of names in the stores, and how many of them the check saw in use. */
  names: { used: number; total: number }
  diagnostics: Diagnostic[]
  files: number
  hasStore: boolean
  runtime?: RuntimeReport
}

export const NOTHING_CHECKED = { checked: 0, uncheckedUses: [], names: { used: 0, total: 0 } }

export function assertFolder(given: string): string {
  if (isFolder(given)) return realPathOf(given)
  throw new SetupError(`${given} is no folder. Give the project's folder, or one inside it.`)
}

/** Checks every use of a store in a folder against the stores of the folder's project. */
export function checkFolder(
  given: string,
  { store, unused, runtime }: CheckOptions,
  onProgress: (text: string) => void = () => {},
): FolderReport {
  const folder = assertFolder(given)
  const project = openProject(folder, store, 'error')
  project.store.prefetch()
  const { files } = project.graph.contentsOf(folder)
  try {
    onProgress('Reading the store')
    const { reading, isOnPinia } = project.store
    const report: FolderReport = {
      ...NOTHING_CHECKED,
      uncheckedUses: [],
      diagnostics: [...project.blindSpots, ...unreadableFoldersIn(folder)].map(withCommandSeverity),
      files: files.length,
      runtime: runtime ? { bindings: 0, plain: 0, tags: [] } : undefined,
      hasStore: 'shape' in reading || isOnPinia,
    }
    if ('failure' in reading && !report.hasStore)
      return { ...report, diagnostics: [reading.failure, ...report.diagnostics] }

    checkFiles(project, files, report, !!unused, onProgress)
    return report
  } finally {
    project.store.close()
  }
}

/** Checks `files` and adds the results to `report`. */
function checkFiles(
  project: Project,
  files: string[],
  report: FolderReport,
  listsUnused: boolean,
  onProgress: (text: string) => void,
): void {
  const { graph, root } = project
  const { reading } = project.store
  const usage = new UnusedNames('shape' in reading ? reading.shape : emptyShape(''), reading.pinia)
  const inFolder = new Set(files)
  // A name may be used outside the folder, so `--unused` reads the whole project.
  const all = listsUnused ? [...new Set([...files, ...graph.contentsOf(root).files])] : files
  for (const [done, file] of all.entries()) {
    onProgress(`Checking ${done + 1} of ${all.length.toLocaleString('en')} files`)
    try {
      const known = readForCheck(project, file)
      const inspection = inspect(project, known)
      usage.add(inspection)
      if (listsUnused) usage.addText(known.source, graph)
      if (inFolder.has(file)) addInspection(report, known.source, inspection)
    } catch (error) {
      if (!(error instanceof AsrError)) throw error
      if (inFolder.has(file)) report.diagnostics.push(error.diagnostic)
    }
  }
  if (listsUnused) report.diagnostics.push(...usage.unused)
  report.names = usage.counts
}

function addInspection(report: FolderReport, source: Source, inspection: Inspection): void {
  const { entries, analysis, diagnostics } = inspection
  for (const { class: kind, span, reason } of entries) {
    if (kind === 'known') report.checked++
    else report.uncheckedUses.push({ ...source.locate(span.start), class: kind, reason: reason! })
  }
  if (report.runtime && analysis) addRuntimeTags(report.runtime, source, analysis)
  report.diagnostics.push(...diagnostics.map(withCommandSeverity))
}

const unreadableFoldersIn = (folder: string): Diagnostic[] =>
  listSources(folder).emptyFolders.flatMap((path) => {
    const error = readErrorOf(path)
    return error ? new Source(path, '').warning('unreadable-file', FILE_START, error) : []
  })

function addRuntimeTags(report: RuntimeReport, source: Source, analysis: Analysis): void {
  const { all, atRunTime } = countBindings(analysis)
  report.bindings += all
  report.plain += all - atRunTime
  for (const { loc, message } of findRuntimeTags(source, analysis))
    report.tags.push({ ...loc, message })
}

/** Reads a file, also in UTF-16. Throws an `AsrError` if it can't be read as text. */
function readForCheck({ files }: Project, path: string): KnownFile {
  const known = files.onDisk(path)
  if (known && !isBinary(known.source.text)) return known
  return files.withText(path, readSource(path, false).text)
}

/** Sets the severity that the command reports: advice is a warning, and the rest are errors. */
const withCommandSeverity = (found: Diagnostic): Diagnostic => ({
  ...found,
  severity: found.code === 'name-clash' || isAdvice(found.code) ? 'warning' : 'error',
})

/** The output of `check --json`. Its paths are relative to the working folder. */
export interface CheckReport extends Pick<
  FolderReport,
  'checked' | 'names' | 'uncheckedUses' | 'runtime'
> {
  unchecked: number
  diagnostics: (Location & Pick<Diagnostic, 'severity' | 'code' | 'message'>)[]
}

export const toCheckReport = ({
  checked,
  uncheckedUses,
  names,
  diagnostics,
  runtime,
}: Omit<FolderReport, 'files' | 'hasStore'>): CheckReport => ({
  checked,
  unchecked: uncheckedUses.length,
  names,
  diagnostics: diagnostics.map(({ loc, severity, code, message }) => ({
    ...loc,
    file: shownPath(loc.file),
    severity,
    code,
    message,
  })),
  uncheckedUses: uncheckedUses.map((use) => ({ ...use, file: shownPath(use.file) })),
  ...(runtime && {
    runtime: {
      ...runtime,
      tags: runtime.tags.map((tag) => ({ ...tag, file: shownPath(tag.file) })),
    },
  }),
})
