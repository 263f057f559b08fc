// Writes a migration's files, or none of them.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, relative } from 'node:path'
import { SetupError } from '../project/options'

export interface Change {
  file: string
  /** Missing for a new file. */
  before?: string
  /** Missing for a file that goes. */
  after?: string
}

const BOM = '\uFEFF'

/** Each file is asked about in its own folder, as it may be in another repository than the root. */
function hasUncommittedChanges(file: string): boolean {
  const args = [
    '-c',
    'core.fsmonitor=false',
    '--literal-pathspecs',
    'status',
    '--porcelain',
    '--untracked-files=no',
    '--',
    basename(file),
  ]
  const { status, stdout } = spawnSync('git', args, { cwd: dirname(file), encoding: 'utf8' })
  return status === 0 && stdout !== ''
}

export function write(changes: Change[], force: boolean): void {
  const originals = new Map(
    changes.map(({ file }) => [file, existsSync(file) ? readFileSync(file) : undefined]),
  )
  const listed = (files: Change[]): string => files.map(({ file }) => relative('', file)).join(', ')
  const textOf = (file: string): string | undefined => originals.get(file)?.toString()
  const unlike = changes.filter(
    ({ file, before }) =>
      textOf(file)?.replace(BOM, (mark, at) => (at ? mark : '')) !== before ||
      (before !== undefined && !Buffer.from(textOf(file)!).equals(originals.get(file)!)),
  )
  if (unlike.length)
    throw new SetupError(
      `Nothing was written, as these files aren't UTF-8, or changed while they were read: ${listed(unlike)}.`,
    )
  const dirty = force
    ? []
    : changes.filter(({ file, before }) => before !== undefined && hasUncommittedChanges(file))
  if (dirty.length)
    throw new SetupError(
      `Nothing was written, as these files have uncommitted changes: ${listed(dirty)}. Commit them, or add --force.`,
    )

  const touched: string[] = []
  try {
    for (const { file, after } of changes) {
      touched.push(file)
      if (after === undefined) rmSync(file)
      else {
        mkdirSync(dirname(file), { recursive: true })
        writeFileSync(file, (textOf(file)?.startsWith(BOM) ? BOM : '') + after)
      }
    }
  } catch (error) {
    const lost = touched.filter((file) => !restore(file, originals.get(file)))
    const outcome = lost.length
      ? `These couldn't be restored: ${lost.join(', ')}.`
      : 'Every file is as it was.'
    throw new SetupError(`Writing failed: ${(error as Error).message}. ${outcome}`)
  }
}

function restore(file: string, bytes: Buffer | undefined): boolean {
  try {
    if (!bytes) {
      if (existsSync(file)) rmSync(file)
    } else if (!existsSync(file) || !readFileSync(file).equals(bytes)) writeFileSync(file, bytes)
    return true
  } catch {
    return false
  }
}
