// The uses of a component in the whole project.
import { getOrInsert } from '../../collections'
import type { BoundTag } from '../../compiler/analyze/types'
import type { VueVersion } from '../../compiler/context'
import { fromTree } from '../files/graph'
import type { ModuleGraph } from '../files/graph'
import type { KnownFile } from '../files/known'
import type { Registration } from './follow'
import { globalNamesIn, MAY_HAVE_GLOBAL_NAMES } from './global-names'
import type { GlobalNames } from './global-names'
import { locateComponent, locateRegistered } from './locate'
import { isComponentFile, Mentions } from './mentions'
import { otherUseIn } from './other-uses'
import type { OtherUse } from './other-uses'
import { MAY_REGISTER_COMPONENT, registrationsIn } from './registrations'
import { tagUsesIn } from './tag-uses'
import type { TagUse } from './tag-uses'

/** Trees are large, and the thread that compiles has a limit on its memory. Further parents are parsed twice. */
const KEPT_PARENTS = 500

export interface ParentReader {
  version: VueVersion
  /** Throws an `AsrError`. */
  boundTagsIn(file: KnownFile): BoundTag[]
}

/**
 * Every answer here follows from the files alone. The bundler's corrections of imports arrive while
 * a build runs, so an answer that used them could differ between a parent and its child.
 */
export class Parents {
  readonly mentions: Mentions
  /** The global component of that name, in Pascal case. */
  readonly registered: (tag: string) => Registration | undefined
  readonly globalNames: () => GlobalNames
  /** The components with binders that may have a tag for the child. */
  readonly possibleOf: (child: string) => string[]
  /** The tags with binders that stand for the child. */
  readonly boundUsesOf: (child: string) => TagUse[]
  /** All tags that stand for the child. */
  readonly usesOf: (child: string) => TagUse[]
  readonly otherUsesOf: (child: string) => OtherUse[]
  readonly tagsIn: (parent: string, withUnbound: boolean) => TagUse[]

  constructor(graph: ModuleGraph, reader: ParentReader) {
    const { tracker, files } = graph
    const mentions = (this.mentions = new Mentions(graph))

    const registeredIn = tracker.derive(
      'registeredIn',
      (path: string) => graph.read(path, (file) => registrationsIn(graph, file)) ?? [],
    )
    const registry = tracker.deriveWide('registry', () => {
      const found = new Map<string, Registration | undefined>()
      for (const [tag, component] of mentions.search(MAY_REGISTER_COMPONENT).flatMap(registeredIn))
        found.set(tag, found.has(tag) ? undefined : component)
      return found
    })
    this.registered = tracker.derive('registered', (tag: string) => registry().get(tag))
    const globalTags = tracker.deriveWide('globalTags', () =>
      Array.from(
        registry(),
        ([tag, each]) => [tag, each && locateRegistered(each, graph)] as const,
      ),
    )

    const namesIn = tracker.derive('globalNamesIn', (path: string) =>
      graph.read(path, (file) => globalNamesIn(graph, file)),
    )
    this.globalNames = tracker.deriveWide('globalNames', () => {
      const all = mentions.search(MAY_HAVE_GLOBAL_NAMES).map((path) => namesIn(path))
      return {
        given: all.flatMap((each) => each?.given ?? []),
        reached: all.flatMap((each) => each?.reached ?? []),
        isOpen: all.some((each) => each?.isOpen ?? true),
      }
    })

    this.tagsIn = tracker.derive('tagsIn', (path: string, withUnbound: boolean) => {
      const parent = files.onDisk(path)
      if (!parent) return []
      // Its own compilation will ask for the same tags.
      if (!withUnbound && files.keptCount < KEPT_PARENTS) files.keep(parent)
      const children = new Map<string, string | undefined>()
      const locate = (tag: string): string | undefined =>
        getOrInsert(children, tag, () => locateComponent(parent, tag, graph, this.registered))
      const { version } = reader
      const find = (): TagUse[] =>
        tagUsesIn(parent.parsed, {
          version,
          bound: reader.boundTagsIn(parent),
          locate,
          withUnbound,
        })
      return fromTree(parent, find) ?? []
    })

    const mentioning = tracker.deriveWide('mentioning', (child: string) => {
      const tags = globalTags().flatMap(([tag, file]) => (file === child ? tag : []))
      return mentions.of(child, tags)
    })
    this.possibleOf = tracker.deriveWide('possibleParents', (child: string) => {
      const withBinders = mentions.componentsWithBinders()
      return withBinders.size ? mentioning(child).filter((path) => withBinders.has(path)) : []
    })
    const among = (parents: string[], child: string, withUnbound: boolean): TagUse[] =>
      parents.flatMap((path) => this.tagsIn(path, withUnbound)).filter((use) => use.child === child)
    this.boundUsesOf = tracker.deriveWide('boundUses', (child: string) =>
      among(this.possibleOf(child), child, false),
    )
    this.usesOf = tracker.deriveWide('uses', (child: string) =>
      among(mentioning(child).filter(isComponentFile), child, true),
    )
    this.otherUsesOf = tracker.deriveWide('otherUses', (child: string) =>
      mentioning(child).flatMap(
        (path) => graph.read(path, (file) => otherUseIn(file, child)) ?? [],
      ),
    )
  }

  /** The components that a file with binders may have a tag for. */
  get possibleChildren(): Set<string> {
    const components = this.mentions.files().filter(isComponentFile)
    return new Set(components.filter((path) => this.possibleOf(path).length))
  }

  /** The attributes that a tag may give its child, with those that come through its parent. */
  attributesOf(use: TagUse, seen: Set<string> = new Set()): string[] {
    if (!use.inheritsAttributes || seen.has(use.parent)) return use.attributes
    seen.add(use.parent)
    const inherited = this.usesOf(use.parent).flatMap((outer) => [
      ...this.attributesOf(outer, seen),
      ...outer.names.filter(({ isProp }) => isProp).map(({ name }) => name),
    ])
    return [...use.attributes, ...inherited]
  }
}
