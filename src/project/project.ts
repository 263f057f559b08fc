import { resolve } from 'node:path'
import { findBoundTags } from '../compiler/analyze/template'
import type { TagContext } from '../compiler/analyze/template'
import type { BoundTag } from '../compiler/analyze/types'
import { UNREAD_STORE } from '../compiler/context'
import type { StoreKnowledge } from '../compiler/context'
import { mayUseSyntax } from '../compiler/text-tests'
import { Children } from './children'
import { ProjectConfig } from './config'
import type { Setting } from './config'
import { ModuleGraph } from './files/graph'
import { askedIn, fingerprintOf } from './files/inputs'
import type { Inputs } from './files/inputs'
import type { KnownFile, KnownFiles } from './files/known'
import { createFileFilter } from './filter'
import type { Options } from './options'
import { createStoreThread } from './store/protocol'
import type { Channel } from './store/protocol'
import { StoreReader } from './store/reader'

/** A project with more files than this pauses between full scans. See `isDueForFullLook`. */
const FILES_WITHOUT_PAUSE = 50
const PAUSE_MS_PER_FILE = 1

/**
 * One user project: its options, files, stores and child components. The compiler and the tools
 * take this as their input.
 */
export class Project extends ProjectConfig {
  readonly graph: ModuleGraph
  readonly files: KnownFiles
  readonly store: StoreReader
  private readonly storeKnowledge: StoreKnowledge
  readonly children: Children
  /** The earliest time at which `poll` may scan the whole project again. */
  private nextFullLook = 0
  private polledAt = 0

  constructor(options: Options, setting: Setting, channel?: Channel) {
    super(options, setting)
    this.graph = new ModuleGraph(this.root, setting.resolve, this.templateSettings)
    this.files = this.graph.files
    this.store = new StoreReader(this.graph, channel ?? createStoreThread().open(this.job))
    const configAt = this.store.configAt.bind(this.store)
    this.storeKnowledge = setting.ignoresStore ? { ...UNREAD_STORE, configAt } : this.store
    this.children = new Children(this.graph, {
      version: this.version,
      compiles: setting.built ? createFileFilter(setting.built, this.givenRoot) : this.includes,
      boundTagsIn: (file) => this.boundTagsIn(file),
    })
  }

  /** Returns the context that is needed to analyze the binders of `file`. */
  contextOf(file: KnownFile): TagContext {
    const { resolver, files } = this.graph
    const importer = resolve(file.source.file)
    function readSrc(request: string): string | undefined {
      // Vue accepts a relative `src` with or without a leading `./`.
      const path = resolver.file(request, importer) ?? resolver.file(`./${request}`, importer)
      return path && files.textOf(path)
    }
    return { version: this.version, store: this.storeKnowledge, readSrc }
  }

  /**
   * Returns the file's tags that have binders. The result is cached, because both the file's own
   * output and its children's props need it. Throws an `AsrError` for an invalid binder.
   */
  boundTagsIn(file: KnownFile): BoundTag[] {
    if (!mayUseSyntax(file.source.text)) return []
    return file.remember(findBoundTags, () => findBoundTags(file.parsed, this.contextOf(file)))
  }

  /**
   * Frees the ASTs of a parent that has been compiled. They won't be needed again, and long-lived
   * objects are more expensive to garbage-collect.
   */
  release({ source }: KnownFile): void {
    if (mayUseSyntax(source.text)) this.files.release(source.file)
  }

  /**
   * Invalidates cached results after the `edited` files have changed. Without that list, any file
   * may have been edited, added or removed.
   */
  refresh(edited?: string[]): void {
    this.graph.tracker.trustsWide = false
    this.graph.refresh(edited)
    this.store.refresh(edited)
  }

  /**
   * Checks the disk for changes, for a long-running tool that doesn't report edits. Call it before
   * working on `file`. A large project is polled at most once in `minIntervalMs`.
   */
  poll(file: string, minIntervalMs: number = 0): void {
    const { graph, store } = this
    if (Date.now() < Math.min(this.polledAt + minIntervalMs, this.nextFullLook)) return
    this.polledAt = Date.now()
    const count = (): number =>
      Math.max(store.inputs.size ? store.links.fileCount : 0, this.children.parents.mentions.count)
    const isFull = this.isDueForFullLook(count)
    // Editing a parent can change its children's props, so project-wide answers are rechecked
    // whenever this file has changed, and otherwise only in a full scan.
    const text = graph.files.textOf(file)
    graph.refresh()
    graph.tracker.trustsWide = !isFull && text === graph.files.textOf(file)
    // Report only the files that really changed. Listing an unchanged package.json would make the
    // worker recheck every file.
    const edited = askedIn(store.inputs, 'text')
      .filter(([[path], fingerprint]) => fingerprintOf(graph.files.textOf(path)) !== fingerprint)
      .map(([[path]]) => path)
    store.refresh(isFull ? undefined : [resolve(file), ...edited])
  }

  /**
   * Returns whether it is time to scan every file for changes, and if so schedules the next scan.
   * Scanning a large project on every call would be too slow, so the pause grows with its size.
   */
  isDueForFullLook(countFiles: () => number): boolean {
    if (Date.now() < this.nextFullLook) return false
    const count = countFiles()
    if (count > FILES_WITHOUT_PAUSE) this.nextFullLook = Date.now() + count * PAUSE_MS_PER_FILE
    return true
  }

  /**
   * Returns the files that a result depends on, including the store's files if it used the store.
   */
  filesUnder(inputs: Inputs): string[] {
    return [...filesIn(inputs), ...(restsOnStore(inputs) ? filesIn(this.store.inputs) : [])]
  }
}

/** Returns the files whose text is directly among a result's inputs. */
export const filesIn = (inputs: Inputs): string[] => askedIn(inputs, 'text').map(([[path]]) => path)

/** Whether a result depends on an answer from the store's worker. */
export const restsOnStore = (inputs: Inputs): boolean => askedIn(inputs, 'store').length > 0
