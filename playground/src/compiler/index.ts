// The package's own compiler and check, on the playground's files.
import { basename } from 'pathe'
import type { Compiled } from '../../../src/compiler'
import { AsrError } from '../../../src/diagnostics/diagnostic'
import type { Diagnostic } from '../../../src/diagnostics/diagnostic'
import { Project } from '../../../src/project/project'
import { transform } from '../../../src/integrations/transform'
import { FILE_NAMES, mapFiles } from '../files'
import type { FileName, Files } from '../files'
import type { Problem } from '../problem'
import type { StoreNames } from '../protocol'
import { disk, ROOT } from './node'
import { channelFor } from './store'
import { syntaxErrorIn } from './syntax'

export interface Result {
  /** Missing if the file needs no change, or has an error. */
  compiled?: Compiled
  problems: Problem[]
}

const problemOf = ({ code, severity, message, loc, length }: Diagnostic): Problem => ({
  severity: code === 'no-store' ? 'error' : severity,
  message,
  place: { ...loc, file: basename(loc.file) as FileName, length },
})

/** Without `names`, the store hasn't run, and nothing is checked. */
export function compile(files: Files, names: StoreNames | undefined): Record<FileName, Result> {
  for (const name of FILE_NAMES) disk.set(`${ROOT}/${name}`, files[name])
  const project = new Project(
    { version: 3, check: !!names && 'warn' },
    { root: ROOT },
    channelFor(names ?? { pinia: [] }),
  )
  return mapFiles((name) => {
    const syntaxError = syntaxErrorIn(name, files[name])
    if (syntaxError) return { problems: [syntaxError] }
    try {
      const file = project.files.onDisk(`${ROOT}/${name}`)!
      const { compiled, warnings } = transform(project, file, {})
      return { compiled, problems: warnings.map(problemOf) }
    } catch (error) {
      if (error instanceof AsrError) return { problems: [problemOf(error.diagnostic)] }
      throw error
    }
  })
}
