// A stamp is a file whose text changes when something other than a file does.
import { utimesSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { readIfThere } from '../../project/files'
import { fingerprintOf } from '../../project/files/inputs'
import { writeFile } from '../../project/files/write'
import type { Job } from '../../project/project'

/** Outside the project, as many a watcher is told to ignore node_modules. */
export function stampFolderOf(job: Job): string {
  const name = fingerprintOf([homedir(), inspect(job, { depth: null })]).replace(/\W/g, '')
  return join(tmpdir(), `vuex-asr-${name}`)
}

/** Returns whether the stamp had another text before. */
export function writeStamp(path: string, text: string): boolean {
  const before = readIfThere(path)
  if (text === before) return false
  writeFile(path, text)
  // A watcher would take a new file for a change during the build.
  if (before === undefined) utimesSync(path, new Date(), new Date(Date.now() - 60_000))
  return true
}
