// Keeps a dev server's latest result for each file, in the worker.
import { isFile, isInside, isInstalled } from '../../../project/files'
import type { Inputs } from '../../../project/files/inputs'
import { filesIn, restsOnStore } from '../../../project/project'
import type { Build } from '../../bundlers/build'
import type { BundlerModule } from '../../request'
import type { CachedResult } from './cache'
import type { FileResult } from './protocol'

export class ServedResults {
  private readonly latest = new Map<string, { module: BundlerModule; result: CachedResult }>()
  /** The store's files outside the root, and the store's state when they were listed. */
  private outside = { files: [] as string[], state: '' }

  constructor(private readonly build: Build) {}

  /** Returns the latest result if it is for the same text. Its inputs may have changed since. */
  get({ file, code, part }: BundlerModule): CachedResult | undefined {
    const last = this.latest.get(file)
    return last?.module.code === code && !last.module.part === !part ? last.result : undefined
  }

  set(module: BundlerModule, result: CachedResult): void {
    this.latest.set(module.file, { module, result })
  }

  /** The files whose latest result has an input that has changed. */
  get stale(): string[] {
    const { tracker } = this.build.project.graph
    return [...this.latest].flatMap(([file, { result }]) =>
      tracker.isCurrent(result.inputs) ? [] : file,
    )
  }

  filesBehind(inputs: Inputs): Pick<FileResult, 'files' | 'outsideFiles'> {
    const { project, storeState } = this.build
    const isOutside = (file: string): boolean =>
      !isInside(project.root, file) && !isInstalled(file) && isFile(file)
    if (this.outside.state !== storeState)
      this.outside = { files: filesIn(project.store.inputs).filter(isOutside), state: storeState }
    const files = filesIn(inputs)
    const ofStore = restsOnStore(inputs) ? this.outside.files : []
    return { files, outsideFiles: [...files.filter(isOutside), ...ofStore] }
  }
}
