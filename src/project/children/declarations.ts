// Answers the question that a parent and its child both ask: which bound names does the build declare
// as props in that child?
import { basename } from 'node:path'
import { groupBy } from '../../collections'
import { isReservedName } from '../../compiler/analyze/feeding'
import type { DeclaredName, KnownComponent, VueVersion } from '../../compiler/context'
import { instanceOf } from '../../compiler/instance'
import type { InstanceModel } from '../../compiler/instance'
import type { Obstacle } from '../../compiler/obstacles'
import type { ModuleGraph } from '../files/graph'
import { camelize, isGlobalInTemplates } from '../../syntax/vue'
import type { Parents } from './parents'
import type { BoundName, TagUse } from './tag-uses'

export interface ChildReader {
  version: VueVersion
  /** Whether the plugin compiles the file. */
  compiles(path: string): boolean
  describe(path: string): KnownComponent | undefined
}

interface Decisions {
  declared: DeclaredName[]
  refused: Map<string, Obstacle>
  /** Why no name at all can be declared. */
  obstacle?: Obstacle
}

interface ChildComponent {
  path: string
  text: string
  known: KnownComponent
  instance: InstanceModel
  /** The children whose decisions wait for this one's. */
  waiting: string[]
}

/** Reading one child costs about as much as reading this many parents. */
const FEW_PARENTS = 3

const none = (is: Obstacle['is']): Decisions => ({
  declared: [],
  refused: new Map(),
  obstacle: { is },
})

export class PropDeclarations {
  readonly in: (child: string) => DeclaredName[]
  /** Why a name that a tag binds isn't declared. */
  readonly obstacleTo: (child: string, name: string) => Obstacle
  /** The first file that binds the name, and the first with a tag that leaves the child without it. */
  readonly unboundUseOf: (
    child: string,
    name: string,
  ) => { bound: string; unbound: string } | undefined

  constructor(
    private readonly graph: ModuleGraph,
    private readonly parents: Parents,
    private readonly reader: ChildReader,
  ) {
    const { tracker } = graph
    const decisionsFor = tracker.derive('decisions', (child: string) => this.decide(child, []))
    this.in = tracker.derive('declared', (child: string) => decisionsFor(child).declared)
    this.obstacleTo = tracker.derive('obstacle', (child: string, name: string): Obstacle => {
      const { refused, obstacle } = decisionsFor(child)
      const read = this.read(child, [])
      if ('is' in read) return read
      if (read.instance.has(name)) return { is: 'own-name' }
      return refused.get(name) ?? obstacle ?? { is: 'unseen-tag' }
    })
    this.unboundUseOf = tracker.derive('unboundUse', (child: string, name: string) => {
      const uses = parents.usesOf(child)
      const bound = uses.find((use) => binds(use, name))
      const unbound = uses.find((use) => !binds(use, name))
      if (!bound || !unbound || parents.globalNames().given.includes(name)) return undefined
      const read = this.read(child, [])
      const isUsed =
        !('is' in read) && !read.instance.has(name) && [...read.instance.used].includes(name)
      return isUsed ? { bound: bound.parent, unbound: unbound.parent } : undefined
    })
  }

  private decide(path: string, waiting: string[]): Decisions {
    const { parents } = this
    const possible = parents.possibleOf(path)
    if (possible.length <= FEW_PARENTS && !parents.boundUsesOf(path).length)
      return none('unseen-tag')
    const child = this.read(path, waiting)
    if ('is' in child) return none(child.is)
    const { known, instance } = child
    const isFree = (name: string): boolean => !known.props.has(camelize(name))
    const used = [...instance.used, ...this.passedIn(path).flatMap(([, { passed }]) => passed)]
    const mayBeBound = (name: string): boolean =>
      isFree(name) && !instance.has(name) && !name.startsWith('$') && !isGlobalInTemplates(name)
    if (!used.some(mayBeBound)) return none('unused')

    const bindings = parents.boundUsesOf(path).flatMap(({ names }) => names)
    const hasRef = parents.boundUsesOf(path).some((use) => use.hasRef)
    const decisions: Decisions = { declared: [], refused: new Map() }
    for (const [name, same] of [...groupBy(bindings, (each) => each.name)].sort(([a], [b]) =>
      a < b ? -1 : 1,
    )) {
      // Where the child doesn't use it, `AS :title` is an attribute like any other.
      if (!isFree(name) || (same.every(({ isProp }) => isProp) && !used.includes(name))) continue
      if (same.every(({ isImplied }) => isImplied) && !known.mayUse(name) && !hasRef) continue
      const decision = this.decideName(child, name, same)
      if ('is' in decision) decisions.refused.set(name, decision)
      else decisions.declared.push(decision)
    }
    return decisions
  }

  private read(path: string, waiting: string[]): ChildComponent | Obstacle {
    const { graph, reader, parents } = this
    if (!reader.compiles(path) || !parents.mentions.has(path)) return { is: 'not-compiled' }
    const known = reader.describe(path)
    const instance = known && !known.isOpen ? graph.read(path, instanceOf) : undefined
    if (typeof instance !== 'object') return { is: instance ?? 'open' }
    return { path, text: graph.textOf(path), known: known!, instance, waiting }
  }

