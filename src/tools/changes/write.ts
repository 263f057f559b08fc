// Writes a command's changes to the user's files, either all or none. The changes are first saved
// in a journal file, so that the next run can finish an interrupted one.
import { accessSync, constants, existsSync, readFileSync, rmSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { shownPath } from '../../project/files'
import { writeFile } from '../../project/files/write'
import { SetupError } from '../../project/options'
import { gitStatusOf } from './git'

export interface FileChange {
  file: string
  /** Undefined for a new file. */
  before?: string
  /** Undefined for a file that is deleted. */
  after?: string
}

/** The content of a journal. Any other properties, such as the report, are saved with it. */
interface Work {
  changes: FileChange[]
}

const BOM = '\uFEFF'
/** The placeholder text of a file that isn't valid UTF-8, and would be corrupted by a rewrite. */
const NOT_UTF_8 = '\0'

const listed = (files: string[]): string => files.map(shownPath).join(', ')

/** Returns a file's text including its byte-order mark, or undefined if the file doesn't exist. */
function textOnDisk(file: string): string | undefined {
  if (!existsSync(file)) return undefined
  const bytes = readFileSync(file)
  return Buffer.from(String(bytes)).equals(bytes) ? String(bytes) : NOT_UTF_8
}

/** Writes `to` only if the file still has the text `from`, so that no edit by the user is lost. */
function replace(file: string, from: string | undefined, to: string | undefined): void {
  const current = textOnDisk(file)
  if (current === to) return
  if (current !== from) throw new Error(`${shownPath(file)} was edited while this ran`)
  if (to === undefined) rmSync(file)
  else writeFile(file, to)
}

/** Adds the file's byte-order mark back to both texts, as sources are read without it. */
function withMark({ file, before, after }: FileChange): FileChange {
  const mark = textOnDisk(file)?.startsWith(BOM) ? BOM : ''
  return { file, before: mark ? mark + before : before, after: after && mark + after }
}

function isReadOnly(file: string): boolean {
  try {
    accessSync(file, constants.W_OK)
    return false
  } catch {
    return true
  }
}

/** Returns the reasons for which `write` would refuse, each worded to follow "…, as ". */
function refusalsOf(changes: FileChange[], force: boolean): string[] {
  const files = changes.map(({ file }) => file)
  const existing = files.filter(existsSync)
  const unlike = changes.map(withMark).filter(({ file, before }) => textOnDisk(file) !== before)
  const notUtf8 = unlike.map(({ file }) => file).filter((file) => textOnDisk(file) === NOT_UTF_8)
  const edited = unlike.map(({ file }) => file).filter((file) => !notUtf8.includes(file))
  const { uncommitted, failures } = gitStatusOf(force ? [] : existing)
  const about = (some: string[], problem: string, advice: string): string[] =>
    some.length ? [`these files ${problem}: ${listed(some)}. ${advice}`] : []
  return [
    ...about(notUtf8, "aren't UTF-8", 'Save them as UTF-8.'),
    ...about(edited, 'were edited while this ran', 'Run this again.'),
    ...about(existing.filter(isReadOnly), 'are read-only', 'Make them writable.'),
    ...about(uncommitted, 'have uncommitted changes', 'Commit them, or add --force.'),
    ...failures.map((failure) => `${failure}. Mend that, or add --force.`),
  ]
}

/** Returns notes for a dry run that say why `--write` would refuse. */
export const refusalNotes = (changes: FileChange[], force: boolean): string[] =>
  refusalsOf(changes, force).map((refusal) => `--write will refuse, as ${refusal}`)

export function write(root: string, journal: string, work: Work, force: boolean): void {
  if (!work.changes.length) return
  const refusals = refusalsOf(work.changes, force)
  if (refusals.length)
    throw new SetupError(refusals.map((each) => `Nothing was written, as ${each}`).join('\n'))

  const changes = work.changes.map(withMark)
  const progress = join(root, journal)
  const saved = changes.map((change) => ({ ...change, file: relative(root, change.file) }))
  apply(progress, changes, () => writeFile(progress, JSON.stringify({ ...work, changes: saved })))
}

function isChange(value: unknown): boolean {
  const { file, before, after } = (value ?? {}) as Record<string, unknown>
  const texts = [before, after].filter((text) => text !== undefined)
  return texts.length > 0 && [file, ...texts].every((each) => typeof each === 'string')
}

/** Returns the content of the journal that an interrupted run has left, if there is one. */
export function findUnfinished<Saved extends Work>(
  root: string,
  journal: string,
): Saved | undefined {
  const progress = join(root, journal)
  if (!existsSync(progress)) return undefined
  try {
    const saved = JSON.parse(readFileSync(progress, 'utf8')) as Saved | null
    if (!Array.isArray(saved?.changes) || !saved.changes.every(isChange))
      throw new Error('it has no list of changes')
    const changes = saved.changes.map((change) => ({ ...change, file: resolve(root, change.file) }))
    return { ...saved, changes }
  } catch (error) {
    throw new SetupError(
      `An earlier run was stopped, and its saved edits in ${shownPath(progress)} can't be read: ${(error as Error).message}. ` +
        'Some files may have their new text already. Restore them from version control, delete that file and run this again.',
    )
  }
}

/**
 * Writes the remaining changes of an interrupted run. If no existing file has its new text, this
 * removes the journal and any new files instead and returns false, so that the caller starts over.
 */
export function finishWriting(root: string, journal: string, { changes }: Work): boolean {
  const pending = changes.filter(({ file, after }) => textOnDisk(file) !== after)
  const edited = pending.filter(({ file, before }) => textOnDisk(file) !== before)
  // New files don't count, because restoring the sources with git leaves them in place.
  const isUndone = changes.every(
    (change) => pending.includes(change) || change.before === undefined,
  )
  if (isUndone) {
    for (const { file } of changes.filter((change) => !pending.includes(change))) rmSync(file)
    rmSync(join(root, journal))
    return false
  }
  if (edited.length)
    throw new SetupError(
      `An earlier run was stopped, and these files have changed since: ${listed(edited.map(({ file }) => file))}. ` +
        `Undo those edits and run this again. ${journal} has each file's text before and after.`,
    )
  apply(join(root, journal), changes)
  return true
}

/** Writes the changes and then deletes the journal at `progress`. Rolls back if a write fails. */
function apply(progress: string, changes: FileChange[], saveProgress?: () => void): void {
  const written = new Set(changes.filter(({ file, after }) => textOnDisk(file) === after))
  try {
    saveProgress?.()
    for (const change of changes) {
      replace(change.file, change.before, change.after)
      written.add(change)
    }
  } catch (error) {
    const cause = `Writing failed: ${(error as Error).message}.`
    try {
      for (const { file, before, after } of written) replace(file, after, before)
    } catch (second) {
      throw new SetupError(
        `${cause} Restoring the other files failed too: ${(second as Error).message}. ` +
          `Each file is whole, and ${shownPath(progress)} has its text before and after. Run this again to finish.`,
      )
    }
    rmSync(progress, { force: true })
    throw new SetupError(`${cause} Every file is as it was, with any edit of yours.`)
  }
  rmSync(progress)
}
