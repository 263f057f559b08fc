import { clearInterval, setInterval } from 'node:timers'
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads'
import type { MessagePort } from 'node:worker_threads'
import type {
  QuestionTable,
  ThreadMessage,
  ThreadOutcome,
  ThreadQuestion,
  Reply,
  WorkerData,
} from './messages'

/**
 * The limit for running one file. It counts CPU time, so that a busy machine doesn't fail a store.
 */
const TIME_LIMIT_SECONDS = 5
/** The wall-clock limit for any step, such as starting, listing files, or code that only waits. */
const STEP_LIMIT_SECONDS = 120
const MEMORY_LIMIT_MB = 1024
/** How often the time limits are checked. */
const WATCH_INTERVAL_MS = 100

/**
 * The main thread's connection to a worker that may run a project's code. A reply can be awaited,
 * or waited for by blocking, because `transform` and Babel are synchronous.
 */
export class Thread<Questions extends QuestionTable<Questions>> {
  private connection: { worker: Worker; port: MessagePort; signal: Int32Array } | undefined
  /** Maps the id of each unanswered question to the callback that receives its outcome. */
  private readonly pending = new Map<number, (outcome: ThreadOutcome<unknown>) => void>()
  private count = 0
  private watchdog: NodeJS.Timeout | undefined
  private job: unknown
  /** The project file whose code the worker is running. */
  private running: string | undefined
  private limit: { since: number; cpu?: NodeJS.CpuUsage } = { since: 0 }

  constructor(private readonly workerFile: URL) {}

  get isRunning(): boolean {
    return !!this.connection
  }

  /** Starts the worker ahead of the first question, so that it can load its code meanwhile. */
  start(): this {
    if (!this.connection) this.connect()
    return this
  }

  /** Sets what the questions are about. The worker gets that as its first question, `open`. */
  open(job: unknown): this {
    this.job = job
    if (this.connection) this.post('open', [job])
    return this
  }

  send<Name extends keyof Questions & string>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Reply<ReturnType<Questions[Name]>> {
    return this.post(name, args)
  }

  private post<Answer>(name: string, args: unknown[]): Reply<Answer> {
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
      if (!outcome) this.watch()
      return settled
    }
    const take = (): ThreadOutcome<Answer> => {
      while (!outcome) {
        const seen = Atomics.load(signal, 0)
        this.receive()
        if (!outcome) Atomics.wait(signal, 0, seen, WATCH_INTERVAL_MS)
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
    this.stopWatching()
  }

  /** Keeps the process alive until no question is pending, and notices a worker that times out. */
  private watch(): void {
    this.watchdog ??= setInterval(() => this.receive(), WATCH_INTERVAL_MS)
  }

  private stopWatching(): void {
    clearInterval(this.watchdog)
    this.watchdog = undefined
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
    if (elapsed > STEP_LIMIT_SECONDS)
      return `reading it timed out. It didn't finish within ${STEP_LIMIT_SECONDS} s.`
    if (!cpu || elapsed <= TIME_LIMIT_SECONDS) return undefined
    const { user, system } = process.cpuUsage(cpu)
    if ((user + system) / 1e6 <= TIME_LIMIT_SECONDS) return undefined
    return `this file's code timed out. It didn't finish within ${TIME_LIMIT_SECONDS} s and ${MEMORY_LIMIT_MB} MB.`
  }

  private handle(message: ThreadMessage): void {
    if ('running' in message) return this.restartClock(message.running)
    this.pending.get(message.id)?.({ file: this.running, ...message.outcome })
    this.pending.delete(message.id)
    this.restartClock()
    if (!this.pending.size) this.stopWatching()
  }

  /** Handles the messages that have arrived, without waiting for the event loop. */
  private receive(): void {
    for (let received; (received = receiveMessageOnPort(this.connection!.port));)
      this.handle(received.message as ThreadMessage)
    const timeout = this.pending.size > 0 && this.findTimeout()
    if (timeout) this.stop(timeout)
  }

  private connect(): NonNullable<Thread<Questions>['connection']> {
    const { port1, port2 } = new MessageChannel()
    const signal = new Int32Array(new SharedArrayBuffer(4))
    const worker = new Worker(this.workerFile, {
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
    port1.on('message', (message: ThreadMessage) => this.handle(message)).unref()
    this.connection = { worker, port: port1, signal }
    if (this.job) this.post('open', [this.job])
    return this.connection
  }
}
