// Generates the expressions that read, write or call a binding's source, for fixed and changing
// paths alike.
import { array, call, ternary } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { escapeMarkup, member, pathKey, quote } from '../literals'
import { isChanging, isChoice, isFixedSegment, isWritable, keyOf } from '../model'
import type { Binding, Choice, Hole, StorePath, PiniaStore, Segment, BindingTarget } from '../model'
import { libraryOf } from './libraries'
import { piniaKeysOf } from './libraries/pinia'
import type { PathCode } from './libraries/types'
import type { NameAllocator } from './names'

/**
 * Tells `StoreAccessCode` how the generated code reaches values outside itself. That depends on
 * where the code will be placed. Each method returns code.
 */
export interface InstanceCode {
  /** Returns the code for the instance property `$store` or `$pinia`. */
  global(name: string): string
  /**
   * Returns a variable that holds the Pinia store. If this is absent, the code calls `useStore(…)`.
   */
  piniaStore?(store: PiniaStore): string
  /** Returns the code for the value of an expression in the binder. */
  hole(hole: Hole, guard: Guard): string
  /**
   * Returns the code for an `asr-pass` name: the variable, or the component that has the member.
   */
  passed(name: string, guard: Guard): { variable: string } | { owner: string }
}

/**
 * Wraps an expression in the tests of the ternaries around it, as in `isMine ? id : null`. An
 * expression that is evaluated outside its branch then still runs only if that branch is taken.
 */
export type Guard = (expression: string) => string

const unguarded: Guard = (expression) => expression

export class StoreAccessCode implements PathCode {
  private guard = unguarded

  constructor(
    readonly names: NameAllocator,
    private readonly instance: InstanceCode,
  ) {}

  /** Returns an expression for the binding's value. */
  value({ source }: Binding): Code {
    return this.choose(source, (target) =>
      target.kind === 'pass'
        ? [this.passed(target.path), '.value']
        : libraryOf(target).read(this, target),
    )
  }

  /**
   * Returns the expression for a computed property's getter, and for a writable binding the
   * statement of its setter, whose parameter is named `value`.
   */
  accessors(binding: Binding, value: string): { get: Code; set?: Code } {
    if (!isWritable(binding)) return { get: this.value(binding) }
    const target = plainModelOf(binding)
    if (target?.via) return { get: this.value(binding), set: this.send(target.via, value) }
    if (target)
      return { get: this.value(binding), set: libraryOf(target).write(this, target, value) }
    const place = enclosedAlways(this.place(binding))
    return { get: [place, '.value'], set: [place, `.value = ${value}`] }
  }

  /**
   * Returns `storeToRefs(store).key` if the binding is a model of a Pinia store's top-level key.
   */
  ref(binding: Binding): Code | undefined {
    const target = plainModelOf(binding)
    const [key, inner] = target?.pinia && !target.via ? piniaKeysOf(target) : []
    if (key === undefined || inner !== undefined || key.startsWith('$')) return undefined
    const store = this.piniaStore(target!.pinia!.stores[0])
    return `${this.names.helper('storeToRefs', 'pinia')}(${store})${member(key)}`
  }

  /** Returns an expression for a `Place`, the runtime's ref-like object with a writable `value`. */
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

  /**
   * Returns an expression for a function that calls the mutation or action. The function keeps its
   * identity between renders, so passing it as a prop doesn't update the child.
   */
  sender({ source }: Pick<Binding, 'source'>): Code {
    return this.choose(source, (target) => libraryOf(target).sender(this, target))
  }

  /** Returns a call of the mutation or action with `payload`. */
  send(source: BindingTarget | Choice, payload: string): Code {
    return this.choose(source, (target) => libraryOf(target).send(this, target, payload))
  }

  global(name: string): string {
    return this.instance.global(name)
  }

  piniaStore(store: PiniaStore): string {
    return (
      this.instance.piniaStore?.(store) ?? `${this.names.store(store)}(${this.global('$pinia')})`
    )
  }

  /**
   * Generates `leaf` for each target of a source, and joins the results with the source's
   * ternaries.
   */
  private choose(source: BindingTarget | Choice, leaf: (target: BindingTarget) => Code): Code {
    if (!isChoice(source))
      return source.pinia?.orVuex ? this.eitherLibrary(source, leaf) : leaf(source)
    const { guard } = this
    const test = this.hole(source.test)
    const condition = operand(source.test.expression)
    this.guard = (expression) => guard(`${condition} ? ${operand(expression)} : null`)
    const whenTrue = this.choose(source.whenTrue, leaf)
    this.guard = (expression) => guard(`${condition} ? null : ${operand(expression)}`)
    const whenFalse = this.choose(source.whenFalse, leaf)
    this.guard = guard
    return ternary(asTest(test), whenTrue, whenFalse)
  }

  /**
   * During a migration, a changing id may name a Pinia store or a Vuex module, so the code tests
   * it.
   */
  private eitherLibrary(target: BindingTarget, leaf: (target: BindingTarget) => Code): Code {
    const { stores, depth } = target.pinia!
    const ids = stores.map(({ id }) => quote(id)).join(', ')
    const test = `[${ids}].includes(${this.joined(target.path.segments.slice(0, depth))})`
    return ternary(test, leaf(target), leaf({ ...target, pinia: undefined }))
  }

  private passed({ segments }: StorePath): Code {
    const name = keyOf(segments[0])
    const root = this.instance.passed(name, this.guard)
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
    return this.instance.hole(hole, this.guard)
  }

  call(helper: string, ...args: Code[]): Code {
    return call(this.names.helper(helper), args)
  }
}

/**
 * Returns the target of a model that can be compiled to a plain getter and setter, without a
 * `Place`.
 */
export function plainModelOf({ source }: Binding): BindingTarget | undefined {
  if (isChoice(source) || isChanging(source) || !source.isModel) return undefined
  const isPlain = source.via ? !source.isDeep : libraryOf(source).isPlainModel(source)
  return isPlain ? source : undefined
}

/** Puts a ternary in parentheses, however it is laid out, so that `.value` can follow. */
const enclosedAlways = (code: Code): Code =>
  typeof code === 'object' && 'isBare' in code ? ['(', code, ')'] : code

const operand = (code: string): string => (/^[\w$.]+$/.test(code) ? code : `(${code})`)

/**
 * Puts parentheses around a ternary, an assignment or an arrow function that is used as a test. The
 * pattern matches a `?` other than in `?.` and `??`, or a `=` that is in no comparison.
 */
const asTest = (code: string): string =>
  /(?<!\?)\?(?![.?])|(?<![=!<>])=(?!=)/.test(code) ? `(${code})` : code
