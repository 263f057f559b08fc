// Watch modes and webpack's caches only track the contents of files, but the store also depends on
// which files exist and how imports resolve. This stamp (see stamps.ts) changes with those other
// inputs, and each module that depends on the store depends on it.
import { existsSync, watch } from 'node:fs'
import type { FSWatcher } from 'node:fs'
import { join } from 'node:path'
import { isFile } from '../../project/files'
import { fingerprintOf } from '../../project/files/inputs'
import type { Inputs } from '../../project/files/inputs'
import { restsOnStore } from '../../project/project'
import type { Build } from './build'
import { stampFolderOf, writeStamp } from './stamps'

const STAMP_DEBOUNCE_MS = 50

export class StoreStamp {
  private readonly path: string
  private readonly watchers = new Map<string, FSWatcher>()
  private isWatching = false
  private isInUse = false
  private timer: NodeJS.Timeout | undefined
  /** The files edited since the last refresh, or undefined if files were added or deleted. */
  private edited: string[] | undefined = []

  /** `onRefresh` is called after a change in a watched folder has made the project refresh. */
  constructor(
    private readonly build: Build,
    private readonly onRefresh: () => void,
  ) {
    this.path = join(stampFolderOf(build.job), 'stores')
  }

  /** Whether folders are being watched, so that added and deleted files are noticed. */
  get watchesFolders(): boolean {
    return this.watchers.size > 0
  }

  /** Returns the files to give the bundler as the dependencies of a module with these inputs. */
  dependenciesOf(inputs: Inputs): string[] {
    const files = this.build.project.filesUnder(inputs)
    if (!restsOnStore(inputs)) return files
    if (!this.isInUse) this.update(existsSync(this.path))
    return [...files, this.path]
  }

  /** Updates an existing stamp before a build, because cached modules may depend on it. */
  async start(isWatching: boolean): Promise<void> {
    this.isWatching = isWatching
    if (!existsSync(this.path)) return
    await this.build.project.store.ready()
    this.update()
  }

  close(): void {
    clearTimeout(this.timer)
    for (const watcher of this.watchers.values()) watcher.close()
    this.watchers.clear()
    this.isInUse = false
  }

  /**
   * Writes the stamp, and watches the store's folders in watch mode. `keepsText` leaves the file as
   * it is, because a build that is under way must not see it change.
   */
  private update(keepsText: boolean = false): void {
    const { store } = this.build.project
    const outcome = store.prefetch().take()
    const inputs = [...(('inputs' in outcome && outcome.inputs) || [])]
    // The contents of files are left out, because the bundler tracks those itself.
    const text = fingerprintOf(inputs.filter(([key]) => !key.startsWith('["text"')))
    this.isInUse = true
    if (this.isWatching) this.watchFolders(store.links.folders)
    if (!keepsText) writeStamp(this.path, text)
  }

  private watchFolders(folders: string[]): void {
    const isFirst = !this.watchers.size
    for (const [folder, watcher] of this.watchers) {
      if (folders.includes(folder)) continue
      watcher.close()
      this.watchers.delete(folder)
    }
    for (const folder of folders.filter((each) => !this.watchers.has(each) && existsSync(each))) {
      const onEvent = (event: string, name: string | null): void =>
        this.notice(event === 'change' && name ? join(folder, name) : undefined)
      this.watchers.set(
        folder,
        watch(folder, { persistent: false }, onEvent).on('error', () => {}),
      )
      // A new folder may have gained files before it was watched.
      if (!isFirst) this.notice(undefined)
    }
  }

  private notice(edited: string | undefined): void {
    this.edited = edited && isFile(edited) ? this.edited?.concat(edited) : undefined
    clearTimeout(this.timer)
    this.timer = setTimeout(() => {
      this.build.refresh(this.edited)
      this.edited = []
      this.update()
      this.onRefresh()
    }, STAMP_DEBOUNCE_MS).unref()
  }
}
