import { dirname, resolve } from 'node:path'
import type { Compiled } from '../../compiler'
import { mayUseSyntax } from '../../compiler/text-tests'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Options } from '../../project/options'
import { COMPONENTS_SEEN, Project } from '../../project/project'
import type { Result, Setting } from '../../project/project'
import { installedVersion } from '../../project/versions'
import type { Request } from '../request'
import { findUncompiled } from '../uncompiled'
import { LiveTypes } from './live-types'
import { Outcomes } from './outcomes'
import { Parents } from './parents'

/** What compiled code imports, and the companions. */
export const INJECTED = /^(vuex$|unplugin-vuex-asr\/(runtime|store$))/

/** The entries that an app imports itself, and their builds for Vue 2.6. */
const FOR_VUE_2_6 = new Map([
  ['unplugin-vuex-asr/runtime/vue2', 'unplugin-vuex-asr/runtime/vue2.6'],
  ['unplugin-vuex-asr/store', 'unplugin-vuex-asr/store/vue2.6'],
])

/** Is told what else than its own text a file's output rests on. */
export type Watch = (files: Iterable<string>, folders: string[]) => void

const LEFT_OUT = "The plugin's include and exclude options leave this file out. Add it to include."

/** One bundler's project, and the files whose output rests on its store. */
export class Build {
  needsMaps = true
  isServing = false
  readonly dependents = new Set<string>()
  readonly parents = new Parents()
  private readonly outcomes = new Outcomes()
  private current: Project | undefined
  private setting: Setting = { root: process.cwd() }
  /** The checks that wait for the store, and that no transform waits for. */
  private readonly deferred: Promise<Diagnostic[]>[] = []
  private readonly lacking = new Map<string, boolean>()
  private types: LiveTypes | undefined

  constructor(private readonly options: Options) {}

  get project(): Project {
    return this.current ?? this.configure(this.setting)
  }

  configure(setting: Setting): Project {
    this.current?.store.forget()
    this.outcomes.clear()
    this.setting = setting
    return (this.current = new Project(this.options, { ...setting, isBuild: true }))
  }

  /** At the start of each build and rebuild. The store is read while the bundler gets going. */
  start(): void {
    const { store, check } = this.project
    if (store.isOutdated) store.forget()
    this.lacking.clear()
    if (check && !this.isServing) store.prefetch()
  }

  /** For a dev server or a watch mode. */
  keepTypesCurrent(warn: (message: string) => void): void {
    const { options, setting } = this
    if (options.dts) this.types ??= new LiveTypes({ options, setting }, warn)
  }

  /** Compiles and checks a module, unless it is none of ours. Throws an `AsrError`. */
  async compile(code: string, request: Request, watch: Watch): Promise<Result | undefined> {
    const { project } = this
    const { file } = request
    if (!project.mayConcern(code)) return undefined
    if (!project.includes(file))
      return { warnings: findUncompiled(file, code, LEFT_OUT), usesStore: false }
    if (this.canDefer(code)) {
      COMPONENTS_SEEN.add(resolve(file))
      this.deferred.push(
        project.store.ready().then(() => project.transform(code, file, request).warnings),
      )
      return undefined
    }
    await project.store.ready()

    const dependencies = new Set<string>()
    let result: Result | undefined
    try {
      return (result = this.outcomes.transform(this.project, code, request, dependencies))
    } finally {
      // Also after an error, which an edit of the store or of a child may mend.
      watch(dependencies, [])
      if (this.isServing) this.parents.record(file, dependencies, result?.compiled?.code)
      if (result?.usesStore ?? true) {
        const { files, folders } = project.store.dependencies
        this.dependents.add(file)
        watch(files, folders)
      }
    }
  }

  /** Whether a file has only names to check, whose findings can come at the end of the build. */
  private canDefer(code: string): boolean {
    const { check, store } = this.project
    return !!this.setting.filesStay && check === 'warn' && !store.isReady && !mayUseSyntax(code)
  }

  async takeDeferredFindings(): Promise<Diagnostic[]> {
    return (await Promise.all(this.deferred.splice(0))).flat()
  }

  /** The output for a file's text, if it compiles. Its next transform reports what is wrong. */
  tryCompile(
    code: string,
    request: Request,
    dependencies: Set<string> = new Set(),
  ): Compiled | undefined {
    try {
      if (!this.project.includes(request.file) || !this.project.mayConcern(code)) return undefined
      return this.outcomes.transform(this.project, code, request, dependencies).compiled
    } catch {
      // It may be only the check that failed.
      return request.skipsCheck
        ? undefined
        : this.tryCompile(code, { ...request, skipsCheck: true }, dependencies)
    }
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
    this.current?.store.forget()
    this.outcomes.clear()
  }
}
