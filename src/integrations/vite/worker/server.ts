// The worker's side of protocol.ts.
import { compile } from '../../../project/compile'
import { isFile, isInside, isInstalled, readIfThere, toSlashes } from '../../../project/files'
import type { Inputs } from '../../../project/files/inputs'
import type { Resolution } from '../../../project/files/resolve'
import { filesIn, restsOnStore } from '../../../project/project'
import type { Channel, Questions, StoreQuestions } from '../../../project/store/protocol'
import { StoreServer } from '../../../project/store/server'
import type { ThreadOutcome } from '../../../project/threads/messages'
import { serve } from '../../../project/threads/serve'
import { Build } from '../../bundlers/build'
import type { BundlerModule } from '../../request'
import { needsWork, outcomeOf } from '../../transform'
import { DiskCache } from './cache'
import type { CachedResult } from './cache'
import type { BuildJob, BuildQuestions, Crash, FileResult, PackageResult } from './protocol'

/** The questions about the store that evaluate more of the project's code. */
const RUNS_CODE = /^(imported|config)$/

/** The questions that can be answered only once the stores have run. */
const NEEDS_STORE = /^(compile|check|compilePackage|handles|isCurrent)$/

const textBehind = ({ failure: { file } }: Crash): string | undefined => file && readIfThere(file)

class BuildServer {
  private readonly build: Build
  private readonly store: StoreServer
  private readonly cache: DiskCache | undefined
  /** A dev server's latest result for each file. */
  private readonly served = new Map<string, { module: BundlerModule; result: CachedResult }>()
  /** The crash to avoid, until the file that caused it has another `text`. */
  private crash: (Crash & { text: string | undefined }) | undefined
  /** The store's files outside the root, and the store's state when they were listed. */
  private outside = { files: [] as string[], state: '' }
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
    this.cache = cachePath && !crash ? new DiskCache(cachePath, buildJob, root) : undefined
    this.crash = crash && { ...crash, text: textBehind(crash) }
  }

  components(): Map<string, boolean> {
    return this.build.project.children.parents.components
  }

  async prepare(corrections: Resolution[] = []): Promise<void> {
    if (corrections.length) this.build.correct(corrections)
    if (!this.crash?.isInStore) await this.store.prepare()
  }

  async refresh(edited: string | undefined): Promise<string[]> {
    const { build, served, listed } = this
    build.refresh(edited === undefined ? undefined : [edited])
    if (!edited) listed.imports.clear()
    await this.prepareAfterChange()
    return [...served.keys()].filter((file) => !this.isCurrent(served.get(file)!.result.inputs))
  }

  async poll(file: string): Promise<void> {
    this.build.project.poll(file)
    await this.prepareAfterChange()
  }

  compile(module: BundlerModule): FileResult {
    const { build, cache, buildJob } = this
    const kept = this.keptFor(module)
    const result = kept && this.isCurrent(kept.inputs) ? kept : this.resultOf(module)
    cache?.set(module, result)
    if (buildJob.isServing) this.served.set(module.file, { module, result })
    const { inputs, ...sent } = result
    return {
      ...sent,
      ...(buildJob.isServing && this.filesBehind(inputs)),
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

  private prepareAfterChange(): Promise<void> {
    if (this.crash && textBehind(this.crash) !== this.crash.text) {
      this.crash = undefined
      this.build.project.store.forget()
    }
    return this.prepare()
  }

  /** Returns an earlier result for the same text. Its inputs may have changed since. */
  private keptFor(module: BundlerModule): CachedResult | undefined {
    const last = this.served.get(module.file)
    const isSame = last?.module.code === module.code && !last.module.part === !module.part
    return isSame ? last.result : this.cache?.get(module)
  }

  private filesBehind(inputs: Inputs): Pick<FileResult, 'files' | 'outsideFiles'> {
    const { project, storeState } = this.build
    const isOutside = (file: string): boolean =>
      !isInside(project.root, file) && !isInstalled(file) && isFile(file)
    if (this.outside.state !== storeState)
      this.outside = { files: filesIn(project.store.inputs).filter(isOutside), state: storeState }
    const files = filesIn(inputs)
    const ofStore = restsOnStore(inputs) ? this.outside.files : []
    return { files, outsideFiles: [...files.filter(isOutside), ...ofStore] }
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

  private answerAboutStore(name: keyof Questions, args: unknown[]): ThreadOutcome<unknown> {
    const { crash } = this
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
      if (name === 'open') {
        server = new BuildServer(argument as BuildJob)
        return { answer: undefined }
      }
      if (NEEDS_STORE.test(name)) await server.prepare()
      return { answer: await server[name](argument as never) }
    },
    ['compile', 'check'],
  )
}
