// Expressions that read, write or send to a binding's source, whatever parts of it change.
import { escapeMarkup, pathKey, quote } from '../literals'
import { isChoice, isFixed, isFixedSegment, keyOf, typeOf } from '../model'
import type { Binding, Choice, Hole, Path, Segment, Target } from '../model'
import { array, call, ternary } from './code'
import type { Code } from './code'
import type { Names } from './names'

/** How generated code reaches what is outside it. Each answer is code. */
export interface Reach {
  store(): string
  /** `guard` puts the ternaries around the hole's branch around an expression. */
  hole(hole: Hole, guard: Guard): string
  /** A name that `asr-pass` gives: the variable itself, or the component that has the member. */
  passed(name: string, guard: Guard): { variable: string } | { owner: string }
}

export type Guard = (expression: string) => string

const unguarded: Guard = (expression) => expression

export class Access {
  private guard = unguarded

  constructor(
    private readonly names: Names,
    private readonly reach: Reach,
  ) {}

  /** The binding's value. */
  value({ source }: Binding): Code {
    return this.choose(source, (target) =>
      target.kind === 'pass' ? [this.passed(target.path), '.value'] : this.read(target),
    )
  }

  /** A `Place`: the value, and the way to write it. */
  place({ name, source }: Binding): Code {
    return this.choose(source, (target) => {
      const { kind, path, isModel, isDeep, via } = target
      if (kind === 'pass') return this.passed(path)
      if (isModel && !via)
        return this.call(isDeep ? 'deepAt' : 'modelAt', this.reach.store(), this.stateKeys(path))
      if (isDeep) {
        const source = kind === 'getters' ? this.type(path) : this.stateKeys(path)
        return this.call('deepVia', this.reach.store(), source, this.senderOf(via!))
      }
      const write = via ? this.senderOf(via) : this.call('ignoreWrite', quote(name))
      return this.call('writable', this.read(target), write)
    })
  }

  /** A function that commits or dispatches, and is the same one at each render. */
  sender({ source }: Binding): Code {
    return this.choose(source, (target) => this.senderOf(target))
  }

  /** A commit or a dispatch. */
  send(source: Target | Choice, payload: string): Code {
    return this.choose(
      source,
      ({ kind, path }) =>
        `${this.reach.store()}.${methodFor(kind)}(${this.type(path)}, ${payload})`,
    )
  }

  private choose(source: Target | Choice, leaf: (target: Target) => Code): Code {
    if (!isChoice(source)) return leaf(source)
    const { guard } = this
    const test = this.hole(source.test)
    // A branch's values are evaluated only when it is taken, as they were in the ternary.
    const condition = operand(source.test.expression)
    this.guard = (expression) => guard(`${condition} ? ${operand(expression)} : null`)
    const whenTrue = this.choose(source.whenTrue, leaf)
    this.guard = (expression) => guard(`${condition} ? null : ${operand(expression)}`)
    const whenFalse = this.choose(source.whenFalse, leaf)
    this.guard = guard
    return ternary(asTest(test), whenTrue, whenFalse)
  }

  private read({ kind, path }: Target): Code {
    const store = this.reach.store()
    return kind === 'getters'
      ? this.call('readGetter', store, this.type(path))
      : this.call('readState', store, this.stateKeys(path))
  }

  private senderOf({ kind, path }: Target): Code {
    return this.call('senderOf', this.reach.store(), quote(methodFor(kind)), this.type(path))
  }

  private passed({ segments }: Path): Code {
    const name = keyOf(segments[0])
    const root = this.reach.passed(name, this.guard)
    const place =
      'owner' in root
        ? () => this.call('passedMember', root.owner, quote(name))
        : () => this.call('passedVariable', root.variable, quote(name))
    if (segments.length === 1) return place()
    const value = 'owner' in root ? [place(), '.value'] : root.variable
    return this.call('passedInside', value, this.keys(segments))
  }

  /** The build resolves a fixed namespace, and the running store a changing one. */
  private stateKeys({ segments }: Path): Code {
    const keys = this.keys(segments)
    const modules = segments.slice(0, segments.findIndex(({ role }) => role !== 'module') + 1)
    return modules.every(isFixedSegment) ? keys : this.call('statePathOf', this.reach.store(), keys)
  }

  private keys(segments: Segment[]): Code {
    const keys = segments.map((segment) => {
      if (isFixedSegment(segment)) return pathKey(keyOf(segment))
      const text = this.text(segment.parts)
      return segment.role === 'index' ? text : ['...', this.call('keysOf', text)]
    })
    return array(keys)
  }

  private type(path: Path): string {
    if (isFixed(path)) return quote(typeOf(path))
    return this.text(path.segments.flatMap(({ parts }, at) => (at ? ['/', ...parts] : parts)))
  }

  private text(parts: Segment['parts']): string {
    if (parts.length === 1) return this.hole(parts[0] as Hole)
    const pieces = parts.map((part) =>
      typeof part === 'string'
        ? escapeMarkup(part.replace(/[`\\$]/g, '\\$&'))
        : `\${${this.hole(part)}}`,
    )
    return `\`${pieces.join('')}\``
  }

  private hole(hole: Hole): string {
    return this.reach.hole(hole, this.guard)
  }

  private call(helper: string, ...args: Code[]): Code {
    return call(this.names.helper(helper), args)
  }
}

const methodFor = (kind: Target['kind']): string => (kind === 'actions' ? 'dispatch' : 'commit')

const operand = (code: string): string => (/^[\w$.]+$/.test(code) ? code : `(${code})`)

/** Only a ternary, an assignment or a function would reach past the `?` after it. */
const asTest = (code: string): string =>
  /(?<!\?)\?(?![.?])|(?<![=!<>])=(?!=)/.test(code) ? `(${code})` : code
