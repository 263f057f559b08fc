import { UnusedNames } from './unused'
import { countBindings, findRuntimeTags } from '../../compiler/analyze/runtime-tags'
import type { Analysis } from '../../compiler/analyze/types'
import { FILE_START, Source } from '../../diagnostics/source'
import { isAdvice } from '../../diagnostics/catalogue'
import { AsrError } from '../../diagnostics/diagnostic'
import type { Diagnostic, Location } from '../../diagnostics/diagnostic'
import { isFolder, readErrorOf, realPathOf, shownPath } from '../../project/files'
import { listSources } from '../../project/files/listing'
import type { KnownFile } from '../../project/files/known'
import { emptyShape } from '../../project/store/types'
import { inspect } from '.'
import type { Project } from '../../project/project'
import { isBinary, openProject, readSource } from '../../project/open'
import { SetupError } from '../../project/options'

export interface CheckOptions {
  /** The file that creates the store, if it isn't found by itself. */
  store?: string
  /** Also list the getters, mutations and actions that nothing uses. */
  unused?: boolean
  /** Also list the tags that bind at run time. */
  runtime?: boolean
}

export interface RuntimeReport {
  /** How many bindings the binders have, and how many of those are plain Vue. */
  bindings: number
  plain: number
  tags: (Location & { message: string })[]
}

/** A use of the store that can't be checked. */
export interface UncheckedUse extends Location {
  /** A name that is known in part or not at all, or the store going where it isn't followed. */
  class: 'partial' | 'escape'
  reason: string
}

export interface FolderReport {
  checked: number
  uncheckedUses: UncheckedUse[]
  /** How many names the store has, and how many of those the lookups were seen to use. */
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

/** Holds every store name in a folder against its project's store. */
export function checkFolder(
  given: string,
  { store, unused, runtime }: CheckOptions,
  onProgress: (text: string) => void = () => {},
): FolderReport {
  const folder = assertFolder(given)
  const project = openProject(folder, store, 'error')
  project.store.prefetch()
  const { graph } = project
  const { files } = graph.contentsOf(folder)
  try {
    onProgress('Reading the store')
    const { reading, isOnPinia } = project.store
    const report = {
      ...NOTHING_CHECKED,
      uncheckedUses: [] as UncheckedUse[],
      diagnostics: [...project.blindSpots, ...unreadableFoldersIn(folder)].map(graded),
      files: files.length,
      runtime: runtime ? { bindings: 0, plain: 0, tags: [] } : undefined,
      hasStore: 'shape' in reading || isOnPinia,
    }
    if ('failure' in reading && !report.hasStore)
      return { ...report, diagnostics: [reading.failure, ...report.diagnostics] }

    const usage = new UnusedNames(
      'shape' in reading ? reading.shape : emptyShape(''),
      reading.pinia,
    )
    const inFolder = new Set(files)
    // A name may be used anywhere in the project.
    const all = unused ? [...new Set([...files, ...graph.contentsOf(project.root).files])] : files
    for (const [done, file] of all.entries()) {
      onProgress(`Checking ${done + 1} of ${all.length.toLocaleString('en')} files`)
      try {
        const known = read(project, file)
        const inspection = inspect(project, known)
        usage.add(inspection)
        if (unused) usage.addText(known.source, graph)
        if (!inFolder.has(file)) continue
        for (const { class: kind, span, reason } of inspection.entries) {
          if (kind === 'known') report.checked++
          else
            report.uncheckedUses.push({
              ...known.source.locate(span.start),
              class: kind,
              reason: reason!,
            })
        }
        if (report.runtime && inspection.analysis)
          addRuntimeTags(report.runtime, known.source, inspection.analysis)
        report.diagnostics.push(...inspection.diagnostics.map(graded))
      } catch (error) {
        if (!(error instanceof AsrError)) throw error
        if (inFolder.has(file)) report.diagnostics.push(error.diagnostic)
      }
    }
    if (unused) report.diagnostics.push(...usage.unused)
    return { ...report, names: usage.counts }
  } finally {
    project.store.close()
  }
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

/** Throws an `AsrError` for a file that the project couldn't read as text. */
function read({ files }: Project, path: string): KnownFile {
  const known = files.onDisk(path)
  if (known && !isBinary(known.source.text)) return known
  return files.withText(path, readSource(path, false).text)
}

const graded = (found: Diagnostic): Diagnostic => ({
  ...found,
  severity: found.code === 'name-clash' || isAdvice(found.code) ? 'warning' : 'error',
})

/** What `check --json` prints. Its paths are relative to the working folder. */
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
