// Keeps the generated types current while a dev server runs.
import { Worker } from 'node:worker_threads'
import type { Job } from '../../project/config'
import type { Inputs } from '../../project/files/inputs'

export interface TypesOutcome {
  inputs?: Inputs
  problem?: string
}

const TYPES_DEBOUNCE_MS = 200

/**
 * Generates the types again when their inputs change. Each run gets a new worker thread, because
 * TypeScript takes seconds, and a thread frees its memory when it ends.
 */
export class LiveTypes {
  private inputs: Inputs | undefined
  private timer: NodeJS.Timeout | undefined
  private worker: Worker | undefined
  private hasChanges = false
  private lastProblem: string | undefined

  constructor(
    private readonly job: Job,
    private readonly isCurrent: (inputs: Inputs) => boolean,
    private readonly warn: (message: string) => void,
  ) {
    this.noticeChange()
  }

  /** Schedules a run. Refresh the project first, so that the run sees the change. */
  noticeChange(): void {
    this.hasChanges = true
    clearTimeout(this.timer)
    if (!this.worker) this.timer = setTimeout(() => this.run(), TYPES_DEBOUNCE_MS).unref()
  }

  close(): void {
    this.hasChanges = false
    clearTimeout(this.timer)
    void this.worker?.terminate()
  }

  private run(): void {
    this.hasChanges = false
    if (this.inputs && this.isCurrent(this.inputs)) return
    // This package's build puts all chunks and workers in one folder, so the relative URL works.
    const url = new URL('./types-worker.js', import.meta.url)
    this.worker = new Worker(url, { workerData: this.job, execArgv: [] })
      .on('message', (outcome: TypesOutcome) => this.take(outcome))
      .on('error', (error) => this.take({ problem: String(error) }))
      .on('exit', () => {
        this.worker = undefined
        if (this.hasChanges) this.noticeChange()
      })
    this.worker.unref()
  }

  private take({ inputs, problem }: TypesOutcome): void {
    this.inputs = problem ? undefined : inputs
    if (problem && problem !== this.lastProblem) this.warn(`The types weren't written. ${problem}`)
    this.lastProblem = problem
  }
}
