// A build that runs once takes each file for unchanged. So it can keep its results for the next
// one, and leave the files that have nothing to compile to the store's thread.
import { fileURLToPath } from 'node:url'
import { inspect, isDeepStrictEqual } from 'node:util'
import type { SourceMap } from 'magic-string'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { readIfThere } from '../../files'
import { fingerprintOf } from '../../files/inputs'
import type { Inputs } from '../../files/inputs'
import { installState } from '../../project/versions'
import type { Questions, Reply } from '../../shape/protocol'
import { whenReady } from '../../shape/thread'
import type { Build, Module, Outcome } from '../bundlers/build'
import { readCache, writeCache } from './cache'
import { Resolutions } from '../bundlers/resolutions'
import type { Resolve } from '../bundlers/resolutions'
import type { Runner } from '../bundlers/rollup'

/** The result for a module that had nothing to be said of it. */
interface Clean {
  code?: string
  map?: SourceMap
  inputs: Inputs
}

/** By the key of a module. */
type Results = Map<string, Clean>

type CheckReply = Reply<ReturnType<Questions['check']>>

const keyOf = ({ file, part, code }: Module): string => `${file} ${!!part} ${fingerprintOf(code)}`

export class OneOffRunner implements Runner {
  private readonly cacheKey: string
  private readonly before: Results
  private readonly results: Results = new Map()
  private readonly checks = new Map<Module, CheckReply>()

  constructor(
    readonly build: Build,
    readonly needsMaps: boolean,
    private readonly cachePath: string | undefined,
  ) {
    if (build.project.check) build.project.store.prefetch()
    const installed = [
      readIfThere(fileURLToPath(import.meta.url)),
      installState(build.project.root),
    ]
    const whole = { depth: null, maxArrayLength: null, maxStringLength: null }
    this.cacheKey = fingerprintOf([
      inspect(build.job, whole),
      needsMaps,
      process.version,
      installed,
    ])
    this.before = ((cachePath && readCache(cachePath, this.cacheKey)) || new Map()) as Results
  }

  async transform(module: Module, resolve: Resolve): Promise<Outcome> {
    const { build } = this
    const key = keyOf(module)
    const kept = this.before.get(key)
    if (!build.mayCompile(module)) {
      const file = { path: module.file, text: module.code, part: module.part }
      if (build.project.check)
        this.checks.set(module, build.project.store.channel.send('check', file, kept?.inputs))
      return { diagnostics: [], inputs: new Map() }
    }
    if (
      kept &&
      (await build.isCurrent({ ...kept, compiled: kept.code, diagnostics: [] }, resolve))
    ) {
      this.results.set(key, kept)
      const { code, map, inputs } = kept
      return {
        compiled: code ? { code, createMap: () => map! } : undefined,
        diagnostics: [],
        inputs,
      }
    }
    const outcome = await build.transform(module, resolve)
    const { compiled, diagnostics, inputs } = outcome
    const map = this.needsMaps ? compiled?.createMap() : undefined
    if (!diagnostics.length) this.results.set(key, { code: compiled?.code, map, inputs })
    return outcome
  }

  /** Returns what the store's thread has found. */
  async end(resolve: Resolve): Promise<Diagnostic[]> {
    const { build, cachePath, results, before } = this
    if (this.checks.size) await build.confirmStore(resolve)
    const found = await Promise.all(
      Array.from(this.checks, async ([module, reply]) => {
        const { diagnostics, inputs } =
          (await this.confirmed(reply, resolve)) ?? (await build.transform(module, resolve))
        if (!diagnostics.length) results.set(keyOf(module), { inputs })
        return diagnostics
      }),
    )
    if (cachePath && !isDeepStrictEqual(results, before))
      writeCache(cachePath, this.cacheKey, results)
    return found.flat()
  }

  close(): void {
    this.build.project.store.close()
  }

  /** The thread's outcome, unless it has failed, or the bundler resolves an import otherwise. */
  private async confirmed(reply: CheckReply, resolve: Resolve): Promise<Outcome | undefined> {
    const { project } = this.build
    const { resolver, tracker } = project.graph
    const outcome = await whenReady(reply)
    if (!('answer' in outcome)) return undefined
    const { diagnostics, inputs } = outcome.answer
    await new Resolutions(project).confirm(inputs, resolve, { onlyDoubtful: !diagnostics.length })
    return !resolver.hasCorrections || tracker.isCurrent(inputs) ? outcome.answer : undefined
  }
}
