// Expressions that read, write or send to a binding's source, whatever parts of it change.
import { escapeMarkup, pathKey, quote } from '../literals'
import { isChoice, isFixedSegment, keyOf } from '../model'
import type { Binding, Choice, Hole, Path, Segment, Target } from '../model'
import { array, call, ternary } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { libraryOf } from './libraries'
import type { PathCode } from './libraries/types'
import type { Names } from './names'

/** How generated code reaches what is outside it. Each answer is code. */
export interface Reach {
  /** `$store` or `$pinia`. */
  global(name: string): string
  /** `guard` puts the ternaries around the hole's branch around an expression. */
  hole(hole: Hole, guard: Guard): string
  /** A name that `asr-pass` gives: the variable itself, or the component that has the member. */
  passed(name: string, guard: Guard): { variable: string } | { owner: string }
}

export type Guard = (expression: string) => string

const unguarded: Guard = (expression) => expression

export class Access implements PathCode {
  private guard = unguarded

  constructor(
    readonly names: Names,
    private readonly reach: Reach,
  ) {}

  /** The binding's value. */
  value({ source }: Binding): Code {
    return this.choose(source, (target) =>
      target.kind === 'pass'
        ? [this.passed(target.path), '.value']
        : libraryOf(target).read(this, target),
    )
  }

  /** A `Place`: the value, and the way to write it. */
  place({ name, source }: Binding): Code {
    return this.choose(source, (target) => {
      const { kind, path, isModel, isDeep, via } = target
      const library = libraryOf(target)
      if (kind === 'pass') return this.passed(path)
      if (isModel && !via) return library.model(this, target)
      if (isDeep) return library.deepVia(this, target, this.sender({ source: via! }))
      const write = via ? this.sender({ source: via }) : this.call('ignoreWrite', quote(name))
      return this.call('writable', library.read(this, target), write)
    })
  }

  /** A function that calls a mutation or an action, and is the same one at each render. */
  sender({ source }: Pick<Binding, 'source'>): Code {
    return this.choose(source, (target) => libraryOf(target).sender(this, target))
  }

  /** A call of a mutation or an action. */
  send(source: Target | Choice, payload: string): Code {
    return this.choose(source, (target) => libraryOf(target).send(this, target, payload))
  }

  global(name: string): string {
    return this.reach.global(name)
  }

  private choose(source: Target | Choice, leaf: (target: Target) => Code): Code {
    if (!isChoice(source))
      return source.pinia?.orVuex ? this.eitherLibrary(source, leaf) : leaf(source)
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

  /** While an app moves, a changing id may name a Pinia store or a Vuex module. */
  private eitherLibrary(target: Target, leaf: (target: Target) => Code): Code {
    const { stores, depth } = target.pinia!
    const ids = stores.map(({ id }) => quote(id)).join(', ')
    const test = `[${ids}].includes(${this.joined(target.path.segments.slice(0, depth))})`
    return ternary(test, leaf(target), leaf({ ...target, pinia: undefined }))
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

  keys(segments: Segment[]): Code {
    const keys = segments.map((segment) => {
      if (isFixedSegment(segment)) return pathKey(keyOf(segment))
      const text = this.text(segment.parts)
      return segment.role === 'index' ? text : ['...', this.call('keysOf', text)]
    })
    return array(keys)
  }

  joined(segments: Segment[]): string {
    if (segments.every(isFixedSegment)) return quote(segments.map(keyOf).join('/'))
    return this.text(segments.flatMap(({ parts }, at) => (at ? ['/', ...parts] : parts)))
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

  call(helper: string, ...args: Code[]): Code {
    return call(this.names.helper(helper), args)
  }
}

const operand = (code: string): string => (/^[\w$.]+$/.test(code) ? code : `(${code})`)

/** Only a ternary, an assignment or a function would reach past the `?` after it. */
const asTest = (code: string): string =>
  /(?<!\?)\?(?![.?])|(?<![=!<>])=(?!=)/.test(code) ? `(${code})` : code
