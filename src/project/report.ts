import { relative, resolve } from 'node:path'
import { Usage } from '../check/unused'
import { isAdvice } from '../diagnostics/catalogue'
import { AsrError } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { isBundle, isFolder, listSources, toSlashes } from '../files'
import type { Source } from '../diagnostics/source'
import type { Project } from './project'
import { openProject, readSource } from './open'
import { SetupError } from './options'

export interface CheckOptions {
  /** The file that creates the store, if it isn't found by itself. */
  store?: string
  /** Also list the getters, mutations and actions that nothing uses. */
  unused?: boolean
}

export interface FolderReport {
  checked: number
  unchecked: number
  /** How many names the store has, and how many of those the lookups were seen to use. */
  names: { used: number; total: number }
  diagnostics: Diagnostic[]
  files: number
  hasStore: boolean
}

export const NOTHING_CHECKED = { checked: 0, unchecked: 0, names: { used: 0, total: 0 } }

export function assertFolder(given: string): string {
  if (isFolder(given)) return resolve(given)
  throw new SetupError(`${given} is no folder. Give the project's folder, or one inside it.`)
}

/** Holds every store name in a folder against its project's store. */
export function checkFolder(
  given: string,
  { store, unused }: CheckOptions,
  onProgress: (text: string) => void = () => {},
): FolderReport {
  const folder = assertFolder(given)
  const project = openProject(folder, store, 'error')
  project.store.prefetch()
  const files = listSources(folder)
  try {
    onProgress('Reading the store')
    const early = prepareWhileWaiting(project, files)
    const { reading } = project.store
    const report = {
      ...NOTHING_CHECKED,
      diagnostics: [] as Diagnostic[],
      files: files.length,
      hasStore: 'shape' in reading,
    }
    if ('failure' in reading) return { ...report, diagnostics: [reading.failure] }

    const usage = new Usage(reading.shape)
    const inFolder = new Set(files)
    // A name may be used anywhere in the project.
    const all = unused ? [...new Set([...files, ...listSources(project.root)])] : files
    for (const [done, file] of all.entries()) {
      onProgress(`Checking ${done + 1} of ${all.length.toLocaleString('en')} files`)
      try {
        const source = early.get(file) ?? readSource(file, false)
        early.delete(file)
        if (isBundle(file, source.text)) continue
        const { checked, unchecked, diagnostics, uses } = project.inspect(source)
        usage.add(uses)
        if (unused) usage.addText(source.text)
        if (!inFolder.has(file)) continue
        report.checked += checked
        report.unchecked += unchecked
        report.diagnostics.push(...diagnostics.map(graded))
      } catch (error) {
        if (!(error instanceof AsrError)) throw error
        if (inFolder.has(file)) report.diagnostics.push(error.diagnostic)
      }
    }
    if (unused) report.diagnostics.push(...usage.unused)
    return { ...report, names: usage.counts }
  } finally {
    project.store.forget()
  }
}

function prepareWhileWaiting(project: Project, files: string[]): Map<string, Source> {
  const sources = new Map<string, Source>()
  for (const file of files.slice(0, MAX_PREPARED)) {
    if (project.store.isReady) break
    try {
      const source = readSource(file, false)
      if (!isBundle(file, source.text)) project.prepare(source)
      sources.set(file, source)
    } catch {
      // It is read again, and then reported.
    }
  }
  return sources
}

/** Their trees are held until the store has been read. */
const MAX_PREPARED = 1000

const graded = (found: Diagnostic): Diagnostic => ({
  ...found,
  severity: found.code === 'name-clash' || isAdvice(found.code) ? 'warning' : 'error',
})

/** What `check --json` prints. Its paths are relative to the working folder. */
export interface CheckReport extends Pick<FolderReport, 'checked' | 'unchecked' | 'names'> {
  diagnostics: (Diagnostic['loc'] & Pick<Diagnostic, 'severity' | 'code' | 'message'>)[]
}

export const toCheckReport = ({
  checked,
  unchecked,
  names,
  diagnostics,
}: Omit<FolderReport, 'files' | 'hasStore'>): CheckReport => ({
  checked,
  unchecked,
  names,
  diagnostics: diagnostics.map(({ loc, severity, code, message }) => ({
    ...loc,
    file: toSlashes(relative('', loc.file)) || '.',
    severity,
    code,
    message,
  })),
})
