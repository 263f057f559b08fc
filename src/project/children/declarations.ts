// Decides which bound names the build declares as props in a child component. A parent and its
// child are compiled separately, and both use this decision, so their outputs agree.
import { basename } from 'node:path'
import { groupBy } from '../../collections'
import { isReservedName } from '../../compiler/analyze/feeding'
import type { DeclaredName, KnownComponent, VueVersion } from '../../compiler/context'
import { instanceOf } from '../../compiler/instance'
import type { InstanceModel } from '../../compiler/instance'
import type { Obstacle } from '../../compiler/obstacles'
import { camelize, isGlobalInTemplates } from '../../syntax/vue'
import type { ModuleGraph } from '../files/graph'
import type { Parents } from './parents'
import type { BoundName, TagUse } from './tag-uses'

export interface ChildReader {
  version: VueVersion
  /** Whether the plugin compiles the file. */
  compiles(path: string): boolean
  describe(path: string): KnownComponent | undefined
}

/** The outcome for all the names that parents bind on one child. */
interface Decisions {
  declared: DeclaredName[]
  /** The reason for each name that can't be declared. */
  refused: Map<string, Obstacle>
  /** Set if one reason prevents declaring any name in this child. */
  obstacle?: Obstacle
}

/** Two parents of one child, of which only one binds a certain name. */
interface PartlyBound {
  bound: string
  unbound: string
}

interface ChildComponent {
  path: string
  text: string
  known: KnownComponent
  instance: InstanceModel
  /**
   * The components whose decisions are in progress and depend on this one's. Used to stop cycles.
   */
  waiting: string[]
}

/**
 * Analyzing a child costs about as much as analyzing this many parents. With so few candidates, it
 * is cheaper to check first whether any of them binds the child.
 */
const FEW_PARENTS = 3

const declareNothing = (is: Obstacle['is']): Decisions => ({
  declared: [],
  refused: new Map(),
  obstacle: { is },
})

export class PropDeclarations {
  /** Returns the names that the build declares as props in the child. */
  readonly in: (child: string) => DeclaredName[]
  /** Returns the reason why a bound name isn't declared in the child. */
  readonly obstacleTo: (child: string, name: string) => Obstacle
  /**
   * Detects a name that the child uses, and that only some of its tags bind. Returns the first file
   * that binds the name, and the first file with a tag that doesn't.
   */
  readonly unboundUseOf: (child: string, name: string) => PartlyBound | undefined
  private readonly decisionsFor: (child: string) => Decisions

  constructor(
    private readonly graph: ModuleGraph,
    private readonly parents: Parents,
    private readonly reader: ChildReader,
  ) {
    const { tracker } = graph
    this.decisionsFor = tracker.derive('decisions', (child: string) => this.decide(child, []))
    this.in = tracker.derive('declared', (child: string) => this.decisionsFor(child).declared)
    this.obstacleTo = tracker.derive('obstacle', this.findObstacle.bind(this))
    this.unboundUseOf = tracker.derive('unboundUse', this.findUnboundUse.bind(this))
  }

  private findObstacle(path: string, name: string): Obstacle {
    const { refused, obstacle } = this.decisionsFor(path)
    const child = this.read(path, [])
    if ('is' in child) return child
    if (child.instance.has(name)) return { is: 'own-name' }
    return refused.get(name) ?? obstacle ?? { is: 'unseen-tag' }
  }

  private findUnboundUse(path: string, name: string): PartlyBound | undefined {
    const uses = this.parents.usesOf(path)
    const bound = uses.find((use) => binds(use, name))
    const unbound = uses.find((use) => !binds(use, name))
    if (!bound || !unbound || this.parents.globalNames().given.includes(name)) return undefined
    const child = this.read(path, [])
    if ('is' in child || child.instance.has(name) || !child.instance.used.has(name))
      return undefined
    return { bound: bound.parent, unbound: unbound.parent }
  }

  /** Decides about every name that is bound on a child. The early exits avoid parsing files. */
  private decide(path: string, waiting: string[]): Decisions {
    const { parents } = this
    const possible = parents.possibleOf(path)
    if (possible.length <= FEW_PARENTS && !parents.boundUsesOf(path).length)
      return declareNothing('unseen-tag')
    const child = this.read(path, waiting)
    if ('is' in child) return declareNothing(child.is)
    const used = this.namesUsedBy(child)
    if (!used.some((name) => mayComeFromBinder(child, name))) return declareNothing('unused')

    const decisions: Decisions = { declared: [], refused: new Map() }
    for (const [name, bindings] of this.candidatesFor(child, used)) {
      const decision = this.decideName(child, name, bindings)
      if ('is' in decision) decisions.refused.set(name, decision)
      else decisions.declared.push(decision)
    }
    return decisions
  }

