// Keeps the generated types current while a dev server runs.
import { Worker } from 'node:worker_threads'
import { isInside, readIfThere, SOURCE_FILE } from '../../files'
import { mayHaveChangingKey } from '../../typegen/changing-keys'
import type { Job } from './job'

export interface TypesOutcome {
  /** The files and folders that the types rest on. Without them, any may. */
  dependencies?: string[]
  problem?: string
}

const QUIET_MS = 200

/** TypeScript takes seconds, so it works in a thread, and one that ends gives its memory back. */
export class LiveTypes {
  private dependencies: string[] | undefined
  private timer: NodeJS.Timeout | undefined
  private worker: Worker | undefined
  private isStale = false
  private lastProblem: string | undefined

  constructor(
    private readonly job: Job,
    private readonly warn: (message: string) => void,
  ) {
    this.update()
  }

  noticeChange(file: string, affectsStore: boolean): void {
    const isSource = SOURCE_FILE.test(file)
    const matters =
      affectsStore ||
      (this.dependencies?.some((path) => isInside(path, file)) ?? isSource) ||
      (isSource && mayHaveChangingKey(readIfThere(file) ?? ''))
    if (matters) this.update()
  }

  close(): void {
    this.isStale = false
    clearTimeout(this.timer)
    void this.worker?.terminate()
  }

  private update(): void {
    this.isStale = true
    clearTimeout(this.timer)
    if (!this.worker) this.timer = setTimeout(() => this.run(), QUIET_MS).unref()
  }

  private run(): void {
    this.isStale = false
    // The build puts every chunk in one folder, beside the worker's.
    const url = new URL('./types-worker.js', import.meta.url)
    this.worker = new Worker(url, { workerData: this.job, execArgv: [] })
      .on('message', (outcome: TypesOutcome) => this.take(outcome))
      .on('error', (error) => this.take({ problem: String(error) }))
      .on('exit', () => {
        this.worker = undefined
        if (this.isStale) this.update()
      })
    this.worker.unref()
  }

  private take({ dependencies, problem }: TypesOutcome): void {
    this.dependencies = dependencies
    if (problem && problem !== this.lastProblem) this.warn(`The types weren't written. ${problem}`)
    this.lastProblem = problem
  }
}
