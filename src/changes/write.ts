// Writes a command's changes to the user's files. All of them are saved in a journal first, so that a run that is stopped can be finished.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { shownPath } from '../files'
import { removeTemporaryFiles, writeFile } from '../files/write'
import { SetupError } from '../project/options'
import { uncommittedAmong } from './git'

export interface Change {
  file: string
  /** Missing for a new file. */
  before?: string
  /** Missing for a file that goes. */
  after?: string
}

/** The journal holds this as JSON, with all else that it has. */
interface Work {
  changes: Change[]
}

const BOM = '\uFEFF'

const listed = (files: string[]): string => files.map(shownPath).join(', ')

/** With its byte-order mark. Bytes that aren't UTF-8 give a text that no file was read as. */
function textOnDisk(file: string): string | undefined {
  if (!existsSync(file)) return undefined
  const bytes = readFileSync(file)
  return Buffer.from(String(bytes)).equals(bytes) ? String(bytes) : '\0'
}

function put(file: string, text: string | undefined): void {
  if (text === textOnDisk(file)) return
  if (text === undefined) rmSync(file)
  else writeFile(file, text)
}

/** Files are read without their byte-order mark, and keep it. */
function withMark({ file, before, after }: Change): Change {
  const mark = textOnDisk(file)?.startsWith(BOM) ? BOM : ''
  return { file, before: mark ? mark + before : before, after: after && mark + after }
}

export const overwrite = (file: string, text: string): void =>
  put(file, withMark({ file, after: text }).after)

/** `onReady` is called once it is sure that the files will be written. */
export function write(
  root: string,
  journal: string,
  work: Work,
  force: boolean,
  onReady?: () => void,
): void {
  const changes = work.changes.map(withMark)
  if (!changes.length) return
  const unlike = changes.filter(({ file, before }) => textOnDisk(file) !== before)
  if (unlike.length)
    throw new SetupError(
      `Nothing was written, as these files aren't UTF-8, or changed while they were read: ${listed(unlike.map(({ file }) => file))}.`,
    )
  const dirty = force ? [] : uncommittedAmong(changes.map(({ file }) => file).filter(existsSync))
  if (dirty.length)
    throw new SetupError(
      `Nothing was written, as these files have uncommitted changes: ${listed(dirty)}. Commit them, or add --force.`,
    )

  onReady?.()
  const progress = join(root, journal)
  const saved = changes.map((change) => ({ ...change, file: relative(root, change.file) }))
  removeTemporaryFiles(progress, '')
  apply(progress, changes, () => writeFile(progress, JSON.stringify({ ...work, changes: saved })))
}

/** The work that an earlier run began to write, if one did. */
export function findUnfinished<Saved extends Work>(
  root: string,
  journal: string,
): Saved | undefined {
  const progress = join(root, journal)
  if (!existsSync(progress)) return undefined
  const saved = JSON.parse(readFileSync(progress, 'utf8')) as Saved
  const changes = saved.changes.map((change) => ({ ...change, file: resolve(root, change.file) }))
  return { ...saved, changes }
}

/** Writes the rest of it. Returns `false` if no file has its new text, so that it is better planned anew. */
export function finishWriting(root: string, journal: string, { changes }: Work): boolean {
  for (const { file, after } of changes) if (after) removeTemporaryFiles(file, after)
  const pending = changes.filter(({ file, after }) => textOnDisk(file) !== after)
  const edited = pending.filter(({ file, before }) => textOnDisk(file) !== before)
  // Git doesn't take new files back when it restores the others.
  if (changes.every((change) => pending.includes(change) || change.before === undefined)) {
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

function apply(progress: string, changes: Change[], saveProgress?: () => void): void {
  try {
    saveProgress?.()
    for (const { file, after } of changes) put(file, after)
  } catch (error) {
    const cause = `Writing failed: ${(error as Error).message}.`
    try {
      for (const { file, before } of changes) put(file, before)
    } catch {
      throw new SetupError(`${cause} Each file is whole. Run this again to finish.`)
    }
    rmSync(progress, { force: true })
    throw new SetupError(`${cause} Every file is as it was.`)
  }
  rmSync(progress)
}
