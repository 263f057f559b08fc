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

/**
 * The limit for running one file. It counts CPU time, so that a busy machine doesn't fail a store.
 */
const TIME_LIMIT_SECONDS = 5
/** The wall-clock limit for any step, such as starting, listing files, or code that only waits. */
const START_LIMIT_SECONDS = 120
const MEMORY_LIMIT_MB = 1024

/**
 * The main thread's connection to the worker. A reply can be awaited, or waited for by blocking,
 * because `transform` and Babel are synchronous.
 */
export class Thread implements Channel {
  private connection: { worker: Worker; port: MessagePort; signal: Int32Array } | undefined
  /** Maps the id of each unanswered question to the callback that receives its outcome. */
  private readonly pending = new Map<number, (outcome: ThreadOutcome<unknown>) => void>()
  private count = 0
  private isPolling = false
  private job: unknown
  /** The project file whose code the worker is running. */
  private running: string | undefined
  private limit: { since: number; cpu?: NodeJS.CpuUsage } = { since: 0 }

  get isRunning(): boolean {
    return !!this.connection
  }

  /**
   * Sets the project that the questions are about. The worker starts only with the first question.
   */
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

  /** Stops the worker and fails the pending questions. A later question starts a new worker. */
  stop(cause: string = 'reading it was stopped.'): void {
    void this.connection?.worker.terminate()
    this.connection?.port.close()
    this.connection = undefined
    for (const settle of this.pending.values()) settle({ file: this.running, cause })
    this.pending.clear()
  }

  /**
   * Receives messages until no question is pending. One loop serves all asynchronous callers. It
   * also keeps the process alive, and notices a worker that has timed out.
   */
  private async poll(): Promise<void> {
    if (this.isPolling) return
    this.isPolling = true
    while (this.pending.size) {
      await sleep(1)
      if (this.connection) this.receive()
    }
    this.isPolling = false
  }

  /** Restarts the time limits. The CPU limit applies only while a project file is `running`. */
  private restartClock(running?: string): void {
    this.limit = { since: Date.now(), cpu: running === undefined ? undefined : process.cpuUsage() }
    this.running = running
  }

  /**
   * Returns the message for a time limit that has passed, if one has. The CPU time of the whole
   * process serves as an upper bound, since older Node has none per thread.
   */
  private findTimeout(): string | undefined {
    const { since, cpu } = this.limit
    const elapsed = (Date.now() - since) / 1000
    if (elapsed > START_LIMIT_SECONDS)
      return `reading it timed out. It didn't finish within ${START_LIMIT_SECONDS} s.`
    if (!cpu || elapsed <= TIME_LIMIT_SECONDS) return undefined
    const { user, system } = process.cpuUsage(cpu)
    if ((user + system) / 1e6 <= TIME_LIMIT_SECONDS) return undefined
    return `this file's code timed out. It didn't finish within ${TIME_LIMIT_SECONDS} s and ${MEMORY_LIMIT_MB} MB.`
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
    const timeout = this.pending.size > 0 && this.findTimeout()
    if (timeout) this.stop(timeout)
  }

  private connect(): NonNullable<Thread['connection']> {
    const { port1, port2 } = new MessageChannel()
    const signal = new Int32Array(new SharedArrayBuffer(4))
    // The build puts every chunk in the same folder as the worker's entry file.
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
