// The worker's side of protocol.ts.
import { compile } from '../../../project/compile'
import { toSlashes } from '../../../project/files'
import { BATCH_SIZE } from '../../../project/files/batches'
import type { Inputs } from '../../../project/files/inputs'
import type { Resolution } from '../../../project/files/resolve'
import { restsOnStore } from '../../../project/project'
import type { ThreadQuestion } from '../../../project/threads/messages'
import { serve } from '../../../project/threads/serve'
import { Build } from '../../bundlers/build'
import type { BundlerModule } from '../../request'
import { needsWork, outcomeOf } from '../../transform'
import { DiskCache } from './cache'
import type { CachedResult } from './cache'
import type { BuildJob, BuildQuestions, FileResult, PackageResult } from './protocol'
import { ServedResults } from './served'
import { LocalStore } from './store'

type QuestionName = keyof BuildQuestions | 'open'

/** The questions about one module, in the order of their urgency. */
const FILE_QUESTIONS: QuestionName[] = ['compile', 'check']
/** The questions that can be answered only once the stores have run. */
const NEEDS_STORE = /^(compile|check|compilePackage|handles|isCurrent)$/

class BuildServer {
  private readonly build: Build
  private readonly store: LocalStore
  private readonly cache: DiskCache | undefined
  private readonly served: ServedResults | undefined
  /** The store's imports that were sent to the bundler, and the store's state at that time. */
  private readonly listed = { imports: new Set<string>(), state: '' }
  /** The modules that were last compiled ahead. */
  private batch: BundlerModule[] = []

  constructor(private readonly buildJob: BuildJob) {
    const { job, crash, cachePath, isServing } = buildJob
    this.store = new LocalStore(crash)
    this.build = new Build(job, this.store)
    const { project } = this.build
    this.store.connect(project)
    if (isServing) this.served = new ServedResults(this.build)
    if (cachePath && !crash) this.cache = new DiskCache(cachePath, buildJob, project.root)
  }

  components(): Map<string, boolean> {
    return this.build.project.children.parents.components
  }

  async prepare(corrections: Resolution[] = []): Promise<void> {
    if (corrections.length) this.build.correct(corrections)
    await this.store.prepare()
  }

  async refresh(edited: string | undefined): Promise<string[]> {
    this.build.refresh(edited === undefined ? undefined : [edited])
    if (!edited) this.listed.imports.clear()
    await this.prepareAfterChange()
    return this.served!.stale
  }

  async poll(file: string): Promise<void> {
    this.build.project.poll(file)
    await this.prepareAfterChange()
  }

  /** Starts a batch with `module` and the modules that wait behind it, unless it is in the last. */
  compileAhead(module: BundlerModule, waiting: readonly ThreadQuestion[]): void {
    if (this.batch.includes(module)) return
    const next = waiting.slice(0, BATCH_SIZE - 1).map(({ args }) => args[0] as BundlerModule)
    this.batch = [module, ...next]
    this.build.compileAhead(this.batch.filter((each) => !this.keptResultOf(each)))
  }

  compile(module: BundlerModule): FileResult {
    const { build, served, keeper } = this
    const result = this.keptResultOf(module) ?? this.resultOf(module)
    keeper?.set(module, result)
    const { inputs, ...sent } = result
    return {
      ...sent,
      ...served?.filesBehind(inputs),
      imports: build.importsBehind({ ...result, compiled: result.code }),
      storeImports: restsOnStore(inputs) ? this.newStoreImports() : undefined,
    }
  }

  check(module: BundlerModule): FileResult {
    return this.compile(module)
  }

  compilePackage(module: BundlerModule): PackageResult {
    const { project } = this.build
    const file = this.build.fileOf(module)
    const storeFiles: string[] = []
    function requestFor(path: string): string {
      storeFiles.push(toSlashes(path))
      return toSlashes(path)
    }
    const compileIt = () => compile(project, file, { requestFor })
    const { compiled, diagnostics } = outcomeOf(project, file, compileIt, false)
    return { code: compiled?.code, map: compiled?.createMap(), diagnostics, storeFiles }
  }

  handles(module: BundlerModule): boolean {
    return needsWork(this.build.project, this.build.fileOf(module))
  }

  isCurrent(inputs: Inputs): boolean {
    return this.build.project.graph.tracker.isCurrent(inputs)
  }

  writeCache(): void {
    this.cache?.write()
  }

  private get keeper(): ServedResults | DiskCache | undefined {
    return this.served ?? this.cache
  }

  private keptResultOf(module: BundlerModule): CachedResult | undefined {
    const kept = this.keeper?.get(module)
    return kept && this.isCurrent(kept.inputs) ? kept : undefined
  }

  private prepareAfterChange(): Promise<void> {
    if (this.store.retryIfEdited()) this.build.project.store.forget()
    return this.prepare()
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
    return build.importsOfStore.filter((each) => {
      const key = JSON.stringify(each)
      return !listed.imports.has(key) && listed.imports.add(key)
    })
  }
}

export function runBuildWorker(): void {
  let server: BuildServer
  serve<QuestionName>(async (name, [argument], waiting) => {
    if (name === 'open') {
      server = new BuildServer(argument as BuildJob)
      return { answer: undefined }
    }
    if (NEEDS_STORE.test(name)) await server.prepare()
    if (FILE_QUESTIONS.includes(name)) server.compileAhead(argument as BundlerModule, waiting)
    return { answer: await server[name](argument as never) }
  }, FILE_QUESTIONS)
}
