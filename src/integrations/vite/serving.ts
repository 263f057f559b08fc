// The runner for one environment of a dev server. It keeps each module's outcome, to work out which
// modules a file change affects.
import { isFile, isInside, isInstalled, readIfThere, toSlashes } from '../../project/files'
import { askedIn, fingerprintOf } from '../../project/files/inputs'
import { filesIn } from '../../project/project'
import type { Build } from '../bundlers/build'
import { resolverOf } from '../bundlers/hooks'
import type { RollupContext, Runner } from '../bundlers/hooks'
import { LocalRunner } from '../bundlers/local-runner'
import type { Resolve } from '../bundlers/resolutions'
import { mayNeedWork } from '../request'
import type { BundlerModule } from '../request'
import { needsWork } from '../transform'
import type { TransformOutcome } from '../transform'

/** What a runner needs from the dev servers. */
interface ServerLink {
  watch(file: string): void
  removeRunner(runner: ServingRunner): void
}

interface Served {
  module: BundlerModule
  resolve: Resolve
  outcome: TransformOutcome
}

/**
 * A fingerprint that changes when a module has to be served again. It includes the resolved
 * imports, because Vite writes those paths into the module.
 */
const outcomeFingerprintOf = ({ compiled, diagnostics, inputs }: TransformOutcome): string =>
  fingerprintOf([compiled?.code, diagnostics, compiled && askedIn(inputs, 'import')])

export class ServingRunner extends LocalRunner implements Runner {
  readonly isServing = true
  readonly needsMaps = true
  private readonly served = new Map<string, Served>()
  private readonly watched = new Set<string>()

  /** `isWatching` is false if the server's watcher is turned off. */
  constructor(
    build: Build,
    private readonly servers: ServerLink,
    private readonly isWatching: boolean,
  ) {
    super(build)
  }

  transform(module: BundlerModule, context: RollupContext): Promise<TransformOutcome> {
    return this.serve(module, resolverOf(context))
  }

  /** Whether a module is compiled or checked, and so depends on other files. */
  handles(module: BundlerModule): boolean {
    const { build } = this
    return mayNeedWork(build.project, module) && needsWork(build.project, build.fileOf(module))
  }

  private async serve(module: BundlerModule, resolve: Resolve): Promise<TransformOutcome> {
    const { project } = this.build
    if (!this.isWatching) project.poll(module.file)
    const outcome = await this.build.transform(module, resolve)
    this.served.set(module.file, { module, resolve, outcome })
    for (const file of project.filesUnder(outcome.inputs)) {
      if (this.watched.has(file)) continue
      this.watched.add(file)
      const isOutside = !isInside(project.root, file) && !isInstalled(file) && isFile(file)
      if (isOutside && this.isWatching) this.servers.watch(file)
    }
    return outcome
  }

  close(): void {
    this.build.project.store.close()
    this.servers.removeRunner(this)
  }

  /** Returns the code that `file` was last compiled to. */
  codeOf(file: string): string | undefined {
    return this.served.get(file)?.outcome.compiled?.code
  }

  /**
   * Handles a change of `file`, and compiles the affected modules again. Returns a map from each
   * module whose outcome has changed to the files that it depends on.
   */
  async update(file: string, isEdit: boolean): Promise<Map<string, string[]>> {
    const { build } = this
    const stale = new Map<string, string[]>()
    // The hot update will need the edited file's output, so it is compiled while the store's thread
    // is busy refreshing.
    build.refresh(isEdit ? [file] : undefined, () => {
      if (this.codeOf(file)) build.tryCompile(readIfThere(file) ?? '', file)
    })
    for (const [path, { module, resolve, outcome }] of [...this.served]) {
      if (path === file) continue
      // The bundler's resolutions change only when files are added or deleted.
      const isCurrent = isEdit
        ? build.project.graph.tracker.isCurrent(outcome.inputs)
        : await build.isCurrent(outcome, resolve)
      if (isCurrent) continue
      const next = await this.serve(module, resolve)
      if (outcomeFingerprintOf(next) !== outcomeFingerprintOf(outcome))
        stale.set(path, filesIn(next.inputs))
    }
    // Vite would update the edited file last. If it is the parent of a stale child, it has to go
    // first.
    const children = filesIn(this.served.get(file)?.outcome.inputs ?? new Map())
    if (children.some((child) => stale.has(toSlashes(child)))) stale.set(file, children)
    return stale
  }
}
