// Finds the uses of a component across the whole project.
import { getOrInsert } from '../../collections'
import type { BoundTag } from '../../compiler/analyze/types'
import type { VueVersion } from '../../compiler/context'
import type { ParsedFile } from '../../syntax/file'
import { isComponentFile } from '../files'
import { BATCH_SIZE, PARSING, runAhead } from '../files/batches'
import { fromTree } from '../files/graph'
import type { ModuleGraph } from '../files/graph'
import type { KnownFile } from '../files/known'
import type { Registration } from './follow'
import { globalNamesIn, MAY_HAVE_GLOBAL_NAMES } from './global-names'
import type { GlobalNames } from './global-names'
import { locateComponent, locateRegistered } from './locate'
import { Mentions } from './mentions'
import { otherUseIn } from './other-uses'
import type { OtherUse } from './other-uses'
import { MAY_REGISTER_COMPONENT, registrationsIn } from './registrations'
import type { Registered } from './registrations'
import { tagUsesIn } from './tag-uses'
import type { TagUse } from './tag-uses'

/**
 * How many parsed parents are kept until they are compiled. ASTs are large and the worker's memory
 * is limited, so further parents are parsed a second time instead.
 */
const KEPT_PARENTS = 500

export interface ParentReader {
  version: VueVersion
  /** Returns the file's tags that have binders. Throws an `AsrError` for an invalid binder. */
  boundTagsIn(file: KnownFile): BoundTag[]
}

/**
 * The answers here depend only on the files, and never on the bundler's corrections of imports.
 * Those arrive during a build, so using them could give a parent and its child different answers.
 */
export class Parents {
  readonly mentions: Mentions
  /** Looks up a global component by its name in Pascal case. */
  readonly registered: (tag: string) => Registration | undefined
  /** Returns the global names of all the project's files together. */
  readonly globalNames: () => GlobalNames
  /** Returns the components with binders whose text mentions the child. */
  readonly possibleOf: (child: string) => string[]
  /** Returns the child's tags that have binders. */
  readonly boundUsesOf: (child: string) => TagUse[]
  /** Returns all of the child's tags, with or without binders. */
  readonly usesOf: (child: string) => TagUse[]
  /** Returns the child's uses outside templates. */
  readonly otherUsesOf: (child: string) => OtherUse[]
  /** Returns a parent's component tags that have binders, or all of them if `withUnbound` is set. */
  readonly tagsIn: (parent: string, withUnbound: boolean) => TagUse[]
  /** Returns the global components that one file registers. */
  private readonly registeredIn: (path: string) => Registered[]
  /** Returns all global components by name. A name that is registered twice maps to undefined. */
  private readonly registry: () => Map<string, Registration | undefined>
  /** Returns each global component's name with its file. */
  private readonly globalTags: () => [tag: string, file: string | undefined][]
  /** Returns the global names in one file, or undefined if it doesn't parse. */
  private readonly globalNamesIn: (path: string) => GlobalNames | undefined
  /** Returns the files whose text mentions the child, by its file name or by a global name. */
  private readonly mentioning: (child: string) => string[]
  /** The parents that `parseAhead` has been given before. */
  private readonly seen = new Set<string>()

  constructor(
    private readonly graph: ModuleGraph,
    private readonly reader: ParentReader,
  ) {
    const { tracker } = graph
    this.mentions = new Mentions(graph)

    this.registeredIn = tracker.derive('registeredIn', this.findRegistrations.bind(this))
    this.registry = tracker.deriveWide('registry', this.buildRegistry.bind(this))
    this.registered = tracker.derive('registered', (tag: string) => this.registry().get(tag))
    this.globalTags = tracker.deriveWide('globalTags', this.locateGlobalTags.bind(this))

    this.globalNamesIn = tracker.derive('globalNamesIn', this.findGlobalNames.bind(this))
    this.globalNames = tracker.deriveWide('globalNames', this.mergeGlobalNames.bind(this))

    this.tagsIn = tracker.derive('tagsIn', this.findTags.bind(this))
    this.mentioning = tracker.deriveWide('mentioning', this.findMentioning.bind(this))
    this.possibleOf = tracker.deriveWide('possibleParents', this.findPossibleParents.bind(this))
    this.boundUsesOf = tracker.deriveWide('boundUses', this.findBoundUses.bind(this))
    this.usesOf = tracker.deriveWide('uses', this.findUses.bind(this))
    this.otherUsesOf = tracker.deriveWide('otherUses', this.findOtherUses.bind(this))
  }

