// Watchers and caches can only depend on files. A stamp is a file that is rewritten when something
// else changes, such as the set of the store's files, so that modules can depend on that too.
import { utimesSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { readIfThere } from '../../project/files'
import { fingerprintOf } from '../../project/files/inputs'
import { writeFile } from '../../project/files/write'
import type { Job } from '../../project/config'

/**
 * Returns the folder for a project's stamps. It is outside the project, because watchers are often
 * told to ignore node_modules.
 */
export function stampFolderOf(job: Job): string {
  const name = fingerprintOf([homedir(), inspect(job, { depth: null })]).replace(/\W/g, '')
  return join(tmpdir(), `vuex-asr-${name}`)
}

/** Writes the stamp if its text differs, and returns whether it did. */
export function writeStamp(path: string, text: string): boolean {
  const before = readIfThere(path)
  if (text === before) return false
  writeFile(path, text)
  // A new stamp is backdated, or a watcher would treat it as changed during the build.
  if (before === undefined) utimesSync(path, new Date(), new Date(Date.now() - 60_000))
  return true
}
