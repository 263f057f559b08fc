import { setTimeout as sleep } from 'node:timers/promises'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import type { MessagePort } from 'node:worker_threads'
import type { Message, Question, Questions, WorkerData } from './protocol'
import type { StoreSettings } from './types'

/** For one file's code. */
export const TIME_LIMIT_SECONDS = 5
/** For starting the thread and listing the project's files. */
const START_LIMIT_SECONDS = 120
const MEMORY_LIMIT_MB = 1024

export type Outcome<Answer> = { answer: Answer } | { file: string | undefined; cause: string }

interface Pending {
  running?: string
  deadline: number
  outcome?: Outcome<unknown>
  settled?: Promise<void>
}

/** Asks the worker thread, with or without blocking: `transform` and Babel can't wait. */
export class Thread {
  private connection: { worker: Worker; port: MessagePort; signal: Int32Array } | undefined
  private pending: Pending | undefined

  /** The reader of a store sets its own. */
  constructor(public settings: StoreSettings = { root: '', aliases: [], parentModulePath: [] }) {}

  /** Sends a question. Its answer must be taken before the next is sent. */
  send(question: Question): void {
    this.pending = { deadline: Date.now() + START_LIMIT_SECONDS * 1000 }
    this.connect().port.postMessage(question)
  }

  get isSettled(): boolean {
    return !this.pending || !!this.poll()
  }

  /** Resolves once `take` won't block. */
  settled(): Promise<void> {
    const { pending } = this
    const wait = async (): Promise<void> => {
      while (this.pending === pending && !this.poll()) await sleep(5)
    }
    return pending ? (pending.settled ??= wait()) : Promise.resolve()
  }

  take<Answer>(): Outcome<Answer> {
    for (;;) {
      const signal = this.connection?.signal
      const seen = signal ? Atomics.load(signal, 0) : 0
      const outcome = this.poll()
      if (outcome) {
        this.pending = undefined
        return outcome as Outcome<Answer>
      }
      Atomics.wait(signal!, 0, seen, 100)
    }
  }

  ask<Name extends keyof Questions>(
    name: Name,
    ask: Questions[Name]['ask'],
  ): Outcome<Questions[Name]['answer']> {
    this.send({ name, ask } as Question)
    return this.take()
  }

  /** Frees the thread. A later question starts another. */
  stop(): void {
    void this.connection?.worker.terminate()
    this.connection?.port.close()
    this.connection = undefined
    if (this.pending) this.pending.outcome ??= { file: undefined, cause: 'reading it was stopped.' }
  }

  private poll(): Outcome<unknown> | undefined {
    const pending = this.pending!
    for (
      let received;
      !pending.outcome && (received = receiveMessageOnPort(this.connection!.port));
    ) {
      const message = received.message as Message
      if ('running' in message) {
        pending.running = message.running
        pending.deadline = Date.now() + TIME_LIMIT_SECONDS * 1000
      } else
        pending.outcome =
          'answer' in message ? message : { file: pending.running, cause: message.crash }
    }
    if (!pending.outcome && Date.now() > pending.deadline) {
      const cause = `this file's code timed out. It didn't finish within ${TIME_LIMIT_SECONDS} s and ${MEMORY_LIMIT_MB} MB.`
      pending.outcome = { file: pending.running, cause }
      this.stop()
    }
    return pending.outcome
  }

  private connect(): NonNullable<Thread['connection']> {
    if (this.connection) return this.connection
    const { port1, port2 } = new MessageChannel()
    const signal = new Int32Array(new SharedArrayBuffer(4))
    const workerData: WorkerData = { settings: this.settings, port: port2, signal }
    // The build puts every chunk in one folder, beside the worker's.
    const worker = new Worker(new URL('./shape-worker.js', import.meta.url), {
      workerData,
      transferList: [port2],
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB },
    })
    worker.on('error', ({ message }: Error) => {
      if (this.connection?.worker !== worker) return
      if (this.pending) this.pending.outcome ??= { file: this.pending.running, cause: message }
      this.stop()
    })
    worker.unref()
    return (this.connection = { worker, port: port1, signal })
  }
}
