import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { foldersAbove, realPathOf, shownPath } from '../../project/files'

const STATUS = '-c core.fsmonitor=false status --porcelain -z --no-renames --untracked-files=no'

export interface GitStatus {
  uncommitted: string[]
  /** One sentence for each repository that git couldn't read. */
  failures: string[]
}

/** Finds the `files` with uncommitted changes. Runs git once for each repository or submodule. */
export function gitStatusOf(files: string[]): GitStatus {
  const paths = files.map(realPathOf)
  const repositories = new Set(
    paths.flatMap(
      (path) => foldersAbove(path).find((each) => existsSync(join(each, '.git'))) ?? [],
    ),
  )
  const changed = new Set<string>()
  const failures: string[] = []
  for (const cwd of repositories) {
    const { error, status, signal, stdout, stderr } = spawnSync('git', STATUS.split(' '), {
      cwd,
      maxBuffer: Infinity,
      encoding: 'utf8',
    })
    if (status === 0) for (const line of stdout.split('\0')) changed.add(join(cwd, line.slice(3)))
    else {
      const cause = error?.message ?? (stderr.trim().split('\n')[0] || `exit ${signal ?? status}`)
      failures.push(`git can't tell what is committed in ${shownPath(cwd)} (${cause})`)
    }
  }
  return { uncommitted: files.filter((_, at) => changed.has(paths[at])), failures }
}
