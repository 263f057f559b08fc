// A build that may run again: in a watch mode, or with the cache of an earlier one.
import type { Build } from './build'
import { LiveTypes } from './live-types'
import { StoreStamp } from './store-stamp'

export class RepeatedBuild {
  readonly stamp: StoreStamp
  /** Those that have started and not stopped. A client's and a server's may share this. */
  private readonly users = new Set<unknown>()
  private types: LiveTypes | undefined

  constructor(
    readonly build: Build,
    onRefresh: () => void = () => {},
  ) {
    this.stamp = new StoreStamp(build, onRefresh)
  }

  /** Whether a tool in this process tells of changes. */
  get isRunning(): boolean {
    return this.users.size > 0
  }

  /** At the start of each build and rebuild. The store is read while the bundler gets going. */
  async start(user: unknown, isWatching: boolean, edited?: string[]): Promise<void> {
    const { project } = this.build
    this.build.refresh(this.users.has(user) && this.stamp.watchesFolders ? edited : undefined)
    this.users.add(user)
    if (project.check) project.store.prefetch()
    if (isWatching && project.options.dts)
      (this.types ??= new LiveTypes(project, console.warn)).noticeChange()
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