  /** Maps each component to whether a file with binders mentions it, so that it may gain props. */
  get components(): Map<string, boolean> {
    const components = this.mentions.files().filter(isComponentFile)
    return new Map(components.map((path) => [path, this.possibleOf(path).length > 0]))
  }

  /**
   * Returns the attributes that a tag may pass to its child, including those that fall through from
   * the tags of its parent.
   */
  attributesOf(use: TagUse, seen: Set<string> = new Set()): string[] {
    if (!use.inheritsAttributes || seen.has(use.parent)) return use.attributes
    seen.add(use.parent)
    const inherited = this.usesOf(use.parent).flatMap((outer) => [
      ...this.attributesOf(outer, seen),
      ...outer.names.filter(({ isProp }) => isProp).map(({ name }) => name),
    ])
    return [...use.attributes, ...inherited]
  }

  private findRegistrations(path: string): Registered[] {
    return this.graph.read(path, (file) => registrationsIn(this.graph, file)) ?? []
  }

  private buildRegistry(): Map<string, Registration | undefined> {
    const registry = new Map<string, Registration | undefined>()
    const files = this.mentions.search(MAY_REGISTER_COMPONENT)
    for (const [tag, component] of files.flatMap(this.registeredIn))
      registry.set(tag, registry.has(tag) ? undefined : component)
    return registry
  }

  private locateGlobalTags(): [tag: string, file: string | undefined][] {
    return Array.from(this.registry(), ([tag, registration]) => [
      tag,
      registration && locateRegistered(registration, this.graph),
    ])
  }

  private findGlobalNames(path: string): GlobalNames | undefined {
    return this.graph.read(path, (file) => globalNamesIn(this.graph, file))
  }

  private mergeGlobalNames(): GlobalNames {
    const all = this.mentions.search(MAY_HAVE_GLOBAL_NAMES).map((path) => this.globalNamesIn(path))
    return {
      given: all.flatMap((each) => each?.given ?? []),
      reached: all.flatMap((each) => each?.reached ?? []),
      isOpen: all.some((each) => each?.isOpen ?? true),
    }
  }

  private findTags(path: string, withUnbound: boolean): TagUse[] {
    const { graph, reader } = this
    const { files } = graph
    const parent = files.onDisk(path)
    if (!parent) return []
    // Keep the parsed file, because compiling this parent will need the same tags.
    if (!withUnbound && files.keptCount < KEPT_PARENTS) files.keep(parent)
    const children = new Map<string, string | undefined>()
    const locate = (tag: string): string | undefined =>
      getOrInsert(children, tag, () => locateComponent(parent, tag, graph, this.registered))
    const { version } = reader
    const find = (file: ParsedFile): TagUse[] =>
      tagUsesIn(file, { version, bound: reader.boundTagsIn(parent), locate, withUnbound })
    return fromTree(parent, find) ?? []
  }

  private findMentioning(child: string): string[] {
    const tags = this.globalTags()
      .filter(([, file]) => file === child)
      .map(([tag]) => tag)
    return this.mentions.of(child, tags)
  }

  private findPossibleParents(child: string): string[] {
    const withBinders = this.mentions.componentsWithBinders()
    return withBinders.size ? this.mentioning(child).filter((path) => withBinders.has(path)) : []
  }

  private findBoundUses(child: string): TagUse[] {
    return this.usesAmong(this.possibleOf(child), child, false)
  }

  private findUses(child: string): TagUse[] {
    return this.usesAmong(this.mentioning(child).filter(isComponentFile), child, true)
  }

  private usesAmong(parents: string[], child: string, withUnbound: boolean): TagUse[] {
    const uses: TagUse[][] = []
    for (let start = 0; start < parents.length; start += BATCH_SIZE) {
      const batch = parents.slice(start, start + BATCH_SIZE)
      this.parseAhead(batch)
      for (const path of batch) uses.push(this.tagsIn(path, withUnbound))
    }
    return uses.flat().filter((use) => use.child === child)
  }

  /** Parses the parents that have never been read. The others' tags are likely to be cached. */
  private parseAhead(parents: string[]): void {
    const { graph, reader, seen } = this
    const unread = parents.filter((path) => !seen.has(path))
    for (const path of unread) seen.add(path)
    // The caller depends only on the parents' tags, and not on their whole text.
    graph.tracker.track(undefined, () =>
      runAhead(
        unread.flatMap((path) => graph.files.onDisk(path) ?? []),
        [...PARSING, reader.boundTagsIn],
      ),
    )
  }

  private findOtherUses(child: string): OtherUse[] {
    return this.mentioning(child).flatMap(
      (path) => this.graph.read(path, (file) => otherUseIn(file, child)) ?? [],
    )
  }
}
