// Expressions that read, write or send to a binding's source, whatever parts of it change.
import { escapeMarkup, member, pathKey, quote } from '../literals'
import { isChanging, isChoice, isFixedSegment, isWritable, keyOf } from '../model'
import type { Binding, Choice, Hole, StorePath, PiniaStore, Segment, BindingTarget } from '../model'
import { array, call, ternary } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { libraryOf } from './libraries'
import { piniaKeysOf } from './libraries/pinia'
import type { PathCode } from './libraries/types'
import type { NameAllocator } from './names'

/** How generated code reaches what is outside it. Each answer is code. */
export interface InstanceCode {
  /** `$store` or `$pinia`. */
  global(name: string): string
  /** A variable that holds that Pinia store. Without one, the store's function is called. */
  piniaStore?(store: PiniaStore): string
  /** `guard` puts the ternaries around the hole's branch around an expression. */
  hole(hole: Hole, guard: Guard): string
  /** A name that `asr-pass` gives: the variable itself, or the component that has the member. */
  passed(name: string, guard: Guard): { variable: string } | { owner: string }
}

export type Guard = (expression: string) => string

const unguarded: Guard = (expression) => expression

export class StoreAccessCode implements PathCode {
  private guard = unguarded

  constructor(
    readonly names: NameAllocator,
    private readonly reach: InstanceCode,
  ) {}

  /** The binding's value. */
  value({ source }: Binding): Code {
    return this.choose(source, (target) =>
      target.kind === 'pass'
        ? [this.passed(target.path), '.value']
        : libraryOf(target).read(this, target),
    )
  }

  /** What a computed property's getter returns, and the statement with which its setter writes `value`. */
  accessors(binding: Binding, value: string): { get: Code; set?: Code } {
    if (!isWritable(binding)) return { get: this.value(binding) }
    const target = plainModelOf(binding)
    if (target?.via) return { get: this.value(binding), set: this.send(target.via, value) }
    if (target)
      return { get: this.value(binding), set: libraryOf(target).write(this, target, value) }
    const place = enclosedAlways(this.place(binding))
    return { get: [place, '.value'], set: [place, `.value = ${value}`] }
  }

  /** Pinia's own ref, for a model of one of a store's keys. */
  ref(binding: Binding): Code | undefined {
    const target = plainModelOf(binding)
    const [key, inner] = target?.pinia && !target.via ? piniaKeysOf(target) : []
    if (key === undefined || inner !== undefined || key.startsWith('$')) return undefined
    const store = this.piniaStore(target!.pinia!.stores[0])
    return `${this.names.helper('storeToRefs', 'pinia')}(${store})${member(key)}`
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
  send(source: BindingTarget | Choice, payload: string): Code {
    return this.choose(source, (target) => libraryOf(target).send(this, target, payload))
  }

  global(name: string): string {
    return this.reach.global(name)
  }

  piniaStore(store: PiniaStore): string {
    return this.reach.piniaStore?.(store) ?? `${this.names.store(store)}(${this.global('$pinia')})`
  }

  private choose(source: BindingTarget | Choice, leaf: (target: BindingTarget) => Code): Code {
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
  private eitherLibrary(target: BindingTarget, leaf: (target: BindingTarget) => Code): Code {
    const { stores, depth } = target.pinia!
    const ids = stores.map(({ id }) => quote(id)).join(', ')
    const test = `[${ids}].includes(${this.joined(target.path.segments.slice(0, depth))})`
    return ternary(test, leaf(target), leaf({ ...target, pinia: undefined }))
  }

  private passed({ segments }: StorePath): Code {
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

/** The target of a model that is written out as a getter and a setter, with no `Place`. */
export function plainModelOf({ source }: Binding): BindingTarget | undefined {
  if (isChoice(source) || isChanging(source) || !source.isModel) return undefined
  const isPlain = source.via ? !source.isDeep : libraryOf(source).isPlainModel(source)
  return isPlain ? source : undefined
}

/** A ternary needs brackets before a member of it is taken, on one line or on several. */
const enclosedAlways = (code: Code): Code =>
  typeof code === 'object' && 'isBare' in code ? ['(', code, ')'] : code

const operand = (code: string): string => (/^[\w$.]+$/.test(code) ? code : `(${code})`)

/** Only a ternary, an assignment or a function would reach past the `?` after it. */
const asTest = (code: string): string =>
  /(?<!\?)\?(?![.?])|(?<![=!<>])=(?!=)/.test(code) ? `(${code})` : code
