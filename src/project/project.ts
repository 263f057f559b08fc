import { resolve } from 'node:path'
import { UseAnalyzer } from '../check'
import { Children } from '../children'
import type { Target, VueVersion } from '../compiler/context'
import { realPathOf } from '../files'
import type { ResolveSettings } from '../files/aliases'
import { ModuleGraph } from '../files/graph'
import { askedIn } from '../files/inputs'
import type { Inputs } from '../files/inputs'
import type { KnownFiles } from '../files/known'
import { loadPug } from '../files/peers'
import type { Channel } from '../shape/protocol'
import { StoreReader } from '../shape/reader'
import { Thread } from '../shape/thread'
import { createFileFilter } from './filter'
import type { Options } from './options'
import { detectVersion } from './versions'

/** What a tool knows of a project, beside the plugin's options. */
export interface Setting {
  root: string
  resolve?: ResolveSettings
  delimiters?: [string, string]
  /** Where to look for the store before looking in all of `root`. */
  searchFirst?: string
}

/** All that another thread or process needs to open the same project. */
export interface Job {
  options: Options
  setting: Setting
  target?: Pick<Target, 'hasOldParser' | 'keepsLines'>
}

const FILES_WITHOUT_PAUSE = 50
const PAUSE_MS_PER_FILE = 1

/** What is known of one project. compile.ts and check.ts do the work. */
export class Project {
  readonly job: Job
  readonly root: string
  readonly version: VueVersion
  readonly check: NonNullable<Options['check']>
  readonly includes: (file: string) => boolean
  readonly graph: ModuleGraph
  readonly files: KnownFiles
  readonly store: StoreReader
  readonly children: Children
  readonly uses: UseAnalyzer
  private nextFullLook = 0

  constructor(
    readonly options: Options,
    setting: Setting,
    channel?: Channel,
  ) {
    const root = resolve(setting.root, options.root ?? '')
    const delimiters = options.delimiters ?? setting.delimiters
    this.job = { options, setting }
    this.root = realPathOf(root)
    this.version = options.version ?? detectVersion(root)
    this.check = options.check ?? 'warn'
    this.includes = createFileFilter(options, root)
    this.graph = new ModuleGraph(this.root, setting.resolve, { delimiters, loadPug })
    this.files = this.graph.files
    this.store = new StoreReader(this.graph, channel ?? new Thread().open(this.job))
    this.children = new Children(this.graph)
    this.uses = new UseAnalyzer(this)
  }

  /** After edits of those files, or without them after any change at all. */
  refresh(edited?: string[]): void {
    this.graph.refresh(edited)
    this.store.refresh(edited)
  }

  /** For a tool that outlives edits and doesn't tell of them, before each piece of work. */
  poll(file: string): void {
    const { graph, store } = this
    const isFull = this.isDueForFullLook(() => (store.inputs.size ? store.links.fileCount : 0))
    graph.refresh()
    store.refresh(isFull ? undefined : [resolve(file), ...filesIn(store.inputs)])
  }

  /** In a large project, looking at every file for each piece of work would take too long. */
  isDueForFullLook(countFiles: () => number): boolean {
    if (Date.now() < this.nextFullLook) return false
    const count = countFiles()
    if (count > FILES_WITHOUT_PAUSE) this.nextFullLook = Date.now() + count * PAUSE_MS_PER_FILE
    return true
  }

  /** The files whose edits may change a result, with those of the store if it rests on that. */
  filesUnder(inputs: Inputs): string[] {
    return [...filesIn(inputs), ...(restsOnStore(inputs) ? filesIn(this.store.inputs) : [])]
  }
}

export const filesIn = (inputs: Inputs): string[] => askedIn(inputs, 'text').map(([[path]]) => path)

export const restsOnStore = (inputs: Inputs): boolean => askedIn(inputs, 'store').length > 0
