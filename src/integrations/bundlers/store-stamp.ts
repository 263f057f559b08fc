// Watch modes and webpack's caches know only files, while the store also rests on which files there
// are. This file changes when those other inputs do, so a module that rests on the store depends on it.
import { existsSync, utimesSync, watch } from 'node:fs'
import type { FSWatcher } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { isFile, readIfThere } from '../../files'
import { fingerprintOf } from '../../files/inputs'
import type { Inputs } from '../../files/inputs'
import { writeFile } from '../../files/write'
import { restsOnStore } from '../../project/project'
import type { Build } from './build'

const QUIET_MS = 50

export class StoreStamp {
  /** Outside the project, as many a watcher is told to ignore node_modules. */
  private readonly path: string
  private readonly watchers = new Map<string, FSWatcher>()
  private isWatching = false
  private isInUse = false
  private timer: NodeJS.Timeout | undefined
  /** Missing if files have come or gone. */
  private edited: string[] | undefined = []

  constructor(private readonly build: Build) {
    const name = fingerprintOf([homedir(), inspect(build.job, { depth: null })]).replace(/\W/g, '')
    this.path = join(tmpdir(), `vuex-asr-${name}`, 'stores')
  }

  /** The files that a module with those inputs is to depend on. */
  dependenciesOf(inputs: Inputs): string[] {
    const files = this.build.project.filesUnder(inputs)
    if (!restsOnStore(inputs)) return files
    if (!this.isInUse) this.update(existsSync(this.path))
    return [...files, this.path]
  }

  /** Before a build, whose cache may hold modules that depend on it. */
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

  /** A build that is under way must not see it change. */
  private update(isKept: boolean = false): void {
    const { store } = this.build.project
    const outcome = store.prefetch().take()
    const inputs = [...(('inputs' in outcome && outcome.inputs) || [])]
    const text = fingerprintOf(inputs.filter(([key]) => !key.startsWith('["text"')))
    const before = readIfThere(this.path)
    this.isInUse = true
    if (this.isWatching) this.watchFolders(store.links.folders)
    if (isKept || text === before) return
    writeFile(this.path, text)
    // A watcher would take a new file for a change during the build.
    if (before === undefined) utimesSync(this.path, new Date(), new Date(Date.now() - 60_000))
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
    }, QUIET_MS).unref()
  }
}
