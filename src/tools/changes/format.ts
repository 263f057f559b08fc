// Formats changed files with the project's Prettier. Prettier's API is asynchronous and the
// commands aren't, so it runs in a child process.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { shownPath } from '../../project/files'
import { dependenciesIn } from '../../project/files/packages'

export interface FormatJob {
  file: string
  /** The file's current text, which is empty for a new file. */
  before: string
  after: string
  /** Prettier's error, if it failed on this file. */
  error?: string
}

export interface Formatted {
  jobs: FormatJob[]
  /** A note about the files on which Prettier failed, if any. Their text stays unformatted. */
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
  // The package's build puts all chunks in one folder, so the worker is beside this file.
  const worker = fileURLToPath(new URL('./format-worker.js', import.meta.url))
  const { status, signal, output, error } = spawnSync(process.execPath, [worker], {
    cwd: root,
    input: JSON.stringify(jobs),
    // A Prettier config or plugin may print to stdout, so the result has its own pipe.
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    maxBuffer: Infinity,
  })
  const answer = status === 0 && String(output[3])
  if (answer) return JSON.parse(answer) as FormatJob[]
  const cause = error?.message ?? `its process ended early, with ${signal ?? `code ${status}`}`
  return jobs.map((job) => ({ ...job, error: cause }))
}
