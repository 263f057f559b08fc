import { dirname } from 'node:path'
import type { Compiled } from '../../compiler'
import type { OutputTarget } from '../../compiler/context'
import { mayUseSyntax } from '../../compiler/text-tests'
import { isComponentFile } from '../../project/children/mentions'
import { compile } from '../../project/compile'
import type { Compilation } from '../../project/compile'
import { isInside, isInstalled, readIfThere } from '../../project/files'
import type { KnownFile } from '../../project/files/known'
import { installedVersion } from '../../project/files/packages'
import { Project, restsOnStore } from '../../project/project'
import type { Job } from '../../project/project'
import { PACKAGE_NAME } from '../../project/versions'
import type { Request } from '../request'
import { installedTarget, outcomeOf, registerCheckQuestions } from '../transform'
import type { TransformOutcome } from '../transform'
import { findUncompiled } from '../uncompiled'
import { Resolutions } from './resolutions'
import type { Resolve } from './resolutions'

/**
 * Matches the imports that compiled code may add (Vuex, Pinia, the runtime), and the companions.
 */
export const INJECTED = /^(vuex$|pinia$|unplugin-vuex-asr\/(runtime|store$))/

/** Maps the entries that an app may import by hand to their builds for Vue 2.6. */
const FOR_VUE_2_6 = new Map([
  ['unplugin-vuex-asr/runtime/vue2', 'unplugin-vuex-asr/runtime/vue2.6'],
  ['unplugin-vuex-asr/store', 'unplugin-vuex-asr/store/vue2.6'],
])

const EXCLUDED_ADVICE =
  "The plugin's include and exclude options leave this file out. Add it to include."

/** A module that a bundler passes to the plugin's transform. */
export interface BundlerModule extends Request {
  code: string
}

/** Compiles and checks modules for one bundler, and confirms imports with its resolver. */
export class Build {
  readonly project: Project
  private readonly target: OutputTarget
  /**
   * A cache of the bundler's resolutions for all modules. It is valid until files are added or
   * deleted.
   */
  resolutions: Resolutions
  /** The latest source and outcome of each component, by its path. */
  private readonly components = new Map<string, TransformOutcome & { code: string }>()
  private storeConfirmation: { state: string; isRight: Promise<boolean> } | undefined

  constructor(readonly job: Job) {
    const { options, setting, target } = job
    this.project = new Project(options, {
      ...setting,
      resolve: { ...setting.resolve, isConfirmed: true },
    })
    registerCheckQuestions(this.project)
    this.target = { ...installedTarget(this.project), ...target }
    this.resolutions = new Resolutions(this.project)
  }

  /**
   * Call this after the files `edited` have changed, or with undefined if anything may have, such
   * as which files exist. `meanwhile` runs while the store's thread does its own refresh.
   */
  refresh(edited?: string[], meanwhile?: () => void): void {
    if (!edited) this.resolutions = new Resolutions(this.project)
    this.project.refresh(edited, meanwhile)
  }

  /** A quick test of whether a module may need to be compiled or checked. */
  mayNeedWork({ code, file, isBlock }: BundlerModule): boolean {
    // A component without binders may still gain props from a binder in another file.
    const mayMatter = isComponentFile(file) || (!!this.project.check && !isBlock)
    return (mayMatter && this.project.includes(file)) || mayUseSyntax(code)
  }

  /**
   * Compiles and checks a module. That is repeated until the bundler resolves each import that the
   * outcome depends on to the same file as the compiler did.
   */
  async transform(module: BundlerModule, resolve: Resolve): Promise<TransformOutcome> {
    const resolutions = new Resolutions(this.project)
    for (;;) {
      if (this.project.check) await this.project.store.ready()
      const outcome = this.outcomeOf(module)
      if (!(await this.isCurrent(outcome, resolve, resolutions))) continue
      if (outcome.compiled) this.project.release(this.fileOf(module))
      return outcome
    }
  }

  /**
   * Remembers a component's outcome, because the bundler requests each of its blocks afterwards.
   */
  keepForBlocks({ file, code, isBlock }: BundlerModule, outcome: TransformOutcome): void {
    if (isComponentFile(file) && !isBlock) this.components.set(file, { ...outcome, code })
  }

