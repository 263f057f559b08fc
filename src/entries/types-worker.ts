// The thread in which a dev server's types are generated, once.
import { parentPort, workerData } from 'node:worker_threads'
import type { Job } from '../integrations/bundlers/job'
import type { TypesOutcome } from '../integrations/bundlers/live-types'
import { Project } from '../project/project'
import { typesOf, writeTypes } from '../project/types'
import { typesPathOf } from '../project/types-path'

const { options, setting } = workerData as Job
const project = new Project(options, setting)
const answer = (outcome: TypesOutcome): void => parentPort!.postMessage(outcome)
try {
  const { files, dependencies } = typesOf(project, typesPathOf(project.root, options.dts))
  writeTypes(files)
  answer({ dependencies: [...dependencies, ...Object.values(project.store.dependencies).flat()] })
} catch (error) {
  answer({ problem: (error as Error).message })
}
project.store.forget()
