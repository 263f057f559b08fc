import { dirname } from 'node:path'
import type { Compiled } from '../../compiler'
import type { Target } from '../../compiler/context'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { readIfThere } from '../../files'
import type { KnownFile } from '../../files/known'
import { claimOn } from '../../project/claim'
import { compile } from '../../project/compile'
import type { Compilation } from '../../project/compile'
import type { Options } from '../../project/options'
import { Project } from '../../project/project'
import type { Setting } from '../../project/project'
import { concerns, installedTarget, warningsOf } from '../../project/transform'
import type { Result } from '../../project/transform'
import { installedVersion } from '../../project/versions'
import { RecallingThread } from '../../shape/recalling-thread'
import type { Request } from '../request'
import { findUncompiled } from '../uncompiled'
import { Cache } from './cache'
import type { Job } from './job'
import { LiveTypes } from './live-types'
import { Parents } from './parents'

/** What compiled code imports, and the companions. */
export const INJECTED = /^(vuex$|pinia$|unplugin-vuex-asr\/(runtime|store$))/

/** The entries that an app imports itself, and their builds for Vue 2.6. */
const FOR_VUE_2_6 = new Map([
  ['unplugin-vuex-asr/runtime/vue2', 'unplugin-vuex-asr/runtime/vue2.6'],
  ['unplugin-vuex-asr/store', 'unplugin-vuex-asr/store/vue2.6'],
])

/** Is told what else than its own text a file's output rests on. */
export type Watch = (files: Iterable<string>, folders: string[]) => void

const LEFT_OUT = "The plugin's include and exclude options leave this file out. Add it to include."

/** A compilation, with what it rests on. */
interface Outcome {
  compilation: Compilation
  generation: number
  usesStore: boolean
  children: Map<string, string | undefined>
}

/** One bundler's project, and the files whose output rests on its store. */
export class Build {
  needsMaps = true
  /** A one-off build takes each file for unchanged, and may report findings at its end. */
  mode: 'one-off' | 'repeated' | 'serving' = 'repeated'
  readonly dependents = new Set<string>()
  readonly parents = new Parents()
  private current: Project | undefined
  private setting: Setting = { root: process.cwd() }
  private target: Target = {}
  /** The checks that wait for the store, and that no transform waits for. */
  private readonly deferred: Promise<Result>[] = []
  /** The files whose last transform failed or warned. */
  private readonly faulty = new Set<string>()
  private readonly lacking = new Map<string, boolean>()
  private types: LiveTypes | undefined
  private cache: Cache | undefined

  constructor(private readonly options: Options) {}

  get project(): Project {
    return this.current ?? this.configure(this.setting)
  }

  get isServing(): boolean {
    return this.mode === 'serving'
  }

  /** With `cachePath`, results are kept there from one build to the next. */
  configure(setting: Setting, target?: Job['target'], cachePath?: string): Project {
    const { options, needsMaps } = this
    const path = options.cache === false ? undefined : cachePath
    const thread = path ? new RecallingThread() : undefined
    this.current?.store.forget()
    this.setting = setting
    this.current = new Project(options, setting, thread)
    this.target = { ...installedTarget(this.current), ...target }
    const configuration = { options, setting, target: this.target }
    this.cache =
      thread && new Cache(this.current, thread, { path: path!, needsMaps, configuration })
    return this.current
  }

  /** At the start of each build and rebuild. The store is read while the bundler gets going. */
  start(): void {
    const { store, check } = this.project
    if (store.isOutdated) store.forget()
    this.lacking.clear()
    this.cache?.open()
    if (check && !this.isServing) store.prefetch()
  }

  /** For a dev server or a watch mode. */
  keepTypesCurrent(warn: (message: string) => void): void {
    const { options, setting } = this
    if (options.dts) this.types ??= new LiveTypes({ options, setting }, warn)
  }

  /** The file with that text, unless the build has no work on it. */
  fileOf(code: string, { file, part }: Request): KnownFile | undefined {
    const known = this.project.files.withText(file, code, part)
    return concerns(this.project, known) ? known : undefined
  }

  /** Compiles and checks a file. Throws an `AsrError`. */
  async transform(file: KnownFile, request: Request, watch: Watch): Promise<Result> {
    const { project } = this
    const { store } = project
    if (!project.includes(request.file))
      return { warnings: request.isBlock ? [] : findUncompiled(file, LEFT_OUT) }
    const result = store.ready().then(() => this.resultOf(file, request, watch))
    const mayWait =
      this.mode === 'one-off' && project.check === 'warn' && claimOn(file).syntax === 'no'
    if (!mayWait || store.isReady) return result
    this.deferred.push(result)
    return { warnings: [] }
  }

