import { dirname } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { Compiled } from '../../compiler'
import type { OutputTarget } from '../../compiler/context'
import { mayUseSyntax } from '../../compiler/text-tests'
import { analyzeFor, compile, likelihoodFor } from '../../project/compile'
import type { Compilation } from '../../project/compile'
import type { Job } from '../../project/config'
import { isComponentFile, readIfThere } from '../../project/files'
import { BATCH_SIZE, PARSING, runAhead } from '../../project/files/batches'
import { askedIn } from '../../project/files/inputs'
import type { Inputs } from '../../project/files/inputs'
import type { KnownFile } from '../../project/files/known'
import { installedVersion } from '../../project/files/packages'
import type { Resolution } from '../../project/files/resolve'
import { Project, restsOnStore } from '../../project/project'
import type { Channel } from '../../project/store/protocol'
import type { BundlerModule } from '../request'
import { installedTarget, needsWork, outcomeOf, registerCheckQuestions } from '../transform'
import type { TransformOutcome } from '../transform'
import { findUncompiled } from '../uncompiled'
import { Resolutions } from './resolutions'
import type { Resolve } from './resolutions'

const EXCLUDED_ADVICE =
  "The plugin's include and exclude options leave this file out. Add it to include."

/** An outcome as a bundler's cache keeps it, with only a flag in the place of the code. */
type CachedOutcome = Omit<TransformOutcome, 'compiled'> & { compiled?: unknown }

/** Compiles and checks modules for one bundler, and confirms imports with its resolver. */
export class Build {
  readonly project: Project
  private readonly target: OutputTarget
  /** The bundler's resolutions of the store's imports, until files are added or deleted. */
  private resolutions: Resolutions
  /** The latest source and outcome of each component, by its path. */
  private readonly components = new Map<string, TransformOutcome & { code: string }>()
  private storeConfirmation: { state: string; isRight: Promise<boolean> } | undefined
  /** The modules in `transform` that haven't been in a batch yet, oldest first. */
  private readonly waiting = new Set<BundlerModule>()

  constructor(
    readonly job: Job,
    channel?: Channel,
  ) {
    const { options, setting, target } = job
    const resolve = { ...setting.resolve, isConfirmed: true }
    this.project = new Project(options, { ...setting, resolve }, channel)
    registerCheckQuestions(this.project)
    this.target = { ...installedTarget(this.project), ...target }
    this.resolutions = new Resolutions(this.project.root)
  }

  /**
   * Call this after the files `edited` have changed, or with undefined if anything may have, such
   * as which files exist.
   */
  refresh(edited?: string[]): void {
    if (!edited) this.resolutions = new Resolutions(this.project.root)
    this.project.refresh(edited)
  }

  /**
   * Compiles and checks a module. That is repeated until the bundler resolves each import that the
   * outcome depends on to the same file as the compiler did.
   */
  async transform(module: BundlerModule, resolve: Resolve): Promise<TransformOutcome> {
    const resolutions = new Resolutions(this.project.root)
    if (!module.isBlock) await this.joinBatch(module)
    for (;;) {
      if (this.project.check) await this.project.store.ready()
      const outcome = this.outcomeOf(module)
      if (!(await this.isCurrent(outcome, resolve, resolutions))) continue
      if (outcome.compiled && !module.isBlock) this.project.release(this.fileOf(module))
      return outcome
    }
  }

  /** Waits for the modules that the bundler hands over in the same turn, and compiles them ahead. */
  private async joinBatch(module: BundlerModule): Promise<void> {
    const { project, waiting } = this
    waiting.add(module)
    if (project.check) await project.store.ready()
    await setImmediate()
    if (!waiting.has(module)) return
    // Modules get here in the order that they came, so this one is the oldest.
    const batch = [...waiting].slice(0, BATCH_SIZE)
    for (const each of batch) waiting.delete(each)
    this.compileAhead(batch)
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
    if (last) return last.compiled
    const module = { file: path, code: readIfThere(path) ?? '', isBlock: true }
    return this.outcomeOf(module).compiled
  }