  /** Returns the names that the child's code uses, including those that it hands to `asr-pass`. */
  private namesUsedBy({ path, instance }: ChildComponent): string[] {
    return [...instance.used, ...this.passedIn(path).flatMap(([, { passed }]) => passed)]
  }

  /** Returns the bound names that need a decision, in sorted order, each with its bindings. */
  private candidatesFor({ path, known }: ChildComponent, used: string[]): [string, BoundName[]][] {
    const uses = this.parents.boundUsesOf(path)
    const hasRef = uses.some((use) => use.hasRef)
    function needsDecision([name, bindings]: [string, BoundName[]]): boolean {
      if (known.props.has(camelize(name))) return false
      // If the child doesn't use the name, `AS :title` is an ordinary attribute.
      if (bindings.every(({ isProp }) => isProp) && !used.includes(name)) return false
      // A config's own array is bound only if the child, or a parent through a ref, may read it.
      return !bindings.every(({ isImplied }) => isImplied) || known.mayUse(name) || hasRef
    }
    const bindings = uses.flatMap(({ names }) => names)
    return [...groupBy(bindings, (each) => each.name)]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .filter(needsDecision)
  }

  /** Analyzes a child, or returns the reason why the build can't add props to it. */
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

    // A prop updates a tick later than a computed property, which matters only if the value can
    // change. A binder with a colon, as in `AS :name`, has accepted that delay.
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

  /** Finds a conflict between the new prop and the child's own code. */
  private obstacleInChild(
    { text, known, instance }: ChildComponent,
    declared: DeclaredName,
  ): Obstacle | undefined {
    const { name, isModel } = declared
    const { version } = this.reader
    if (instance.has(name)) return { is: 'own-name' }
    // The generated code needs `name$` for writes, and `nameModifiers` for a model's modifiers.
    const isTaken = [`${name}$`, `${name}Modifiers`].some((word) => text.includes(word))
    // The pattern matches `_private`, a listener's name such as `onClick`, and any hyphenated name.
    const isSpecial =
      isReservedName(name) || isGlobalInTemplates(name) || /^(_|on[A-Z])|-/.test(name)
    if (isSpecial || isTaken) return { is: isSpecial ? 'reserved' : 'taken' }
    const events =
      version < 3 && name === known.modelProp ? /['"](input|change)['"]|\$listeners/ : /\$listeners/
    if (known.namesUpdate(name) || (isModel && events.test(text))) return { is: 'own-event' }
    // Vue 2.7's `defineProps<T>()` accepts no intersection, so only a type literal can be extended.
    const type = instance.macros?.props?.call.node.typeParameters?.params[0]
    return version < 3 && type && type.type !== 'TSTypeLiteral' ? { is: 'fixed-list' } : undefined
  }

  /** Finds a global name, or another use of the child, whose behavior the new prop would change. */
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

  /**
   * Finds code that could notice that a prop updates only when the parent renders, whereas a
   * computed property follows the store at once.
   */
  private obstacleInTiming({ path, instance }: ChildComponent, name: string): Obstacle | undefined {
    const { reached } = this.parents.globalNames()
    const uses = this.parents.boundUsesOf(path)
    // A child with only a template may be given a `<script setup>`, which would also hide its other
    // bound names from `$parent` and refs.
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

  /**
   * Returns the `asr-pass` bindings with which a component passes its members to its own children.
   */
  private passedIn(path: string): [TagUse, BoundName][] {
    if (!this.parents.mentions.componentsWithBinders().has(path)) return []
    return this.parents
      .tagsIn(path, false)
      .flatMap((use) => use.names.map((each): [TagUse, BoundName] => [use, each]))
      .filter(([, { passed }]) => passed.length)
  }

  /**
   * For each tag that the child passes `name` to with `asr-pass`, returns whether that tag reads or
   * writes it. Returns undefined if one of the tags binds it at run time.
   */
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

  /**
   * Whether a child may write a prop, either its own or one that the build declares. Returns
   * undefined if it has no such prop.
   */
  private writes(child: string, { name }: BoundName, waiting: string[]): boolean | undefined {
    const known = this.reader.describe(child)
    if (known?.props.has(camelize(name)))
      return known.mayUpdate(name) || (this.reader.version < 3 && name === known.modelProp)
    if (waiting.includes(child)) return undefined
    return this.decide(child, waiting).declared.find((each) => each.name === name)?.isModel
  }
}

/** Whether a name that the child uses is defined neither by the child nor by Vue. */
const mayComeFromBinder = ({ known, instance }: ChildComponent, name: string): boolean =>
  !known.props.has(camelize(name)) &&
  !instance.has(name) &&
  !name.startsWith('$') &&
  !isGlobalInTemplates(name)

const binds = ({ names }: TagUse, name: string): boolean => names.some((each) => each.name === name)
