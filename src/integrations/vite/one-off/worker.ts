// The worker's side of protocol.ts.
import type { Resolution } from '../../../project/files/resolve'
import { restsOnStore } from '../../../project/project'
import type { Channel, Questions, StoreQuestions } from '../../../project/store/protocol'
import { StoreServer } from '../../../project/store/server'
import type { ThreadOutcome } from '../../../project/threads/messages'
import { serve } from '../../../project/threads/serve'
import { Build } from '../../bundlers/build'
import type { BundlerModule } from '../../request'
import { ResultCache } from './cache'
import type { CachedResult } from './cache'
import type { BuildJob, BuildQuestions, FileResult } from './protocol'

/** The questions about the store that evaluate more of the project's code. */
const RUNS_CODE = /^(imported|config)$/

class BuildServer {
  private readonly build: Build
  private readonly store: StoreServer
  private readonly cache: ResultCache | undefined
  /** The store's imports that were sent to the bundler, and the store's state at that time. */
  private readonly listed = { imports: new Set<string>(), state: '' }

  constructor(private readonly buildJob: BuildJob) {
    const channel: Channel = {
      isRunning: true,
      send: (name, ...args) => {
        const outcome = this.answerAboutStore(name, args)
        return { ready: async () => {}, take: () => outcome as never }
      },
      stop() {},
    }
    this.build = new Build(buildJob.job, channel)
    const { graph, storeSettings, root } = this.build.project
    this.store = new StoreServer(graph, storeSettings)
    const { cachePath, crash } = buildJob
    this.cache = cachePath && !crash ? new ResultCache(cachePath, buildJob, root) : undefined
  }

  components(): Map<string, boolean> {
    return this.build.project.children.parents.components
  }

  async prepare(corrections: Resolution[]): Promise<void> {
    if (corrections.length) this.build.correct(corrections)
    if (!this.buildJob.crash?.isInStore) await this.store.prepare()
  }

  compile(module: BundlerModule): FileResult {
    const { build, cache } = this
    const kept = cache?.get(module)
    const isCurrent = kept && build.project.graph.tracker.isCurrent(kept.inputs)
    const result = isCurrent ? kept : this.resultOf(module)
    cache?.set(module, result)
    const { inputs, ...sent } = result
    return {
      ...sent,
      imports: build.importsBehind({ ...result, compiled: result.code }),
      storeImports: restsOnStore(inputs) ? this.newStoreImports() : undefined,
    }
  }

  check(module: BundlerModule): FileResult {
    return this.compile(module)
  }

  writeCache(): void {
    this.cache?.write()
  }

  private resultOf(module: BundlerModule): CachedResult {
    const { build, buildJob } = this
    const { compiled, diagnostics, inputs } = build.outcomeOf(module)
    if (compiled) build.project.release(build.fileOf(module))
    const map = buildJob.needsMaps ? compiled?.createMap() : undefined
    return { code: compiled?.code, map, diagnostics, inputs }
  }

  private newStoreImports(): Resolution[] {
    const { build, listed } = this
    if (listed.state === build.storeState) return []
    listed.state = build.storeState
    return build.importsOfStore.filter(({ request, importer }) => {
      const key = `${request}\0${importer}`
      return !listed.imports.has(key) && listed.imports.add(key)
    })
  }

  private answerAboutStore(name: keyof Questions, args: unknown[]): ThreadOutcome<unknown> {
    const { crash } = this.buildJob
    if (name === 'refresh')
      return { answer: this.store.refresh(...(args as Parameters<Questions['refresh']>)) }
    if (crash && (crash.isInStore || RUNS_CODE.test(name))) return crash.failure
    return this.store.answer(name as keyof StoreQuestions, args)
  }
}

export function runBuildWorker(): void {
  let server: BuildServer
  serve<keyof BuildQuestions | 'open'>(
    async (name, [argument]) => {
      if (name !== 'open') return { answer: await server[name](argument as never) }
      server = new BuildServer(argument as BuildJob)
      return { answer: undefined }
    },
    ['compile', 'check'],
  )
}
