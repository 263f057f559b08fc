// The dev servers of one plugin instance. Nuxt gives it to two, and each has several environments.
import { setTimeout } from 'node:timers/promises'
import type { VitePlugin } from 'unplugin'
import { readIfThere, toSlashes } from '../../project/files'
import { LiveTypes } from '../bundlers/live-types'
import type { Build } from '../bundlers/build'
import { ServingRunner } from './serving'

type ConfigureServer = Extract<VitePlugin['configureServer'], (...args: never[]) => unknown>
export type Server = Parameters<ConfigureServer>[0]

export class Servers {
  /** Resolves once each change so far is dealt with. */
  settled: Promise<void> = Promise.resolve()
  /** By each runner, whether it serves a page that takes hot updates. */
  private readonly runners = new Map<ServingRunner, boolean>()
  private types: LiveTypes | undefined
  private started: Server[] = []

  /** Those that are open. Adding a file to a closed watcher would open it again. */
  get all(): Server[] {
    return this.started.filter(({ watcher }) => !(watcher as { closed?: boolean }).closed)
  }

  add(server: Server): void {
    this.started = [...this.all, server]
  }

  createRunner(build: Build, config: Server['config'], isClient: boolean): ServingRunner {
    const watch = (file: string): void => this.all.forEach(({ watcher }) => watcher.add(file))
    const runner = new ServingRunner(
      build,
      config.server.watch === null ? undefined : watch,
      () => {
        this.runners.delete(runner)
        if (this.types?.project !== build.project) return
        this.types.close()
        this.types = undefined
      },
    )
    this.runners.set(runner, isClient && config.server.hmr !== false)
    if (build.project.options.dts && config.mode !== 'test')
      this.types ??= new LiveTypes(build.project, (message) => config.logger.warn(message))
    return runner
  }

  noticeChange(file: string, isEdit: boolean): Promise<void> {
    const done = this.settled.then(() => this.update(toSlashes(file), isEdit))
    this.settled = done.catch(() => {})
    return done
  }

  private async update(file: string, isEdit: boolean): Promise<void> {
    // An editor may empty a file before it writes it.
    for (let tries = 0; tries < 10 && readIfThere(file) === ''; tries++) await setTimeout(10)
    for (const [runner, hasPage] of this.runners) {
      const stale = await runner.update(file, isEdit)
      for (const server of stale.size ? this.all : []) {
        invalidate(server, stale, file)
        if (hasPage) await reload(server, parentsFirst(stale))
        // Vitest, Nuxt's server and module runners each have a cache of their own, and listen here.
        else for (const path of stale.keys()) server.watcher.emit('change', path)
      }
    }
    this.types?.noticeChange()
  }
}

/** A parent goes first and brings its new child with it, so that no old parent ever renders that. */
function invalidate(server: Server, stale: Map<string, string[]>, changed: string): void {
  const now = Date.now()
  const children = [...stale.values()].flat().map(toSlashes)
  const files = new Set([...stale.keys(), ...children, ...(children.length ? [changed] : [])])
  for (const { moduleGraph } of Object.values(server.environments ?? [server]))
    for (const file of files)
      for (const module of moduleGraph.getModulesByFile(file) ?? [])
        moduleGraph.invalidateModule(module, new Set(), now, true)
}

/** A child that gains or loses props goes after its parents, which bring the new one with them. */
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
    // Vite has that function since 3.2.
    if (server.reloadModule) await server.reloadModule(module)
    else server.ws.send({ type: 'full-reload' })
  }
}
