// Tracks the dev servers of one plugin instance, and updates their stale modules when a file
// changes. Nuxt gives one instance to two servers, and each server may have several environments.
import { setTimeout } from 'node:timers/promises'
import type { VitePlugin } from 'unplugin'
import { readIfThere, toSlashes } from '../../project/files'
import type { Inputs } from '../../project/files/inputs'
import { LiveTypes } from '../bundlers/live-types'
import type { ServingRunner } from './serving'

type ConfigureServer = Extract<VitePlugin['configureServer'], (...args: never[]) => unknown>
export type Server = Parameters<ConfigureServer>[0]

export class Servers {
  /** Resolves once all the changes reported so far have been handled. */
  settled: Promise<void> = Promise.resolve()
  /** Maps each runner to whether it serves a browser page that accepts hot updates. */
  private readonly runners = new Map<ServingRunner, boolean>()
  /** The generated types, and the runner whose worker tells whether they are current. */
  private types: { live: LiveTypes; runner: ServingRunner } | undefined
  private started: Server[] = []

  /**
   * The servers that are still open. Adding a file to a closed server's watcher would reopen it.
   */
  get all(): Server[] {
    return this.started.filter(({ watcher }) => !(watcher as { closed?: boolean }).closed)
  }

  add(server: Server): void {
    this.started = [...this.all, server]
  }

  /** Adds a file to the watcher of each server. */
  readonly watch = (file: string): void => this.all.forEach(({ watcher }) => watcher.add(file))

  addRunner(runner: ServingRunner, config: Server['config'], isClient: boolean): void {
    const { options, job, check } = runner.config
    this.runners.set(runner, isClient && config.server.hmr !== false)
    if (config.mode === 'test') return
    // The store is read while the browser opens.
    if (isClient && check) runner.client.prepare()
    if (!options.dts || this.types) return
    const isCurrent = (inputs: Inputs): boolean => !!runner.client.askNow('isCurrent', inputs)
    const live = new LiveTypes(job, isCurrent, (message) => config.logger.warn(message))
    this.types = { live, runner }
  }

  removeRunner(runner: ServingRunner): void {
    this.runners.delete(runner)
    if (this.types?.runner !== runner) return
    this.types.live.close()
    this.types = undefined
  }

  /**
   * Queues a file change. `isEdit` is false if the file was added or deleted. The file's own hot
   * update has to wait for this: an edited parent that met its child without a newly declared prop
   * could throw while it renders, and Vue doesn't recover from that.
   */
  noticeChange(file: string, isEdit: boolean): Promise<void> {
    const done = this.settled.then(() => this.update(toSlashes(file), isEdit))
    this.settled = done.catch(() => {})
    return done
  }

  private async update(file: string, isEdit: boolean): Promise<void> {
    // An editor may truncate a file before writing it, so an empty file gets up to 100 ms to fill.
    for (let tries = 0; tries < 10 && readIfThere(file) === ''; tries++) await setTimeout(10)
    for (const [runner, hasPage] of this.runners) {
      const stale = await runner.update(file, isEdit)
      for (const server of stale.size ? this.all : []) {
        invalidate(server, stale, file)
        if (hasPage) await reload(server, parentsFirst(stale))
        // Vitest, Nuxt's server and module runners have their own caches, which this event clears.
        else for (const path of stale.keys()) server.watcher.emit('change', path)
      }
    }
    this.types?.live.noticeChange()
  }
}

/**
 * Invalidates the stale modules and the files that they depend on, in every environment. A reloaded
 * parent then imports the new version of its child, so an old parent never renders a new child.
 */
function invalidate(server: Server, stale: Map<string, string[]>, changed: string): void {
  const now = Date.now()
  const children = [...stale.values()].flat().map(toSlashes)
  const files = new Set([...stale.keys(), ...children, ...(children.length ? [changed] : [])])
  for (const { moduleGraph } of Object.values(server.environments ?? [server]))
    for (const file of files)
      for (const module of moduleGraph.getModulesByFile(file) ?? [])
        moduleGraph.invalidateModule(module, new Set(), now, true)
}

/**
 * Orders the stale files so that a child whose props have changed is reloaded after its parents.
 */
function parentsFirst(stale: Map<string, string[]>): string[] {
  const isChild = (path: string): boolean =>
    [...stale].some(([parent, files]) => parent !== path && files.map(toSlashes).includes(path))
  const paths = [...stale.keys()]
  return [...paths.filter((path) => !isChild(path)), ...paths.filter(isChild)]
}

async function reload(server: Server, files: string[]): Promise<void> {
  for (const module of files.flatMap((file) => [
    ...(server.moduleGraph.getModulesByFile(file) ?? []),
  ])) {
    if (module.url.includes('?vue')) continue
    // `reloadModule` exists since Vite 3.2.
    if (server.reloadModule) await server.reloadModule(module)
    else server.ws.send({ type: 'full-reload' })
  }
}