  /**
   * Returns the compiled component that its blocks were split from. It is compiled here if the
   * bundler took it from a cache, and so never called the transform.
   */
  outputOf(path: string): Compiled | undefined {
    const last = this.components.get(path)
    return last ? last.compiled : this.tryCompile(readIfThere(path) ?? '', path)
  }

  /** Whether an outcome's inputs are unchanged, after the bundler has confirmed its imports. */
  async isCurrent(
    { inputs, compiled, diagnostics }: Omit<TransformOutcome, 'compiled'> & { compiled?: unknown },
    resolve: Resolve,
    resolutions: Resolutions = new Resolutions(this.project),
  ): Promise<boolean> {
    if (restsOnStore(inputs)) await this.confirmStore(resolve)
    await resolutions.confirm(inputs, resolve, { onlyDoubtful: !compiled && !diagnostics.length })
    return this.project.graph.tracker.isCurrent(inputs)
  }

  /**
   * Reads the store, and repeats that until the bundler agrees with how its files' imports
   * resolved.
   */
  async confirmStore(resolve: Resolve): Promise<void> {
    const { store, graph } = this.project
    do {
      await store.ready()
      // This getter takes the thread's answer, which fills in `store.inputs`.
      void store.reading
      const state = `${graph.tracker.revision} ${store.inputs.size}`
      if (this.storeConfirmation?.state !== state)
        this.storeConfirmation = { state, isRight: this.resolutions.confirm(store.inputs, resolve) }
    } while (!(await this.storeConfirmation.isRight))
  }

  /**
   * Returns the compiled text, or undefined if there is none. Errors are ignored, because the
   * file's own transform reports them.
   */
  tryCompile(code: string, path: string): Compiled | undefined {
    try {
      return this.project.includes(path)
        ? this.compile(this.fileOf({ code, file: path })).compiled
        : undefined
    } catch {
      return undefined
    }
  }

  /** Returns the specifier to resolve instead of `request`, which differs only on Vue 2.6. */
  entryFor(request: string): string {
    return (this.project.version === 2.6 && FOR_VUE_2_6.get(request)) || request
  }

  /**
   * Whether to resolve an `INJECTED` import from the project's root, and not from `importer`. A
   * workspace package may have binders without depending on Vuex or on this package.
   */
  takesFromRoot(request: string, importer: string): boolean {
    const { graph, root } = this.project
    const [name] = request.split('/')
    // A workspace package's own copy of the runtime might import a different Vue than the app's.
    const isOwn = name === PACKAGE_NAME && !isInstalled(importer) && !isInside(root, importer)
    return graph.tracker.track(
      new Set(),
      () => (isOwn || !installedVersion(name, dirname(importer))) && !!installedVersion(name, root),
    )
  }

  /**
   * Whether a file with this plugin's syntax would import a second copy of Vue, of the same major
   * version. The app's Vue can't track a `computed` that another copy has created.
   */
  hasOtherVue(file: string): boolean {
    const { graph, root } = this.project
    return graph.tracker.track(new Set(), () => {
      const [own, ofApp] = [dirname(file), root].map((folder) => installedVersion('vue', folder))
      return own !== ofApp && own?.[0] === ofApp?.[0] && mayUseSyntax(graph.textOf(file))
    })
  }

  fileOf({ file, code, part }: BundlerModule): KnownFile {
    return this.project.files.withText(file, code, part)
  }

  /** The result is cached on the file, because a hot update needs it before the transform does. */
  private compile(file: KnownFile): Compilation {
    return file.remember(this, () => compile(this.project, file, this.target))
  }

  private outcomeOf(module: BundlerModule): TransformOutcome {
    const { project } = this
    const last = module.isBlock && this.components.get(module.file)
    if (
      last &&
      last.code === module.code &&
      last.compiled &&
      project.graph.tracker.isCurrent(last.inputs)
    )
      return { ...last, diagnostics: [] }
    const file = this.fileOf(module)
    if (project.includes(module.file))
      return outcomeOf(project, file, () => this.compile(file), !module.isBlock)
    return {
      inputs: new Map(),
      diagnostics: module.isBlock ? [] : findUncompiled(file, EXCLUDED_ADVICE),
    }
  }
}
