// The worker thread of live-types.ts. It generates the store's types once, and exits.
import { parentPort, workerData } from 'node:worker_threads'
import { toInputs } from '../../project/files/tracker'
import type { Dependencies } from '../../project/files/tracker'
import { Project } from '../../project/project'
import type { Job } from '../../project/config'
import { typesPathOf } from '../../tools/types/output-path'
import { typesOf, writeTypes } from '../../tools/types/project'
import type { TypesOutcome } from './live-types'

export function runTypesWorker(): void {
  const { options, setting } = workerData as Job
  const project = new Project(options, setting)
  const { tracker } = project.graph
  const dependencies: Dependencies = new Set()
  let problem: string | undefined
  try {
    const output = typesPathOf(project.root, options.dts)
    const types = tracker.track(
      dependencies,
      () => !project.store.hasOnlyPinia && typesOf(project, output),
    )
    if (types) writeTypes(types.files)
  } catch (error) {
    problem = (error as Error).message
  }
  parentPort!.postMessage({ inputs: toInputs(dependencies), problem } satisfies TypesOutcome)
  project.store.close()
}
