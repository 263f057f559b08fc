// The thread in which a build's files are compiled and checked.
import { parentPort, workerData } from 'node:worker_threads'
import { AsrError } from '../diagnostics/diagnostic'
import type { Job } from '../integrations/bundlers/job'
import type { Answer, Task } from '../integrations/bundlers/remote'
import { Project } from '../project/project'
import { loadParsers } from '../syntax/file'

const { options, setting } = workerData as Job
const project = new Project(options, setting)
if (project.check) project.store.prefetch()
loadParsers()

function answer({ code, request }: Task): Answer {
  try {
    const { compiled, warnings } = project.transform(code, request.file, request)
    return { code: compiled?.code, warnings }
  } catch (fault) {
    return fault instanceof AsrError ? { diagnostic: fault.diagnostic } : { fault }
  }
}

parentPort!.on('message', (task: Task) => parentPort!.postMessage(answer(task)))
