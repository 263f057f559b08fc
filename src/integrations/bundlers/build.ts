import { dirname, resolve } from 'node:path'
import type { Compiled } from '../../compiler'
import { changeTimeOf } from '../../files'
import type { Options } from '../../project/options'
import { Project } from '../../project/project'
import type { Result, Setting } from '../../project/project'
import { assertSupported, installedVersion } from '../../project/versions'
import type { Request } from '../request'
import { findUncompiled } from '../uncompiled'
import { LiveTypes } from './live-types'
import { Parents } from './parents'

/** What compiled code imports. */
export const INJECTED = /^(vuex$|unplugin-vuex-asr\/runtime)/

/** Is told what else than its own text a file's output rests on. */
export type Watch = (files: Iterable<string>, folders: string[]) => void

interface Outcome {
  code: string
  result: Result
  isChecked: boolean
  generation: number
  /** The children's files, with the time of their last change. */
  children: Map<string, number>
}

/** A bundler asks for a component's blocks soon after the component. */
const MAX_KEPT = 100

const LEFT_OUT = "The plugin's include and exclude options leave this file out. Add it to include."

/** One bundler's project, and the files whose output rests on its store. */
export class Build {
  needsMaps = true
  isServing = false
  readonly dependents = new Set<string>()
  readonly parents = new Parents()
  private readonly outcomes = new Map<string, Outcome>()
  private current: Project | undefined
  private setting: Setting = { root: process.cwd() }
  private types: LiveTypes | undefined

  constructor(private readonly options: Options) {}

  get project(): Project {
    return this.current ?? this.configure(this.setting)
  }

  configure(setting: Setting): Project {
    this.current?.store.forget()
    this.outcomes.clear()
    this.setting = setting
    this.current = new Project(this.options, setting)
    // With `version`, the bundler may well alias Vue to another than the installed one.
    if (!this.options.version) assertSupported(this.current.root)
    return this.current
  }

  /** At the start of each build and rebuild. The store is read while the bundler gets going. */
  start(): void {
    const { store, check } = this.project
    if (store.isOutdated) store.forget()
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
    await project.store.ready()

    const dependencies = new Set<string>()
    let result: Result | undefined
    try {
      return (result = this.transform(code, request, dependencies))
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

  /** The output for a file's text, if it compiles. Its next transform reports what is wrong. */
  tryCompile(
    code: string,
    file: string,
    dependencies: Set<string> = new Set(),
  ): Compiled | undefined {
    try {
      if (!this.project.includes(file) || !this.project.mayConcern(code)) return undefined
      return this.transform(code, { file, skipsCheck: true }, dependencies).compiled
    } catch {
      return undefined
    }
  }

  /** Whether a package that compiled code imports is to be taken from the project's root. */
  lacksPackage(request: string, importer: string): boolean {
    const [name] = request.split('/')
    return !installedVersion(name, dirname(importer)) && !!installedVersion(name, this.project.root)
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

  private transform(code: string, request: Request, dependencies: Set<string>): Result {
    const { project, outcomes } = this
    const key = resolve(request.file)
    const known = outcomes.get(key)
    const isCurrent =
      known?.code === code &&
      (known.isChecked || request.skipsCheck) &&
      !request.isComponentScript &&
      known.generation === project.store.generation &&
      [...known.children].every(([file, time]) => changeTimeOf(file) === time)
    if (isCurrent) {
      for (const file of known.children.keys()) dependencies.add(file)
      return known.result
    }

    const result = project.transform(code, request.file, { ...request, dependencies })
    outcomes.delete(key)
    if (outcomes.size === MAX_KEPT) outcomes.delete(outcomes.keys().next().value!)
    if (/\.vue$/i.test(key)) {
      outcomes.set(key, {
        code,
        result,
        isChecked: !request.skipsCheck,
        generation: project.store.generation,
        children: new Map(Array.from(dependencies, (file) => [file, changeTimeOf(file)])),
      })
    }
    return result
  }
}
