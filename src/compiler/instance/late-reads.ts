// A prop changes when the parent renders, and a member as soon as the store does. So the two differ
// only for a read that may come after a change of the store in the same tick, which is a *late* read.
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

/** With these, code sends a DOM event itself, and its listeners run in the same tick. */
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

  /** `outside` are the members that other components may use at any time. */
  has(name: string, outside: string[]): boolean {
    const uses = outside.map((each) => ({ name: each, isRead: true }))
    return this.names.has(name) || this.withTheirReads(uses).has(name)
  }

  /** Whether `data()` reads the name, which runs after the props are there and before any member is. */
  isReadInData(name: string): boolean {
    return this.units.some(({ isData, uses }) => isData && uses.some((use) => use.name === name))
  }

  /**
   * Whether a listener may undo what a field's model has just written. Vue 2 then renders a member's
   * component again, which resets the field, and doesn't for a prop.
   */
  get mayUndoModel(): boolean {
    return this.units.some((unit) => {
      const { on } = unit
      const isBeside = on && FIELD_EVENTS.test(on.event) && this.sharesEvent(on.element, on.event)
      return isBeside && this.effects.in(unit).length > 0
    })
  }

  /** The names of `uses`, and all that the methods and computed properties among them read. */
  private withTheirReads(uses: Pick<MemberUse, 'name' | 'isRead'>[]): Set<string> {
    const all = new Set(uses)
    for (const { name } of all)
      for (const unit of this.units)
        if (unit.member === name) unit.uses.forEach((use) => all.add(use))
    return new Set([...all].filter(({ isRead }) => isRead).map(({ name }) => name))
  }

  /** Whether the store may have changed in the tick in which a unit starts. */
  private startsLate(unit: Unit): boolean {
    const { role, on } = unit
    if (on)
      return SENDS_EVENTS.test(this.file.source.text) || this.sharesEvent(on.element, on.event)
    if (role !== 'watcher') return role === 'callback' || role === 'creation'
    return this.units.some(
      (other) => other.role === 'watcher' && other !== unit && this.effects.in(other).length,
    )
  }

  /** Whether another listener or a model, on `element` or inside it, may hear the event first. */
  private sharesEvent(element: ElementNode, event: string): boolean {
    const props = [...walkTemplate(this.file.source, element)].flatMap((each) => each.element.props)
    return props.filter((prop) => mayListen(prop, event)).length > 1
  }

  private isLate(unit: Unit, { name, path, isCall, writtenAt }: MemberUse): boolean {
    const around = ancestorsIn(unit.body, path)
    const isMethod = this.units.some(({ role, member }) => role === 'method' && member === name)
    // A function that is handed on may be called at any time.
    if ((isMethod && !isCall) || around.some((each) => each.isFunction() && !isIteration(each)))
      return true
    if (unit.role === 'render') return false

    // A method or a setter runs once its arguments are there.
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

/** The nodes between `path` and `body`, the nearest first. */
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
