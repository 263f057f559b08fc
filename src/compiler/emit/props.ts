// Bindings that are written out as props, and the parent's members that feed them.
import { isVapor } from '../../syntax/file'
import { listensForUpdate } from '../analyze/feeding'
import type { FedProp, TemplateSite } from '../analyze/types'
import { key, quote } from '../literals'
import { isChanging, isMethod, isWritable, keyOf, passedRootsOf, targetsOf } from '../model'
import type { Binding } from '../model'
import { Access } from './access'
import { body } from './code'
import type { Code } from './code'
import { addMembers, emitMembers, noMembers } from './members'
import type { Members } from './members'
import type { Output } from './output'
import { binderText } from './sites'
import { Values } from './values'

export type Attribute = [name: string, value: string]

export class Feeders {
  private readonly fixed: Binding[] = []
  private readonly methods: Code[] = []
  /** By what a member does, its name: tags that bind the same share it. */
  private readonly known = new Map<string, string>()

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
    const target = prop.direct ?? this.feederOf(site, binding)

    if (isWritable(binding)) {
      const isModel = targetsOf(binding.source).some((source) => source.isModel)
      // Vapor's compiler takes each name in a `v-model` for one to assign to.
      if (isVapor(file) && target.includes('(')) {
        return [
          [`:${name}`, target],
          [`@update:${name}`, `${target} = $event`],
        ]
      }
      if (isModel || prop.isWritten) return dialect.model({ name, isModelProp, isUpdated }, target)
    } else if (isUpdated && !listensForUpdate(site.element.props, name)) {
      // Without a listener, `defineModel` would keep a write to itself.
      const ignore = `${names.helper('ignoreWrite')}(${quote(name)}, ${binderText(this.output, site)})`
      const listener = this.add(`ignore-${name}`, ignore, (member) =>
        this.methods.push(`${member}: ${ignore}`),
      )
      return [
        [`:${name}`, target],
        [`@update:${name}`, listener],
      ]
    }
    return [[`:${name}`, target]]
  }

  /** The template's expression for a binding. */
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
      .filter((root) => /^(setup|ref)$/.test(site.homeOf(root)))
    const values = new Values(names, beside)
    const access = new Access(names, {
      store: () => 'this.$store',
      hole: ({ expression }, guard) => values.nameOf(guard(expression), expression),
      passed(root, guard) {
        const home = site.homeOf(root)
        if (home === 'member') return { owner: 'this' }
        if (home === 'variable') return { variable: values.nameOf(guard(root), root) }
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
