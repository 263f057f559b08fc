// The runner for `vite build` without watch mode. Files don't change during such a build, so the
// store's worker thread can compile and check them while Vue's plugin works in the main thread. The
// results are also cached on disk for the next build.
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { mayUseSyntax } from '../../compiler/text-tests'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { isComponentFile } from '../../project/children/mentions'
import { readIfThere, realPathOf } from '../../project/files'
import { fingerprintOf } from '../../project/files/inputs'
import { restsOnStore } from '../../project/project'
import type { FileResult, Reply } from '../../project/store/protocol'
import { installState } from '../../project/versions'
import type { Build, BundlerModule } from '../bundlers/build'
import type { Resolve } from '../bundlers/resolutions'
import type { Runner } from '../bundlers/rollup'
import type { TransformOutcome } from '../transform'
import { readCache, writeCache } from './cache'

/** The results that had no diagnostics, by `PendingModule.key`. */
type Results = Map<string, FileResult>

/** A module whose result is awaited. `reply` is set if it was sent to the worker thread. */
interface PendingModule {
  module: BundlerModule
  key: string
  reply?: Reply<FileResult | undefined>
}

export class OneOffRunner implements Runner {
  private readonly cacheKey: string
  /** The previous build's results, from the cache file. */
  private readonly before: Results
  private readonly results: Results = new Map()
  /** The modules that only need checking, whose results are collected at the end of the build. */
  private readonly checks: PendingModule[] = []
  /**
   * The components that may gain props. It is undefined if the check is off. Files are then
   * compiled in the main thread, so that the store runs only if a binder needs it.
   */
  private readonly children: Reply<Set<string>> | undefined

  constructor(
    readonly build: Build,
    readonly needsMaps: boolean,
    private readonly cachePath: string | undefined,
  ) {
    const { check, store, root } = build.project
    if (check) {
      this.children = store.channel.send('possibleChildren')
      store.prefetch()
    }
    const installed = [readIfThere(fileURLToPath(import.meta.url)), installState(root)]
    const unabridged = { depth: null, maxArrayLength: null, maxStringLength: null }
    this.cacheKey = fingerprintOf([
      inspect(build.job, unabridged),
      needsMaps,
      process.version,
      installed,
    ])
    this.before = ((cachePath && readCache(cachePath, this.cacheKey)) || new Map()) as Results
  }

  async transform(module: BundlerModule, resolve: Resolve): Promise<TransformOutcome> {
    const { project } = this.build
    const { file: path, code: text, part } = module
    const task: PendingModule = { module, key: `${path} ${!!part} ${fingerprintOf(text)}` }
    const { channel } = project.store
    const isSent = this.children && project.includes(path)
    const name = isSent && ((await this.mayCompile(module, this.children)) ? 'compile' : 'check')
    // If the store has crashed or hung the thread, a new thread would fare no better.
    if (name && channel.isRunning) {
      const file = { path, text, part, needsMap: this.needsMaps }
      task.reply = channel.send(name, file, this.before.get(task.key)?.inputs)
      if (name === 'check') {
        this.checks.push(task)
        return { diagnostics: [], inputs: new Map() }
      }
    }
    const { code, map, ...rest } = await this.resultOf(task, resolve)
    return { ...rest, compiled: code === undefined ? undefined : { code, createMap: () => map! } }
  }

  /** Waits for the checks that were put off, writes the cache, and returns their diagnostics. */
  async end(resolve: Resolve): Promise<Diagnostic[]> {
    const { cachePath, results, before } = this
    const checked = await Promise.all(this.checks.map((task) => this.resultOf(task, resolve)))
    const isSame =
      results.size === before.size && [...results].every(([key, each]) => before.get(key) === each)
    if (cachePath && !isSame) writeCache(cachePath, this.cacheKey, results)
    return checked.flatMap(({ diagnostics }) => diagnostics)
  }

  close(): void {
    this.build.project.store.close()
  }

  /** Whether compiling may change a module: it has this plugin's syntax, or may gain props. */
  private async mayCompile(
    { file, code }: BundlerModule,
    children: Reply<Set<string>>,
  ): Promise<boolean> {
    if (mayUseSyntax(code)) return true
    if (!isComponentFile(file)) return false
    await children.ready()
    const outcome = children.take()
    if (!('answer' in outcome)) return true
    return outcome.answer.size > 0 && outcome.answer.has(realPathOf(file))
  }

  private async resultOf(task: PendingModule, resolve: Resolve): Promise<FileResult> {
    const result =
      (await this.resultFromThread(task, resolve)) ?? (await this.resultFromHere(task, resolve))
    if (!result.diagnostics.length) this.results.set(task.key, result)
    return result
  }

  /**
   * Returns the worker's result. Returns undefined if the module wasn't sent, the worker has
   * failed, or the bundler resolves one of the imports differently than the worker did.
   */
  private async resultFromThread(
    { key, reply }: PendingModule,
    resolve: Resolve,
  ): Promise<FileResult | undefined> {
    const { build } = this
    const { resolver, tracker } = build.project.graph
    await reply?.ready()
    const outcome = reply?.take()
    if (!outcome || !('answer' in outcome)) return undefined
    // An empty answer means that the cached result is still current.
    const result = outcome.answer ?? this.before.get(key)!
    const { code, diagnostics, inputs } = result
    if (restsOnStore(inputs)) await build.confirmStore(resolve)
    const onlyDoubtful = !code && !diagnostics.length
    await build.resolutions.confirm(inputs, resolve, { onlyDoubtful })
    return !resolver.hasCorrections || tracker.isCurrent(inputs) ? result : undefined
  }

  private async resultFromHere(
    { module, key }: PendingModule,
    resolve: Resolve,
  ): Promise<FileResult> {
    const { build } = this
    const kept = this.before.get(key)
    if (
      kept &&
      (await build.isCurrent({ ...kept, compiled: kept.code }, resolve, build.resolutions))
    )
      return kept
    const { compiled, ...rest } = await build.transform(module, resolve)
    const map = this.needsMaps ? compiled?.createMap() : undefined
    return { code: compiled?.code, map, ...rest }
  }
}
