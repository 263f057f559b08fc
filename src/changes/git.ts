import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { foldersAbove, realPathOf } from '../files'

const STATUS = '-c core.fsmonitor=false status --porcelain -z --no-renames --untracked-files=no'

/** Those of `files` that have uncommitted changes. Each repository, such as a submodule, is asked once. */
export function uncommittedAmong(files: string[]): string[] {
  const paths = files.map(realPathOf)
  const repositories = new Set(
    paths.flatMap(
      (path) => foldersAbove(path).find((each) => existsSync(join(each, '.git'))) ?? [],
    ),
  )
  const changed = new Set<string>()
  for (const cwd of repositories) {
    const { stdout } = spawnSync('git', STATUS.split(' '), { cwd, maxBuffer: Infinity })
    for (const line of String(stdout ?? '').split('\0')) changed.add(join(cwd, line.slice(3)))
  }
  return files.filter((_, at) => changed.has(paths[at]))
}
