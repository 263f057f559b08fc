// Has the project's own formatters go over the changed files. They are asynchronous, and so run in a process.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { installedVersion } from '../files/packages'

export interface FormatJob {
  file: string
  /** Empty for a new file. */
  before: string
  after: string
  /** Whether its imports may be put in another order. */
  maySort: boolean
}

/** The jobs with their formatted texts, or as they are if no formatter runs. */
export function format(root: string, jobs: FormatJob[]): FormatJob[] {
  if (!jobs.length || !['prettier', 'eslint'].some((name) => installedVersion(name, root)))
    return jobs
  // The build puts every chunk in one folder, beside the worker's.
  const worker = fileURLToPath(new URL('./format-worker.js', import.meta.url))
  const { status, output } = spawnSync(process.execPath, [worker], {
    cwd: root,
    input: JSON.stringify(jobs),
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    maxBuffer: Infinity,
  })
  return status === 0 ? (JSON.parse(String(output[3])) as FormatJob[]) : jobs
}
