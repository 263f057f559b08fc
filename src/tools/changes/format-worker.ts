// The child process that runs the project's Prettier over the texts that a command is about to
// write. Its working folder is the project's root.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type * as Prettier from 'prettier'
import type { FormatJob } from './format'

/** Skips a file that Prettier would have changed before, as reformatting would bury the edit. */
async function formatted({ file, before, after }: FormatJob): Promise<string> {
  const prettier = createRequire(resolve('package.json'))('prettier') as typeof Prettier
  const { ignored } = await prettier.getFileInfo(file, { ignorePath: resolve('.prettierignore') })
  const options = {
    ...(await prettier.resolveConfig(file, { editorconfig: true })),
    filepath: file,
  }
  const isLeft = ignored || (before && !(await prettier.check(before, options)))
  return isLeft ? after : prettier.format(after, options)
}

/** Reads the jobs from standard input, and writes the results to file descriptor 3. */
export async function runFormatJobs(): Promise<void> {
  const jobs = JSON.parse(readFileSync(0, 'utf8')) as FormatJob[]
  for (const job of jobs) {
    try {
      job.after = await formatted(job)
    } catch (error) {
      job.error = String(error).split('\n')[0]
    }
  }
  writeFileSync(3, JSON.stringify(jobs))
}
