// Compiles and checks in a thread of its own, while the bundler's thread runs Vue's compiler.
import { Worker } from 'node:worker_threads'
import { AsrError } from '../../diagnostics/diagnostic'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { internalError } from '../../diagnostics/source'
import type { Request } from '../request'
import type { Job } from './job'

export interface Task {
  code: string
  request: Request
}

export type Answer =
  { code?: string; warnings: Diagnostic[] } | { diagnostic: Diagnostic } | { fault: unknown }

type Done = Extract<Answer, { warnings: unknown }>

export class Remote {
  private readonly worker: Worker
  /** It answers in the order of the tasks. */
  private readonly waiting: ((answer: Answer) => void)[] = []
  private isFinished = false
  private crash: Answer | undefined
  private readonly later: Promise<Done>[] = []

  constructor(job: Job) {
    // The build puts every chunk in one folder, beside the worker's.
    const url = new URL('./build-worker.js', import.meta.url)
    this.worker = new Worker(url, { workerData: job, execArgv: [] })
      .on('message', (answer: Answer) => {
        this.waiting.shift()!(answer)
        this.restIfIdle()
      })
      .on('error', (fault) => {
        this.crash = { fault }
        for (const resolve of this.waiting.splice(0)) resolve(this.crash)
      })
    this.worker.unref()
  }

  /** Throws an `AsrError`. */
  async compile(task: Task): Promise<Done> {
    const answer =
      this.crash ??
      (await new Promise<Answer>((resolve) => {
        this.waiting.push(resolve)
        this.worker.ref()
        this.worker.postMessage(task)
      }))
    if ('diagnostic' in answer) throw new AsrError(answer.diagnostic)
    if ('fault' in answer) throw answer.fault
    return answer
  }

  /** For a file that has only names to check, whose findings no one need wait for. */
  checkLater(task: Task): void {
    const { file } = task.request
    this.later.push(
      this.compile(task).catch((error: unknown) => ({ warnings: [internalError(file, error)] })),
    )
  }

  /** Ends the thread, and gives what `checkLater` found. */
  async finish(): Promise<Diagnostic[]> {
    const answers = await Promise.all(this.later)
    this.isFinished = true
    this.restIfIdle()
    return answers.flatMap(({ warnings }) => warnings)
  }

  /** A server's build and a client's may share the thread, and end at different times. */
  private restIfIdle(): void {
    if (this.waiting.length) return
    if (this.isFinished) void this.worker.terminate()
    else this.worker.unref()
  }
}
