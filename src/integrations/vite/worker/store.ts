// Connects the worker's project to a store that runs in the same thread, and keeps away from the
// code that has crashed an earlier worker.
import type { ModuleGraph } from '../../../project/files/graph'
import { fingerprintOf } from '../../../project/files/inputs'
import type { Project } from '../../../project/project'
import type { Channel, Questions } from '../../../project/store/protocol'
import { StoreServer } from '../../../project/store/server'
import type { Reply, ThreadOutcome } from '../../../project/threads/messages'
import type { Crash } from './protocol'

/** The questions about the store that evaluate more of the project's code. */
const RUNS_CODE = /^(imported|config)$/

export class LocalStore implements Channel {
  readonly isRunning = true
  private server!: StoreServer
  private graph!: ModuleGraph
  /** The value of `codeBehindCrash` when this worker started. */
  private crashedCode: string | undefined

  constructor(private crash: Crash | undefined) {}

  /** Call this before any other method. The project can only be made once its channel exists. */
  connect({ graph, storeSettings }: Project): void {
    this.graph = graph
    this.server = new StoreServer(graph, storeSettings)
    this.crashedCode = this.codeBehindCrash
  }

  /** Runs the stores, unless their last run still holds. Await this before calling `send`. */
  async prepare(): Promise<void> {
    if (!this.crash?.isInStore) await this.server.prepare()
  }

  /** Forgets the crash if the code behind it has changed, and returns whether it did. */
  retryIfEdited(): boolean {
    if (!this.crash || this.codeBehindCrash === this.crashedCode) return false
    this.crash = undefined
    return true
  }

  send<Answer>(name: keyof Questions, ...args: unknown[]): Reply<Answer> {
    const outcome = this.answer(name, args) as ThreadOutcome<Answer>
    return { ready: async () => {}, take: () => outcome }
  }

  stop(): void {}

  /** A fingerprint of the file that was running at the crash, and of all that it imports. */
  private get codeBehindCrash(): string | undefined {
    const { graph } = this
    const file = this.crash?.failure.file
    return file && fingerprintOf([...graph.reachedFrom([file])].map((each) => graph.textOf(each)))
  }

  private answer(name: keyof Questions, args: unknown[]): ThreadOutcome<unknown> {
    const { crash, server } = this
    if (name === 'buildConfig') throw new Error("A bundler's plugin is given its config.")
    // The project shares its graph with the server, and has already applied the change to it.
    if (name === 'refresh') return { answer: server.revalidate() }
    if (crash && (crash.isInStore || RUNS_CODE.test(name))) return crash.failure
    return server.answer(name, args)
  }
}
