// Compiles and checks a file that one-off.ts has sent to the store's worker thread.
import { memoize } from '../../collections'
import { compile } from '../../project/compile'
import type { FileTransformer } from '../../project/store-server'
import { installedTarget, outcomeOf, registerCheckQuestions } from '../transform'

const targetOf = memoize(installedTarget)

export const transformSentFile: FileTransformer = (project, sent, mayChange, earlier) => {
  registerCheckQuestions(project)
  if (earlier && project.graph.tracker.isCurrent(earlier)) return undefined
  const file = project.files.withText(sent.path, sent.text, sent.part)
  const { compiled, ...rest } = outcomeOf(project, file, () =>
    mayChange ? compile(project, file, targetOf(project)) : { warnings: [] },
  )
  if (compiled) project.release(file)
  return { code: compiled?.code, map: sent.needsMap ? compiled?.createMap() : undefined, ...rest }
}
