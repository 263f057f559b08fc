// Keeps two commands from changing one project at the same time.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { shownPath } from '../../project/files'
import { SetupError } from '../../project/options'

/** The lock file contains the id of the process that is changing the project. */
const LOCK_FILE = '.vuex-asr-lock'

const errorCodeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code

/** Whether the lock's process is still running. A killed process leaves its lock file behind. */
function isHeld(lock: string): boolean {
  try {
    // The file is empty for a moment after another process has created it.
    const pid = Number(readFileSync(lock, 'utf8'))
    return !pid || (pid !== process.pid && process.kill(pid, 0))
  } catch (error) {
    return errorCodeOf(error) === 'EPERM'
  }
}

const busy = (lock: string): SetupError =>
  new SetupError(
    `Another run of vuex-asr is changing this project. Wait until it has ended. If none is running, delete ${shownPath(lock)}.`,
  )

/**
 * Calls `run`, or throws if another command holds the lock. If `writes` is true, this holds the
 * lock until `run` returns.
 */
export function withLock<Result>(root: string, writes: boolean, run: () => Result): Result {
  const lock = join(root, LOCK_FILE)
  if (isHeld(lock)) throw busy(lock)
  if (!writes) return run()
  try {
    rmSync(lock, { force: true })
    writeFileSync(lock, String(process.pid), { flag: 'wx' })
  } catch (error) {
    if (errorCodeOf(error) === 'EEXIST') throw busy(lock)
    // A full disk leaves an empty file, which would keep every later run out.
    if (errorCodeOf(error) === 'ENOSPC') rmSync(lock, { force: true })
    throw new SetupError(`Nothing was written: ${(error as Error).message}.`)
  }
  try {
    return run()
  } finally {
    rmSync(lock, { force: true })
  }
}
