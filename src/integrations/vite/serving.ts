// One environment of a dev server. It keeps each module's outcome, to tell which ones a change affects.
import { isFile, isInside, isInstalled, readIfThere, toSlashes } from '../../project/files'
import { askedIn, fingerprintOf } from '../../project/files/inputs'
import { filesIn } from '../../project/project'
import type { TransformOutcome } from '../transform'
import type { Build, BundlerModule } from '../bundlers/build'
import type { Resolve } from '../bundlers/resolutions'
import type { Runner } from '../bundlers/rollup'

interface Served {
  module: BundlerModule
  resolve: Resolve
  outcome: TransformOutcome
}

/** With its imports, as Vite has put what they led to into the module. */
const summaryOf = ({ compiled, diagnostics, inputs }: TransformOutcome): string =>
  fingerprintOf([compiled?.code, diagnostics, compiled && askedIn(inputs, 'import')])

export class ServingRunner implements Runner {
  readonly isServing = true
  readonly needsMaps = true
  private readonly served = new Map<string, Served>()
  private readonly watched = new Set<string>()

  /** Without `watch`, the server has no watcher. */
  constructor(
    readonly build: Build,
    private readonly watch: ((file: string) => void) | undefined,
    private readonly onClose: () => void,
  ) {}

  async transform(module: BundlerModule, resolve: Resolve): Promise<TransformOutcome> {
    const { project } = this.build
    if (!this.watch) project.poll(module.file)
    const outcome = await this.build.transform(module, resolve)
    this.served.set(module.file, { module, resolve, outcome })
    for (const file of project.filesUnder(outcome.inputs)) {
      if (this.watched.has(file)) continue
      this.watched.add(file)
      if (!isInside(project.root, file) && !isInstalled(file) && isFile(file)) this.watch?.(file)
    }
    return outcome
  }

  close(): void {
    this.build.project.store.close()
    this.onClose()
  }

  /** What the file was last compiled to. */
  codeOf(file: string): string | undefined {
    return this.served.get(file)?.outcome.compiled?.code
  }

  /** By each module whose outcome a change of `file` has changed, the files that it rests on. */
  async update(file: string, isEdit: boolean): Promise<Map<string, string[]>> {
    const { build } = this
    const stale = new Map<string, string[]>()
    // The hot update will ask for the edited file's output, which is made while the store's thread is busy.
    build.refresh(isEdit ? [file] : undefined, () => {
      if (this.codeOf(file)) build.tryCompile(readIfThere(file) ?? '', file)
    })
    for (const [path, { module, resolve, outcome }] of [...this.served]) {
      if (path === file) continue
      // Only a file that comes or goes changes what the bundler's resolver says.
      const isCurrent = isEdit
        ? build.project.graph.tracker.isCurrent(outcome.inputs)
        : await build.isCurrent(outcome, resolve)
      if (isCurrent) continue
      const next = await this.transform(module, resolve)
      if (summaryOf(next) !== summaryOf(outcome)) stale.set(path, filesIn(next.inputs))
    }
    // Vite updates the edited file last, but a parent must go before the child whose props it changes.
    const children = filesIn(this.served.get(file)?.outcome.inputs ?? new Map())
    if (children.some((child) => stale.has(toSlashes(child)))) stale.set(file, children)
    return stale
  }
}
