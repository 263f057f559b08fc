// Manages a build whose results may be reused: in watch mode, or through a bundler's cache.
import type { Build } from './build'
import { LiveTypes } from './live-types'
import { StoreStamp } from './store-stamp'

export class RepeatedBuild {
  readonly stamp: StoreStamp
  /**
   * The compilers or runners that have started and not stopped. There may be several, because a
   * client build and a server build can share this object.
   */
  private readonly users = new Set<unknown>()
  private types: LiveTypes | undefined

  constructor(
    readonly build: Build,
    onRefresh: () => void = () => {},
  ) {
    this.stamp = new StoreStamp(build, onRefresh)
  }

  /** Whether a bundler in this process is running, and so reports file changes. */
  get isRunning(): boolean {
    return this.users.size > 0
  }

  /**
   * Call this at the start of each build and rebuild. `edited` lists the changed files, and is
   * undefined if anything may have changed. The store is read while the bundler starts up.
   */
  async start(user: unknown, isWatching: boolean, edited?: string[]): Promise<void> {
    const { project } = this.build
    this.build.refresh(this.users.has(user) && this.stamp.watchesFolders ? edited : undefined)
    this.users.add(user)
    if (project.check) project.store.prefetch()
    if (isWatching && project.options.dts) {
      const { tracker } = project.graph
      this.types ??= new LiveTypes(project.job, (inputs) => tracker.isCurrent(inputs), console.warn)
      this.types.noticeChange()
    }
    await this.stamp.start(isWatching)
  }

  stop(user: unknown): void {
    if (!this.users.delete(user) || this.isRunning) return
    this.types?.close()
    this.types = undefined
    this.stamp.close()
    this.build.project.store.close()
  }
}
