import { dirname } from 'node:path'
import { isComponentFile } from '../../project/children/mentions'
import type { Compiled } from '../../compiler'
import type { OutputTarget } from '../../compiler/context'
import { mayUseSyntax } from '../../compiler/text-tests'
import { isInside, isInstalled, readIfThere } from '../../project/files'
import type { KnownFile } from '../../project/files/known'
import { installedVersion } from '../../project/files/packages'
import { compile } from '../../project/compile'
import type { Compilation } from '../../project/compile'
import { Project, restsOnStore } from '../../project/project'
import type { Job } from '../../project/project'
import { installedTarget, outcomeOf } from '../transform'
import type { TransformOutcome } from '../transform'
import { PACKAGE_NAME } from '../../project/versions'
import type { Request } from '../request'
import { findUncompiled } from '../uncompiled'
import { Resolutions } from './resolutions'
import type { Resolve } from './resolutions'

/** What compiled code imports, and the companions. */
export const INJECTED = /^(vuex$|pinia$|unplugin-vuex-asr\/(runtime|store$))/

/** The entries that an app imports itself, and their builds for Vue 2.6. */
const FOR_VUE_2_6 = new Map([
  ['unplugin-vuex-asr/runtime/vue2', 'unplugin-vuex-asr/runtime/vue2.6'],
  ['unplugin-vuex-asr/store', 'unplugin-vuex-asr/store/vue2.6'],
])

const LEFT_OUT = "The plugin's include and exclude options leave this file out. Add it to include."

/** What a bundler asks to have transformed. */
export interface BundlerModule extends Request {
  code: string
}

/** One bundler's project. */
export class Build {
  readonly project: Project
  private readonly target: OutputTarget
  /** The bundler's answers that all modules share. They hold until files come or go. */
  resolutions: Resolutions
  private readonly components = new Map<string, TransformOutcome & { code: string }>()
  private storeConfirmation: { state: string; isRight: Promise<boolean> } | undefined

  constructor(readonly job: Job) {
    const { options, setting, target } = job
    this.project = new Project(options, {
      ...setting,
      resolve: { ...setting.resolve, isConfirmed: true },
    })
    this.target = { ...installedTarget(this.project), ...target }
    this.resolutions = new Resolutions(this.project)
  }

  /** After edits of those files, or without them after any change at all. */
  refresh(edited?: string[], meanwhile?: () => void): void {
    if (!edited) this.resolutions = new Resolutions(this.project)
    this.project.refresh(edited, meanwhile)
  }

  /** Whether the build may have work on it. */
  takes({ code, file, isBlock }: BundlerModule): boolean {
    // Any component may be the child of another file's binder.
    const needsLook = isComponentFile(file) || (!!this.project.check && !isBlock)
    return (needsLook && this.project.includes(file)) || mayUseSyntax(code)
  }

  /** Compiles and checks a module, until the bundler agrees with each import that the outcome rests on. */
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

  /** Remembers what the bundler was given for a component, as it asks for each block afterwards. */
  keepForBlocks({ file, code, isBlock }: BundlerModule, outcome: TransformOutcome): void {
    if (isComponentFile(file) && !isBlock) this.components.set(file, { ...outcome, code })
  }

  /** The output that a component's blocks were cut from. A bundler's cache may have spared its transform. */
  outputOf(path: string): Compiled | undefined {
    const last = this.components.get(path)
    return last ? last.compiled : this.tryCompile(readIfThere(path) ?? '', path)
  }

  /** Whether an outcome's questions have the same answers, with the bundler's for its imports. */
  async isCurrent(
    { inputs, compiled, diagnostics }: Omit<TransformOutcome, 'compiled'> & { compiled?: unknown },
    resolve: Resolve,
    resolutions: Resolutions = new Resolutions(this.project),
  ): Promise<boolean> {
    if (restsOnStore(inputs)) await this.confirmStore(resolve)
    await resolutions.confirm(inputs, resolve, { onlyDoubtful: !compiled && !diagnostics.length })
    return this.project.graph.tracker.isCurrent(inputs)
  }

  /** Has the store read until the bundler agrees with each import of its files. */
  async confirmStore(resolve: Resolve): Promise<void> {
    const { store, graph } = this.project
    do {
      await store.ready()
      void store.reading
      const state = `${graph.tracker.revision} ${store.inputs.size}`
      if (this.storeConfirmation?.state !== state)
        this.storeConfirmation = { state, isRight: this.resolutions.confirm(store.inputs, resolve) }
    } while (!(await this.storeConfirmation.isRight))
  }

  /** The output for a file's text, if it compiles. Its transform reports what is wrong. */
  tryCompile(code: string, path: string): Compiled | undefined {
    try {
      return this.project.includes(path)
        ? this.compile(this.fileOf({ code, file: path })).compiled
        : undefined
    } catch {
      return undefined
    }
  }

  /** The request that serves the project's Vue, in the place of `request`. */
  entryFor(request: string): string {
    return (this.project.version === 2.6 && FOR_VUE_2_6.get(request)) || request
  }

  /** Whether a package that compiled code imports is to be taken from the project's root. */
  takesFromRoot(request: string, importer: string): boolean {
    const { graph, root } = this.project
    const [name] = request.split('/')
    // A workspace package's own copy of the runtime may have another Vue than the app renders with.
    const isOwn = name === PACKAGE_NAME && !isInstalled(importer) && !isInside(root, importer)
    return graph.tracker.track(
      new Map(),
      () => (isOwn || !installedVersion(name, dirname(importer))) && !!installedVersion(name, root),
    )
  }

  /** Whether a file with our syntax would get a second copy of Vue, whose `computed` the app's can't track. */
  hasOtherVue(file: string): boolean {
    const { graph, root } = this.project
    return graph.tracker.track(new Map(), () => {
      const [own, apps] = [dirname(file), root].map((folder) => installedVersion('vue', folder))
      return own !== apps && own?.[0] === apps?.[0] && mayUseSyntax(graph.textOf(file))
    })
  }

  fileOf({ file, code, part }: BundlerModule): KnownFile {
    return this.project.files.withText(file, code, part)
  }

  /** A hot update asks for the output before the transform does. */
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
    return { inputs: new Map(), diagnostics: module.isBlock ? [] : findUncompiled(file, LEFT_OUT) }
  }
}
