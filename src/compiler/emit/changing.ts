// Bindings whose source depends on the instance: changing paths, ternaries and `asr-pass`.
import type { Home } from '../analyze/types'
import { isChoice, isFixed, isFixedSegment, isMethod, keyOf, targetsOf, typeOf } from '../model'
import type { Binding, Choice, Hole, Path, Segment, Target } from '../model'
import { escapeMarkup, key, pathKey, quote } from '../literals'
import { body, object } from './code'
import type { Code } from './code'
import { stateAccess } from './map-helpers'
import type { Names } from './names'

export interface Surroundings {
  homeOf(name: string): Home
  /** Code for the component that wrote the tag. */
  self: string
  /** Code for an object through which a setup variable can be reached. */
  exposeSetup(name: string): string
}

/** Writes one site's changing bindings, and gathers the values that the tag must hand over. */
export class ChangingBindings {
  /** By the expression, the name of the prop that carries it. */
  readonly values = new Map<string, string>()
  /** The ternaries around the branch that is being written, as code to put around a value. */
  private guard: (expression: string) => string = (expression) => expression

  constructor(
    private readonly names: Names,
    private readonly surroundings: Surroundings,
  ) {}

  emit(binding: Binding): Code {
    const { name, source } = binding
    const returning = (leaf: (target: Target) => string): Code =>
      body(`return ${this.choose(source, leaf)}`)
    if (isMethod(binding)) {
      return [`${key(name)}(...args) `, returning((target) => this.send(target, '...args'))]
    }

    const read = returning((target) => this.read(target))
    if (!targetsOf(source).some(({ kind, isModel }) => isModel || kind === 'pass')) {
      return [`${key(name)}() `, read]
    }
    const write = body(this.choose(source, (target) => this.write(name, target)))
    return [
      `${key(name)}: `,
      object([
        ['get() ', read],
        ['set(value) ', write],
      ]),
    ]
  }

  private choose(source: Target | Choice, leaf: (target: Target) => string): string {
    if (!isChoice(source)) return leaf(source)
    const { guard } = this
    const test = this.hole(source.test)
    // A branch's values are evaluated only when it is taken, as they were in the ternary.
    const condition = `(${source.test.expression})`
    this.guard = (expression) => guard(`${condition} ? (${expression}) : null`)
    const whenTrue = this.choose(source.whenTrue, leaf)
    this.guard = (expression) => guard(`${condition} ? null : (${expression})`)
    const whenFalse = this.choose(source.whenFalse, leaf)
    this.guard = guard
    return `${test} ? ${whenTrue} : ${whenFalse}`
  }

  private read({ kind, path, isModel, via }: Target): string {
    if (kind === 'getters') return this.call('readGetter', 'this.$store', this.type(path))
    if (kind === 'pass') {
      const [, ...inner] = path.segments
      const { value } = this.passed(path)
      return inner.length ? this.call('readPath', value(), this.keys(inner)) : value()
    }
    if (isModel && !via) return this.call('readModel', 'this.$store', this.keys(path.segments))
    if (isFixed(path)) return `this.$store.state${stateAccess(path)}`
    return this.call('readPath', 'this.$store.state', this.keys(path.segments))
  }

  private write(name: string, { kind, path, isModel, via }: Target): string {
    if (via) return this.send(via, 'value')
    if (kind === 'pass') {
      const [root, ...inner] = path.segments
      const { value, assignment } = this.passed(path)
      if (!inner.length) return assignment()
      return this.call('writeInside', value(), quote(keyOf(root)), this.keys(inner), 'value')
    }
    if (!isModel) return `${this.call('ignoreWrite', quote(name))}()`
    return this.call('writeState', 'this.$store', this.keys(path.segments), 'value')
  }

  private send({ kind, path }: Target, payload: string): string {
    return `this.$store.${kind === 'actions' ? 'dispatch' : 'commit'}(${this.type(path)}, ${payload})`
  }

  private passed({ segments: [root] }: Path): Record<'value' | 'assignment', () => string> {
    const name = keyOf(root)
    const { homeOf, self, exposeSetup } = this.surroundings
    const home = homeOf(name)
    if (home === 'member') {
      const owner = this.value(self, 'owner')
      return {
        value: () => this.call('readMember', owner, quote(name)),
        assignment: () => this.call('writeMember', owner, quote(name), 'value'),
      }
    }
    const variable =
      home === 'setup'
        ? `${this.value(exposeSetup(name), 'setup')}.${name}`
        : this.hole({ expression: name })
    return {
      value: () => `${this.names.helper('unref', 'vue')}(${variable})`,
      assignment: () => this.call('writeVariable', variable, quote(name), 'value'),
    }
  }

  private keys(segments: Segment[]): string {
    const keys = segments.map((segment) => {
      if (isFixedSegment(segment)) return pathKey(keyOf(segment))
      const text = this.text(segment.parts)
      return segment.role === 'index' ? text : `...${this.call('keysOf', text)}`
    })
    return `[${keys.join(', ')}]`
  }

  private type(path: Path): string {
    if (isFixed(path)) return quote(typeOf(path))
    return this.text(path.segments.flatMap(({ parts }, at) => (at ? ['/', ...parts] : parts)))
  }

  private text(parts: Segment['parts']): string {
    if (parts.length === 1) return this.hole(parts[0] as Hole)
    const pieces = parts.map((part) =>
      typeof part === 'string' ? part.replace(/[`\\$]/g, '\\$&') : `\${${this.hole(part)}}`,
    )
    return `\`${escapeMarkup(pieces.join(''))}\``
  }

  private hole({ expression }: Hole): string {
    const hint = /^[\w.?]*?([A-Za-z]\w*)$/.exec(expression)?.[1] ?? 'value'
    return this.value(this.guard(expression), hint)
  }

  private value(expression: string, hint: string): string {
    if (!this.values.has(expression)) {
      const used = new Set(this.values.values())
      let name = `asr$${hint}`
      for (let count = 2; used.has(name); count++) name = `asr$${hint}${count}`
      this.values.set(expression, name)
    }
    return `this.${this.values.get(expression)}`
  }

  private call(helper: string, ...args: string[]): string {
    return `${this.names.helper(helper)}(${args.join(', ')})`
  }
}