  private decideName(
    child: ChildComponent,
    name: string,
    bindings: BoundName[],
  ): DeclaredName | Obstacle {
    const receivers = this.receiversOf(child, name)
    if (!receivers) return { is: 'passed-on' }
    const isWritten = child.instance.writesOf(name).length > 0 || receivers.includes('writes')
    const isModel = isWritten || bindings.some((each) => each.isModel)
    const hasModifiers = this.reader.version === 3 && bindings.some((each) => each.hasModifiers)
    const declared = { name, isModel, isWritten, hasModifiers }

    // With a colon, the binder has asked for the timing of a prop.
    const mayChange = !bindings.every(
      ({ isConstant, isProp }) => isProp || (isConstant && !isWritten),
    )
    return (
      this.obstacleInChild(child, declared) ??
      this.obstacleInProject(child, declared) ??
      (mayChange ? this.obstacleInTiming(child, name) : undefined) ??
      declared
    )
  }

  private obstacleInChild(
    { text, known, instance }: ChildComponent,
    declared: DeclaredName,
  ): Obstacle | undefined {
    const { name, isModel } = declared
    const { version } = this.reader
    if (instance.has(name)) return { is: 'own-name' }
    const isTaken = [`${name}$`, `${name}Modifiers`].some((word) => text.includes(word))
    const isSpecial =
      isReservedName(name) || isGlobalInTemplates(name) || /^(_|on[A-Z])|-/.test(name)
    if (isSpecial || isTaken) return { is: isSpecial ? 'reserved' : 'taken' }
    const events =
      version < 3 && name === known.modelProp ? /['"](input|change)['"]|\$listeners/ : /\$listeners/
    if (known.namesUpdate(name) || (isModel && events.test(text))) return { is: 'own-event' }
    // Vue 2.7 takes one type for the props, and no intersection.
    const type = instance.macros?.props?.call.node.typeParameters?.params[0]
    return version < 3 && type && type.type !== 'TSTypeLiteral' ? { is: 'fixed-list' } : undefined
  }

  private obstacleInProject(
    { path }: ChildComponent,
    { name }: DeclaredName,
  ): Obstacle | undefined {
    const { parents } = this
    const globals = parents.globalNames()
    if (globals.given.includes(name)) return { is: 'global-name' }
    const isGiven = (each: string): boolean => each === name || each === '*'
    for (const use of parents.usesOf(path)) {
      const where = basename(use.parent)
      if (parents.attributesOf(use).some(isGiven)) return { is: 'attribute', where }
      if (globals.isOpen && !binds(use, name)) return { is: 'unbound-use', where }
    }
    const other = parents.otherUsesOf(path).find(({ names }) => names.some(isGiven))
    return other && { is: 'attribute', where: other.file }
  }

  private obstacleInTiming({ path, instance }: ChildComponent, name: string): Obstacle | undefined {
    const { reached } = this.parents.globalNames()
    const uses = this.parents.boundUsesOf(path)
    // A template alone may get a `<script setup>`, which would hide its other names from outside too.
    const isBare = !instance.options && !instance.macros
    const isReached = isBare && uses.some((use) => reached.some((each) => binds(use, each)))
    const isReset = this.reader.version < 3 && instance.lateReads.mayUndoModel
    if (instance.lateReads.isReadInData(name)) return { is: 'read-in-data' }
    if (instance.lateWrites.has(name)) return { is: 'late-write' }
    if (isReached || isReset || instance.lateReads.has(name, reached)) return { is: 'late-read' }
    const referred = uses.find((use) => use.hasRef && (isBare || binds(use, name)))
    if (referred && !instance.macros) return { is: 'ref', where: basename(referred.parent) }
    const frozen = uses.find((use) => use.isFrozen && binds(use, name))
    return frozen && { is: 'frozen', where: basename(frozen.parent) }
  }

  /** The bindings with which a child hands its own members on. */
  private passedIn(path: string): [TagUse, BoundName][] {
    if (!this.parents.mentions.componentsWithBinders().has(path)) return []
    return this.parents
      .tagsIn(path, false)
      .flatMap((use) => use.names.map((each): [TagUse, BoundName] => [use, each]))
      .filter(([, { passed }]) => passed.length)
  }

  /** What the tags do that the child passes `name` to, unless one of them binds it at run time. */
  private receiversOf(
    { path, waiting }: ChildComponent,
    name: string,
  ): ('reads' | 'writes')[] | undefined {
    const passes = this.passedIn(path).filter(([, { passed }]) => passed.includes(name))
    const receivers = passes.map(([{ child }, binding]) => {
      if (!binding.mayBePlain) return undefined
      const writes = child ? this.writes(child, binding, [...waiting, path]) : undefined
      if (writes === undefined && !binding.isProp) return undefined
      return binding.isPassedWhole && (writes || binding.isModel) ? 'writes' : 'reads'
    })
    return receivers.includes(undefined) ? undefined : (receivers as ('reads' | 'writes')[])
  }

  /** Whether a child writes a prop, its own or a declared one. Missing if it has no such prop. */
  private writes(child: string, { name }: BoundName, waiting: string[]): boolean | undefined {
    const known = this.reader.describe(child)
    if (known?.props.has(camelize(name)))
      return known.mayUpdate(name) || (this.reader.version < 3 && name === known.modelProp)
    if (waiting.includes(child)) return undefined
    return this.decide(child, waiting).declared.find((each) => each.name === name)?.isModel
  }
}

const binds = ({ names }: TagUse, name: string): boolean => names.some((each) => each.name === name)
