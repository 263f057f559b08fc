import type { Options } from '../../project/options'
import { Project } from '../../project/project'
import type { Setting } from '../../project/project'
import { assertSupported } from '../../project/versions'
import { Parents } from './parents'

/** One bundler's project, and the files whose output rests on its store. */
export class Build {
  needsMaps = true
  isServing = false
  readonly dependents = new Set<string>()
  readonly parents = new Parents()
  private current: Project | undefined

  constructor(private readonly options: Options) {}

  get project(): Project {
    return this.current ?? this.configure({ root: process.cwd() })
  }

  configure(setting: Setting): Project {
    this.current?.store.forget()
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

  /** Forgets the store if `file` bears on it. Returns the files to compile again. */
  noticeChange(file: string): string[] {
    const { store } = this.project
    if (!store.isAffectedBy(file)) return []
    store.forget()
    return [...this.dependents]
  }

  /** The output for a file's text, if it compiles. Its next transform reports what is wrong. */
  tryCompile(code: string, file: string, dependencies?: Set<string>): string | undefined {
    const { project } = this
    try {
      if (!project.includes(file)) return undefined
      return project.transform(code, file, { skipsCheck: true, dependencies }).compiled?.code
    } catch {
      return undefined
    }
  }

  close(): void {
    this.current?.store.forget()
  }
}