  private resultOf(file: KnownFile, request: Request, watch: Watch): Result {
    const work = (): Result => this.compileAndCheck(file, request, watch)
    return this.cache ? this.cache.resultOf([request, file.source.text], work) : work()
  }

  private compileAndCheck(file: KnownFile, request: Request, watch: Watch): Result {
    const { project } = this
    const { store } = project
    const dependencies = new Set<string>()
    const usesBefore = store.uses
    let outcome: Outcome | undefined
    this.faulty.add(request.file)
    try {
      const { compilation } = (outcome = this.outcomeOf(file, dependencies))
      const warnings = request.isBlock ? [] : warningsOf(project, file, compilation)
      if (!warnings.length) this.faulty.delete(request.file)
      return { compiled: compilation.compiled, warnings }
    } finally {
      // Also after an error, which an edit of the store or of a child may mend.
      watch(dependencies, [])
      if (this.isServing)
        this.parents.record(request.file, dependencies, outcome?.compilation.compiled?.code)
      if ((outcome?.usesStore ?? true) || store.uses !== usesBefore) {
        const { files, folders } = store.dependencies
        this.dependents.add(request.file)
        watch(files, folders)
      }
    }
  }

  async takeDeferredFindings(): Promise<Diagnostic[]> {
    return (await Promise.all(this.deferred.splice(0))).flatMap(({ warnings }) => warnings)
  }

  /** The output for a file's text, if it compiles. Its next transform reports what is wrong. */
  tryCompile(
    code: string,
    path: string,
    dependencies: Set<string> = new Set(),
  ): Compiled | undefined {
    try {
      const file = this.project.includes(path) && this.fileOf(code, { file: path })
      if (!file) return undefined
      if (this.cache) return this.resultOf(file, { file: path }, () => {}).compiled
      return this.outcomeOf(file, dependencies).compilation.compiled
    } catch {
      return undefined
    }
  }

  /** Whether a served file's output or its findings may differ, now that the store has changed. */
  needsUpdate(path: string): boolean {
    try {
      const file = this.fileOf(readIfThere(path) ?? '', { file: path })
      if (!file || this.faulty.has(path)) return true
      const { compilation } = this.outcomeOf(file, new Set())
      const isSame = compilation.compiled?.code === this.parents.codeOf(path)
      return !isSame || warningsOf(this.project, file, compilation).length > 0
    } catch {
      return true
    }
  }

  /** A bundler asks for a component, and soon after for each of its blocks. It is compiled once. */
  private outcomeOf(file: KnownFile, dependencies: Set<string>): Outcome {
    const { project } = this
    const { store, files } = project
    if (this.mode !== 'one-off') project.refresh()
    const outcome = (): Outcome =>
      file.remember(this, () => {
        const usesBefore = store.uses
        const compilation = compile(project, file, this.target, dependencies)
        const children = new Map(Array.from(dependencies, (path) => [path, files.textOf(path)]))
        return {
          compilation,
          children,
          generation: store.generation,
          usesStore: store.uses !== usesBefore,
        }
      })
    const { generation, children } = outcome()
    if (
      generation !== store.generation ||
      [...children].some(([path, text]) => files.textOf(path) !== text)
    )
      file.forget(this)
    for (const path of outcome().children.keys()) dependencies.add(path)
    return outcome()
  }

  /** The request that serves the project's Vue, in the place of `request`. */
  entryFor(request: string): string {
    return (this.project.version === 2.6 && FOR_VUE_2_6.get(request)) || request
  }

  /** Whether a package that compiled code imports is to be taken from the project's root. */
  lacksPackage(request: string, importer: string): boolean {
    const [name] = request.split('/')
    const folder = dirname(importer)
    const key = `${name} ${folder}`
    if (!this.lacking.has(key))
      this.lacking.set(
        key,
        !installedVersion(name, folder) && !!installedVersion(name, this.project.root),
      )
    return this.lacking.get(key)!
  }

  /** Forgets the store if `file` bears on it. Returns the files to compile again. */
  noticeChange(file: string): string[] {
    const { store } = this.project
    const isAffected = store.isAffectedBy(file)
    this.types?.noticeChange(file, isAffected)
    if (!isAffected) return []
    store.forget()
    return [...this.dependents]
  }

  close(): void {
    this.types?.close()
    this.types = undefined
    this.cache?.close()
    this.current?.store.forget()
  }
}