  /** Whether an outcome's inputs are unchanged, after the bundler has confirmed its imports. */
  async isCurrent(
    outcome: CachedOutcome,
    resolve: Resolve,
    resolutions: Resolutions = new Resolutions(this.project.root),
  ): Promise<boolean> {
    if (restsOnStore(outcome.inputs)) await this.confirmStore(resolve)
    await this.confirm(this.importsBehind(outcome), resolve, resolutions)
    return this.project.graph.tracker.isCurrent(outcome.inputs)
  }

  /**
   * Returns the imports that the bundler must confirm for an outcome. If that has neither code nor
   * diagnostics, an import that led to a file is trusted.
   */
  importsBehind({ inputs, compiled, diagnostics }: CachedOutcome): Resolution[] {
    return this.importsIn(inputs, !compiled && !diagnostics.length)
  }

  /** Returns the imports that the bundler must confirm for the store. */
  get importsOfStore(): Resolution[] {
    return this.importsIn(this.project.store.inputs, false)
  }

  /** A text that changes whenever `importsOfStore` may have. */
  get storeState(): string {
    return `${this.project.graph.tracker.revision} ${this.project.store.inputs.size}`
  }

  /** Makes the project resolve these imports as the bundler does. */
  correct(corrections: Resolution[]): void {
    const { graph, store } = this.project
    for (const each of corrections) graph.resolver.correct(each)
    store.refresh([], corrections)
  }

  private importsIn(inputs: Inputs, trustsFiles: boolean): Resolution[] {
    const { resolver } = this.project.graph
    return askedIn(inputs, 'import').flatMap(([[request, importer]]) => {
      const file = resolver.file(request, importer)
      // Packages aren't asked about, because that may start Vite's dependency optimizer. If the
      // import is really a project file, the only cost is that the child is bound at run time.
      const isSettled = file ? trustsFiles : resolver.isPackage(request, importer)
      return isSettled && !resolver.isCorrected(request, importer)
        ? []
        : { request, importer, file }
    })
  }

  /** Asks the bundler about `imports`, and returns true if none had to be corrected. */
  private async confirm(
    imports: Resolution[],
    resolve: Resolve,
    resolutions: Resolutions,
  ): Promise<boolean> {
    const corrections = await resolutions.correctionsFor(imports, resolve)
    if (corrections.length) this.correct(corrections)
    return !corrections.length
  }

  /**
   * Reads the store, and repeats that until the bundler agrees with how its files' imports
   * resolved.
   */
  private async confirmStore(resolve: Resolve): Promise<void> {
    const { store } = this.project
    do {
      await store.ready()
      // This getter takes the thread's answer, which fills in `store.inputs`.
      void store.reading
      const state = this.storeState
      if (this.storeConfirmation?.state !== state)
        this.storeConfirmation = {
          state,
          isRight: this.confirm(this.importsOfStore, resolve, this.resolutions),
        }
    } while (!(await this.storeConfirmation.isRight))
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

  /** The result is cached on the file, because `outputOf` may need it for each of its blocks. */
  private compile(file: KnownFile): Compilation {
    return file.remember(this, () => compile(this.project, file, this.target))
  }

  /** Does most of the work of `outcomeOf` for a batch of modules, which is faster than one by one. */
  compileAhead(modules: BundlerModule[]): void {
    const { project, target } = this
    const files = modules
      .filter(({ file, part }) => !part && project.includes(file))
      .map((module) => this.fileOf(module))
    runAhead(files, [
      (file) => needsWork(project, file),
      ...PARSING,
      (file) => likelihoodFor(project, file, target) !== 'no' && project.boundTagsIn(file),
      (file) => analyzeFor(project, file, target),
      (file) => this.compile(file),
    ])
  }

  /** Compiles and checks a module, without confirming its imports. */
  outcomeOf(module: BundlerModule): TransformOutcome {
    const { project } = this
    const last = module.isBlock && this.components.get(module.file)
    // A block of a component with an error has to fail too, so it is compiled again.
    const isReusable =
      last && last.code === module.code && (last.compiled || !last.diagnostics.length)
    if (isReusable && project.graph.tracker.isCurrent(last.inputs))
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
