// Finds late reads. A prop changes only when the parent renders, but a member changes as soon as
// the store does. So the two differ only for a read that may follow a change of the store within
// the same tick. Such a read is "late", and keeps the name from becoming a prop.
import type { ElementNode, SimpleExpressionNode } from '@vue/compiler-dom'
import { withTypeWrappers } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import type { Path } from '../../syntax/path'
import { isAttribute, propName, walkTemplate } from '../../syntax/template'
import type { Prop } from '../../syntax/template'
import { isLoop } from '../../syntax/variables'
import { knownBinder } from '../analyze/attribute-names'
import { isIteration } from './effects'
import type { Effects } from './effects'
import type { MemberUse, Unit } from './units'

/**
 * Matches calls such as `input.focus()`, which fire a DOM event whose listeners run in the same
 * tick.
 */
const SENDS_EVENTS = /\.(blur|focus|click|select|reset|requestSubmit|dispatchEvent)\b(?!\s*=)/
const FIELD_EVENTS = /^(input|change|compositionend)$/

export class LateReads {
  private readonly names: Set<string>

  constructor(
    private readonly file: ParsedFile,
    private readonly units: Unit[],
    private readonly effects: Effects,
  ) {
    const changesFirst = units.some((unit) => unit.role === 'creation' && effects.in(unit).length)
    const late = units.flatMap((unit) => {
      const startsLate = changesFirst || this.startsLate(unit)
      return unit.uses.filter((use) => startsLate || this.isLate(unit, use))
    })
    this.names = this.withTheirReads(late)
  }

  /**
   * Whether `name` may be read late. `outside` lists members that other components may use at any
   * time, so all that those read is late too.
   */
  has(name: string, outside: string[]): boolean {
    const uses = outside.map((each) => ({ name: each, isRead: true }))
    return this.names.has(name) || this.withTheirReads(uses).has(name)
  }

  /**
   * Whether `data()` reads the name. It would see a prop's value, but not a member's, because
   * computed properties are set up after it.
   */
  isReadInData(name: string): boolean {
    return this.units.some(({ isData, uses }) => isData && uses.some((use) => use.name === name))
  }

  /**
   * Whether a listener may undo what a field's `v-model` has just written. With a member, Vue 2
   * then renders the component again, which resets the field. With a prop it doesn't.
   */
  get mayUndoModel(): boolean {
    return this.units.some((unit) => {
      const { on } = unit
      const isBeside = on && FIELD_EVENTS.test(on.event) && this.sharesEvent(on.element, on.event)
      return isBeside && this.effects.in(unit).length > 0
    })
  }

  /** Returns the names that `uses` read, directly or through methods and computed properties. */
  private withTheirReads(uses: Pick<MemberUse, 'name' | 'isRead'>[]): Set<string> {
    const all = new Set(uses)
    for (const { name } of all)
      for (const unit of this.units)
        if (unit.member === name) unit.uses.forEach((use) => all.add(use))
    return new Set([...all].filter(({ isRead }) => isRead).map(({ name }) => name))
  }

  /** Whether the store may already have changed in the current tick when a unit starts to run. */
  private startsLate(unit: Unit): boolean {
    const { role, on } = unit
    if (on)
      return SENDS_EVENTS.test(this.file.source.text) || this.sharesEvent(on.element, on.event)
    if (role !== 'watcher') return role === 'callback' || role === 'creation'
    return this.units.some(
      (other) => other.role === 'watcher' && other !== unit && this.effects.in(other).length,
    )
  }

  /** Whether another listener or a model, on `element` or inside it, may handle the event first. */
  private sharesEvent(element: ElementNode, event: string): boolean {
    const props = [...walkTemplate(this.file.source, element)].flatMap((each) => each.element.props)
    return props.filter((prop) => mayListen(prop, event)).length > 1
  }

  private isLate(unit: Unit, { name, path, isCall, writtenAt }: MemberUse): boolean {
    const around = ancestorsIn(unit.body, path)
    const isMethod = this.units.some(({ role, member }) => role === 'method' && member === name)
    // A method that is passed as a value, or a nested function, may be called at any time.
    if ((isMethod && !isCall) || around.some((each) => each.isFunction() && !isIteration(each)))
      return true
    if (unit.role === 'render') return false

    // A method or a setter runs after its arguments are evaluated, so effects in those come first.
    // In a loop, so do all the effects of earlier iterations.
    const { node } =
      (isCall || writtenAt) && around.length ? withTypeWrappers(path).parentPath! : path
    const loop = around.findLast((each) => isLoop(each.node) || isIteration(each))?.node
    return this.effects
      .in(unit)
      .some(
        (effect) =>
          (effect !== node && effect.end <= (node === path.node ? node.start : node.end)) ||
          (loop && loop.start <= effect.start && effect.end <= loop.end),
      )
  }
}

/** Returns the ancestors of `path` below `body`, the nearest first. */
export function ancestorsIn(body: Path, path: Path): Path[] {
  const ancestors: Path[] = []
  if (path.node === body.node) return ancestors
  for (let each = path.parentPath; each && each.node !== body.node; each = each.parentPath)
    ancestors.push(each)
  return ancestors
}

function mayListen(prop: Prop, event: string): boolean {
  if (knownBinder(propName(prop) ?? ''))
    return FIELD_EVENTS.test(event) || prop.loc.source.includes(event)
  if (isAttribute(prop)) return false
  const argument = prop.arg as SimpleExpressionNode | undefined
  if (prop.name === 'model') return FIELD_EVENTS.test(event)
  return prop.name === 'on' && (!argument?.isStatic || argument.content === event)
}
