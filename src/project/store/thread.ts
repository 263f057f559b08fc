import { setTimeout as sleep } from 'node:timers/promises'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import type { MessagePort } from 'node:worker_threads'
import type {
  Channel,
  ThreadMessage,
  ThreadOutcome,
  ThreadQuestion,
  Reply,
  WorkerData,
} from './protocol'

/** For one file's code. It counts the processor's time, so that a busy machine doesn't fail a store. */
const TIME_LIMIT_SECONDS = 5
/** For starting the thread and listing the project's files, and for code that only waits. */
const START_LIMIT_SECONDS = 120
const MEMORY_LIMIT_MB = 1024

/** Asks the worker thread, with or without blocking: `transform` and Babel can't wait. */
export class Thread implements Channel {
  private connection: { worker: Worker; port: MessagePort; signal: Int32Array } | undefined
  /** By the number of each question that has no outcome yet, what takes that. */
  private readonly pending = new Map<number, (outcome: ThreadOutcome<unknown>) => void>()
  private count = 0
  private isPolling = false
  private job: unknown
  /** The file whose code runs. */
  private running: string | undefined
  private limit: { since: number; cpu?: NodeJS.CpuUsage } = { since: 0 }

  get isRunning(): boolean {
    return !!this.connection
  }

  /** Says which project the questions are about. It starts no thread. */
  open(job: unknown): this {
    this.job = job
    if (this.connection) this.send('open', job)
    return this
  }

  send<Answer>(name: ThreadQuestion['name'], ...args: unknown[]): Reply<Answer> {
    const { port, signal } = this.connection ?? this.connect()
    const id = ++this.count
    let outcome: ThreadOutcome<unknown> | undefined
    if (!this.pending.size) this.restartClock()
    const settled = new Promise<void>((resolve) =>
      this.pending.set(id, (given) => {
        outcome = given
        resolve()
      }),
    )
    port.postMessage({ id, name, args } satisfies ThreadQuestion)

    const ready = (): Promise<void> => {
      if (!outcome) void this.poll()
      return settled
    }
    const take = (): ThreadOutcome<Answer> => {
      while (!outcome) {
        const seen = Atomics.load(signal, 0)
        this.receive()
        if (!outcome) Atomics.wait(signal, 0, seen, 100)
      }
      return outcome as ThreadOutcome<Answer>
    }
    return { ready, take }
  }

  /** Frees the thread. A later question starts another. */
  stop(cause: string = 'reading it was stopped.'): void {
    void this.connection?.worker.terminate()
    this.connection?.port.close()
    this.connection = undefined
    for (const settle of this.pending.values()) settle({ file: this.running, cause })
    this.pending.clear()
  }

  /** One loop serves all who wait. It also keeps the process alive, and notices a thread that is overdue. */
  private async poll(): Promise<void> {
    if (this.isPolling) return
    this.isPolling = true
    while (this.pending.size) {
      await sleep(1)
      if (this.connection) this.receive()
    }
    this.isPolling = false
  }

  /** The processor's time is only counted while the code of the file `running` runs. */
  private restartClock(running?: string): void {
    this.limit = { since: Date.now(), cpu: running === undefined ? undefined : process.cpuUsage() }
    this.running = running
  }

  /** Node tells only the whole process's time, which is never less than the thread's. */
  private get isOverdue(): boolean {
    const { since, cpu } = this.limit
    const elapsed = (Date.now() - since) / 1000
    if (elapsed > START_LIMIT_SECONDS) return true
    if (!cpu || elapsed <= TIME_LIMIT_SECONDS) return false
    const { user, system } = process.cpuUsage(cpu)
    return (user + system) / 1e6 > TIME_LIMIT_SECONDS
  }

  private receive(): void {
    for (let received; (received = receiveMessageOnPort(this.connection!.port));) {
      const message = received.message as ThreadMessage
      if ('running' in message) this.restartClock(message.running)
      else {
        this.pending.get(message.id)!({ file: this.running, ...message.outcome })
        this.pending.delete(message.id)
        this.restartClock()
      }
    }
    if (this.pending.size && this.isOverdue)
      this.stop(
        `this file's code timed out. It didn't finish within ${TIME_LIMIT_SECONDS} s and ${MEMORY_LIMIT_MB} MB.`,
      )
  }

  private connect(): NonNullable<Thread['connection']> {
    const { port1, port2 } = new MessageChannel()
    const signal = new Int32Array(new SharedArrayBuffer(4))
    // The build puts every chunk in one folder, beside the worker's.
    const worker = new Worker(new URL('./store-worker.js', import.meta.url), {
      workerData: { port: port2, signal } satisfies WorkerData,
      transferList: [port2],
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB },
    })
    worker.on('error', ({ message }: Error) => {
      if (this.connection?.worker !== worker) return
      this.receive()
      this.stop(message)
    })
    worker.unref()
    this.connection = { worker, port: port1, signal }
    this.send('open', this.job)
    return this.connection
  }
}
