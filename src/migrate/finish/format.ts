// Has the project's own formatters go over the changed files. They are asynchronous, and so run in a process.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { installedVersion } from '../../files/packages'
import type { Plan } from '../decide'
import type { Texts } from '../texts'

export interface FormatJob {
  file: string
  /** Empty for a new file. */
  before: string
  after: string
  /** Whether its imports may be put in another order. */
  maySort: boolean
}

export function formatAll({ imports }: Plan, texts: Texts): void {
  const { root } = texts.graph
  const jobs = [...texts.changed]
    .filter(([, after]) => after)
    .map(([file, after]): FormatJob => ({
      file,
      before: texts.originalOf(file),
      after,
      maySort: [...(imports.get(file)?.values() ?? [])].every(({ isLoadedFirst }) => isLoadedFirst),
    }))
  if (!jobs.length || !['prettier', 'eslint'].some((name) => installedVersion(name, root))) return
  // The build puts every chunk in one folder, beside the worker's.
  const worker = fileURLToPath(new URL('./format-worker.js', import.meta.url))
  const { status, output } = spawnSync(process.execPath, [worker], {
    cwd: root,
    input: JSON.stringify(jobs),
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    maxBuffer: Infinity,
  })
  for (const { file, after } of status === 0 ? (JSON.parse(String(output[3])) as FormatJob[]) : [])
    texts.set(file, after)
}
