// Bindings that are written out as props, and the parent's members that feed them.
import { isVapor } from '../../syntax/file'
import { handlesUpdate } from '../analyze/feeding'
import type { FedProp, TemplateSite } from '../analyze/types'
import { key, memberChain, quote } from '../literals'
import {
  isChanging,
  isChoice,
  isFixedSegment,
  isMethod,
  isMethodKind,
  isWritable,
  keyOf,
  modifiersOf,
  passedRootsOf,
  targetsOf,
} from '../model'
import type { Binding } from '../model'
import { Access } from './access'
import { body } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { piniaKeysOf } from './libraries/pinia'
import { addMembers, emitMembers, modifiersObject, noMembers } from './members'
import type { Members } from './members'
import type { Output } from './output'
import { binderText } from './sites'
import { Values } from './values'

export type Attribute = [name: string, value: string]

/** `.trim.lazy`, as a directive's name ends. */
export const dotted = (binding: Binding): string =>
  modifiersOf(binding)
    .map((name) => `.${name}`)
    .join('')

export class Feeders {
  private readonly fixed: Binding[] = []
  private readonly methods: Code[] = []
  /** By what a member does, its name: tags that bind the same share it. */
  private readonly known = new Map<string, string>()
  /** By its value, the name of each constant that `<script setup>` gains. */
  readonly constants = new Map<string, string>()

  constructor(private readonly output: Output) {}

  get names(): string[] {
    return [...this.known.values()]
  }

  get members(): Members {
    const members = emitMembers(this.output.names, { bindings: this.fixed }, { isLive: true })
    addMembers(members, { ...noMembers(), methods: this.methods })
    return members
  }

  attributesFor(site: TemplateSite, prop: FedProp): Attribute[] {
    const { dialect, names, file } = this.output
    const { binding, isUpdated, isModelProp } = prop
    const { name } = binding
    const target = prop.direct ?? this.expressionFor(site, binding)
    const modifiers = dotted(binding)

    if (isWritable(binding)) {
      const isModel = targetsOf(binding.source).some((source) => source.isModel)
      // Vapor's compiler takes each name in a `v-model` for one to assign to.
      if (isVapor(file) && target.includes('(')) {
        const owner = isModelProp ? 'model' : name
        return [
          [`:${name}`, target],
          [`@update:${name}`, `${target} = $event`],
          ...(modifiers ? [[`:${owner}Modifiers`, modifiersObject(binding)] as Attribute] : []),
        ]
      }
      if (isModel || prop.isWritten)
        return dialect.model({ name, isModelProp, isUpdated, modifiers }, target)
    } else if (isUpdated && !handlesUpdate(site, name)) {
      // Without a listener, `defineModel` would keep a write to itself.
      const ignore = `${names.helper('ignoreWrite')}(${quote(name)}, ${binderText(this.output, site)})`
      const listener = file.script.setupRange
        ? this.declare(ignore, () => names.forMember(`ignore-${name}`))
        : this.add(`ignore-${name}`, ignore, (member) => this.methods.push(`${member}: ${ignore}`))
      return [
        [`:${name}`, target],
        [`@update:${name}`, listener],
      ]
    }
    return [[`:${name}`, target]]
  }

  /** The template's expression for a binding. Vue applies the modifiers there. */
  expressionFor(site: TemplateSite, binding: Binding): string {
    const last = targetsOf(binding.source)[0].path.segments.findLast(isFixedSegment)
    const isUnnamed = binding.event || site.child.form === 'none'
    const name = isUnnamed ? (last ? keyOf(last) : 'value') : binding.name
    return this.inSetup(binding) ?? this.feederOf(site, { ...binding, name, modifiers: [] })
  }

  /** In `<script setup>`, a Pinia store is a variable whose members the template can use. */
  private inSetup({ source }: Binding): string | undefined {
    const { file, names } = this.output
    if (!file.script.setupRange || isChoice(source) || isChanging(source)) return undefined
    if (!source.pinia || source.via) return undefined
    const keys = piniaKeysOf(source)
    if (keys.length > 1 && (source.isModel || names.hasOldParser)) return undefined
    // Pinia's own methods, such as `$reset`, need their `this`.
    if (isMethodKind(source.kind) && keys[0].startsWith('$')) return undefined
    const [store] = source.pinia.stores
    const variable = this.declare(`${names.store(store)}()`, () => names.forStore(store))
    return memberChain(variable, keys, false)
  }

  /** A constant of `<script setup>` that holds `value`. */
  private declare(value: string, createName: () => string): string {
    if (!this.constants.has(value)) this.constants.set(value, createName())
    return this.constants.get(value)!
  }

  private feederOf(site: TemplateSite, binding: Binding): string {
    const { names } = this.output
    if (!isChanging(binding.source)) {
      const identity = JSON.stringify(binding.source, (field, value: unknown) =>
        field === 'start' || field === 'end' ? undefined : value,
      )
      return this.add(binding.name, identity, (name) => this.fixed.push({ ...binding, name }))
    }

    const beside = passedRootsOf([binding])
      .map(keyOf)
      .filter((root) => /^(setup|ref)$/.test(site.sourceOf(root)))
    const values = new Values(names, beside)
    const access = new Access(names, {
      global: (name) => `this.${name}`,
      hole: ({ expression }, guard) => values.nameOf(guard(expression), expression),
      passed(root, guard) {
        const from = site.sourceOf(root)
        if (from === 'member') return { owner: 'this' }
        if (from === 'variable') return { variable: values.nameOf(guard(root), root) }
        // The template would unwrap a ref, and this code is beside the variable.
        return { variable: root }
      },
    })
    const kind = isMethod(binding) ? 'sender' : isWritable(binding) ? 'place' : 'value'
    const result = access[kind](binding)
    const signature = `(${values.parameters.join(', ')}) `
    const member = this.add(binding.name, JSON.stringify([signature, result]), (name) =>
      this.methods.push([key(name), signature, body(['return ', result])]),
    )
    return `${member}(${values.arguments.join(', ')})${kind === 'place' ? '.value' : ''}`
  }

  private add(like: string, identity: string, declare: (name: string) => void): string {
    let name = this.known.get(`${like} ${identity}`)
    if (!name) {
      name = this.output.names.forMember(like)
      this.known.set(`${like} ${identity}`, name)
      declare(name)
    }
    return name
  }
}
