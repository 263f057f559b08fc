// Formats changed files with the project's Prettier. Its API is asynchronous, so it runs in a process.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { shownPath } from '../../project/files'
import { dependenciesIn } from '../../project/files/packages'

export interface FormatJob {
  file: string
  /** Empty for a new file. */
  before: string
  after: string
  /** Prettier's error, if it failed on this file. */
  error?: string
}

export interface Formatted {
  jobs: FormatJob[]
  /** Tells the user of the files on which Prettier failed. They keep the text that they were given. */
  notes: string[]
}

export function format(root: string, given: FormatJob[]): Formatted {
  // Vue 2's compiler installs a Prettier too, so only the project's own dependencies count.
  const isUsed = Object.keys(dependenciesIn(root)).some((name) => name.includes('prettier'))
  const jobs = isUsed && given.length ? runWorker(root, given) : given
  const failed = jobs.filter(({ error }) => error)
  if (!failed.length) return { jobs, notes: [] }
  const [{ file, error }, ...others] = failed
  const files = shownPath(file) + (others.length ? ` and ${others.length} more` : '')
  return { jobs, notes: [`Prettier failed on ${files}, so format the changes yourself: ${error}`] }
}

function runWorker(root: string, jobs: FormatJob[]): FormatJob[] {
  // The build puts every chunk in one folder, beside the worker's.
  const worker = fileURLToPath(new URL('./format-worker.js', import.meta.url))
  const { status, signal, output, error } = spawnSync(process.execPath, [worker], {
    cwd: root,
    input: JSON.stringify(jobs),
    // A config or a plugin may print, so the answer has a pipe of its own.
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    maxBuffer: Infinity,
  })
  const answer = status === 0 && String(output[3])
  if (answer) return JSON.parse(answer) as FormatJob[]
  const cause = error?.message ?? `its process ended early, with ${signal ?? `code ${status}`}`
  return jobs.map((job) => ({ ...job, error: cause }))
}
