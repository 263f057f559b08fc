import { resolve } from 'node:path'
import { Children } from './children'
import { findBoundTags } from '../compiler/analyze/template'
import type { TagContext } from '../compiler/analyze/template'
import type { BoundTag } from '../compiler/analyze/types'
import { UNREAD_STORE } from '../compiler/context'
import { mayUseSyntax } from '../compiler/text-tests'
import type { StoreKnowledge, OutputTarget, VueVersion } from '../compiler/context'
import { realPathOf } from './files'
import type { ResolveSettings } from './files/aliases'
import { ModuleGraph } from './files/graph'
import { askedIn, fingerprintOf } from './files/inputs'
import type { Inputs } from './files/inputs'
import type { KnownFile, KnownFiles } from './files/known'
import { loadPug } from './files/peers'
import type { Channel } from './store/protocol'
import { StoreReader } from './store/reader'
import { Thread } from './store/thread'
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
  /** For a command, the files that the build compiles, as its config says. */
  built?: Pick<Options, 'include' | 'exclude'>
  /** Whether binders are compiled without a reading of the store, other than for a config. */
  ignoresStore?: boolean
}

/** All that another thread or process needs to open the same project. */
export interface Job {
  options: Options
  setting: Setting
  target?: Pick<OutputTarget, 'hasOldParser' | 'keepsLines'>
}

const FILES_WITHOUT_PAUSE = 50
const PAUSE_MS_PER_FILE = 1

/** What is known of one project. The compiler and the tools take it as their input. */
export class Project {
  readonly job: Job
  readonly root: string
  readonly version: VueVersion
  readonly check: NonNullable<Options['check']>
  readonly includes: (file: string) => boolean
  readonly graph: ModuleGraph
  readonly files: KnownFiles
  readonly store: StoreReader
  private readonly storeKnowledge: StoreKnowledge
  readonly children: Children
  private nextFullLook = 0
  private polledAt = 0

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
    const configAt = this.store.configAt.bind(this.store)
    this.storeKnowledge = setting.ignoresStore ? { ...UNREAD_STORE, configAt } : this.store
    this.children = new Children(this.graph, {
      version: this.version,
      compiles: setting.built ? createFileFilter(setting.built, root) : this.includes,
      boundTagsIn: (file) => this.boundTagsIn(file),
    })
  }

  /** All that reading a file's binders needs. */
  contextOf(file: KnownFile): TagContext {
    const { resolver, files } = this.graph
    const importer = resolve(file.source.file)
    function readSrc(request: string): string | undefined {
      // To Vue, `src` is relative with or without a dot.
      const path = resolver.file(request, importer) ?? resolver.file(`./${request}`, importer)
      return path && files.textOf(path)
    }
    return { version: this.version, store: this.storeKnowledge, readSrc }
  }

  /** A parent's tags are read once, for its children's props and for its own output. Throws an `AsrError`. */
  boundTagsIn(file: KnownFile): BoundTag[] {
    if (!mayUseSyntax(file.source.text)) return []
    return file.remember(findBoundTags, () => findBoundTags(file.parsed, this.contextOf(file)))
  }

  /** After a file is compiled. A parent's trees aren't asked for again, and the longer they live the more collecting them costs. */
  release({ source }: KnownFile): void {
    if (mayUseSyntax(source.text)) this.files.release(source.file)
  }

  /** After edits of those files, or without them after any change at all. */
  refresh(edited?: string[], meanwhile?: () => void): void {
    this.graph.tracker.trustsWide = false
    this.graph.refresh(edited)
    this.store.refresh(edited, [], meanwhile)
  }

  /**
   * Looks for changes on disk, for a tool that outlives edits and doesn't report them. Call it before
   * each piece of work. A large project is polled at most once in `minIntervalMs`.
   */
  poll(file: string, minIntervalMs: number = 0): void {
    const { graph, store } = this
    if (Date.now() < Math.min(this.polledAt + minIntervalMs, this.nextFullLook)) return
    this.polledAt = Date.now()
    const count = (): number =>
      Math.max(store.inputs.size ? store.links.fileCount : 0, this.children.parents.mentions.count)
    const isFull = this.isDueForFullLook(count)
    // A parent's edit bears on its children, so what is known of all the files is checked after one.
    const text = graph.files.textOf(file)
    graph.refresh()
    graph.tracker.trustsWide = !isFull && text === graph.files.textOf(file)
    // To name a manifest that is as it was would have the thread look at every file.
    const edited = askedIn(store.inputs, 'text').flatMap(([[path], fingerprint]) =>
      fingerprintOf(graph.files.textOf(path)) === fingerprint ? [] : path,
    )
    store.refresh(isFull ? undefined : [resolve(file), ...edited])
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
