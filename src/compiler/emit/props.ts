// Compiles bindings to plain props, and generates the parent's members that supply their values.
import { body, enclosed, inOneLine } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { isVapor } from '../../syntax/file'
import { handlesUpdate } from '../analyze/feeding'
import type { PlainProp, TemplateSite } from '../analyze/types'
import { memberChain, quote } from '../literals'
import {
  isChanging,
  isChoice,
  isFixedSegment,
  isMethod,
  isMethodKind,
  isWritable,
  keyOf,
  keysOf,
  modifiersOf,
  passedRootsOf,
  targetsOf,
} from '../model'
import type { Binding, StorePath, BindingTarget } from '../model'
import { StoreAccessCode } from './access'
import { modifiersPropOf } from './declared'
import { piniaKeysOf } from './libraries/pinia'
import { VUEX_LIBRARY } from './libraries/vuex'
import { addMembers, emitMembers, inPlace, modifiersObject, noMembers } from './members'
import type { Members } from './members'
import type { Output } from './output'
import { binderText } from './sites'
import { ChangingValues } from './values'

export type Attribute = [name: string, value: string]

/** Returns a binding's modifiers as a directive's suffix, such as ".trim.lazy". */
export const modifierSuffix = (binding: Binding): string =>
  modifiersOf(binding)
    .map((name) => `.${name}`)
    .join('')

/**
 * Generates the attributes for plain props, and collects the parent's members that they refer to.
 */
export class ParentMembers {
  /** For an Options API parent: the bindings with a fixed path, by the name of their member. */
  private readonly fixed = new Map<string, Binding>()
  private readonly methods = new Map<string, Code>()

  constructor(private readonly output: Output) {}

  /** The members to add to an Options API parent. */
  get members(): Members {
    const members = emitMembers(this.output.names, { bindings: [...this.fixed.values()] })
    addMembers(members, { ...noMembers(), methods: [...this.methods.values()] })
    return members
  }

  attributesFor(site: TemplateSite, prop: PlainProp): Attribute[] {
    const { dialect, names, file } = this.output
    const { binding, isUpdated, isModelProp } = prop
    const { name } = binding
    const target = prop.direct ?? this.expressionFor(site, binding)
    const modifiers = modifierSuffix(binding)

    if (isWritable(binding)) {
      const isModel = targetsOf(binding.source).some((source) => source.isModel)
      // Vapor's compiler treats every name in a `v-model` as an assignment target, which breaks a
      // call. So the prop and the listener are written separately.
      if (isVapor(file) && target.includes('(')) {
        return [
          [`:${name}`, target],
          [`@update:${name}`, `${target} = $event`],
          ...(modifiers
            ? [[`:${modifiersPropOf(name)}`, modifiersObject(binding)] as Attribute]
            : []),
        ]
      }
      if (isModel || prop.isWritten)
        return dialect.model({ name, isModelProp, isUpdated, modifiers }, target)
    } else if (isUpdated && !handlesUpdate(site, name)) {
      // A binding that is no model still needs a listener. Without one, `defineModel` in the child
      // would keep a written value as local state.
      const ignore = (): string =>
        `${names.helper('ignoreWrite')}(${quote(name)}, ${binderText(this.output, site)})`
      const listener = names.ejection ? '() => {}' : this.constant(`ignore ${name}`, ignore())
      return [
        [`:${name}`, target],
        [`@update:${name}`, listener],
      ]
    }
    return [[`:${name}`, target]]
  }

  /** Returns the template's expression for a binding, without the modifiers, which Vue applies. */
  expressionFor(site: TemplateSite, given: Binding): string {
    const binding = { ...given, modifiers: [] }
    const { source } = binding
    if (isChoice(source) || isChanging(source)) return this.callFor(site, binding)
    return this.output.isSetup ? this.inSetup(binding, source) : this.inOptions(binding, source)
  }

  /** Declares the function expression `value` as a constant or a method, and returns its name. */
  constant(base: string, value: string): string {
    const { names, setupBlock, isSetup } = this.output
    if (isSetup) return setupBlock.declare(base, value, () => value, value)
    const name = names.marked(base, value, value)
    this.methods.set(name, `${name}: ${value}`)
    return name
  }

  /**
   * Returns the name of a member for the binding. A read and a model of one path share the model's
   * computed property.
   */
  private inOptions(binding: Binding, target: BindingTarget): string {
    const name = this.output.names.marked(variableBaseOf(target), identityOf(target))
    if (target.isModel || !this.fixed.has(name)) this.fixed.set(name, { ...binding, name })
    return name
  }

  private inSetup(binding: Binding, target: BindingTarget): string {
    const { setupBlock } = this.output
    const create = (): Code => setupBlock.valueFor(binding, () => setupBlock.store)
    const identity = `${identityOf(target)} ${!!target.isModel}`
    return this.inTemplate(target) ?? setupBlock.declare(variableBaseOf(target), identity, create)
  }

  /**
   * For `<script setup>`: returns an expression such as `$store.state.a` or `userStore$.a` if the
   * template can use the store directly, so that the binding needs no constant of its own.
   */
  private inTemplate(target: BindingTarget): string | undefined {
    const { names, setupBlock, file } = this.output
    const { kind, pinia, via, isModel, isLive } = target
    if (via) return undefined
    if (!pinia) {
      if (isModel || isLive || isMethodKind(kind)) return undefined
      const store = (): string => (isVapor(file) ? setupBlock.store : '$store')
      return inOneLine(VUEX_LIBRARY.read(new StoreAccessCode(names, inPlace(store)), target))
    }
    const keys = piniaKeysOf(target)
    if (keys.length > 1 && (isModel || names.hasOldParser)) return undefined
    // Pinia's own methods, such as `$reset`, need their `this`.
    if (isMethodKind(kind) && keys[0].startsWith('$')) return undefined
    return memberChain(setupBlock.piniaStore(pinia.stores[0]), keys, false)
  }

  /**
   * For a changing path: declares a function that takes the path's expressions as arguments, and
   * returns the template's call of it.
   */
  private callFor(site: TemplateSite, binding: Binding): string {
    const { names, setupBlock, isSetup } = this.output
    const setupVariables = passedRootsOf([binding])
      .map(keyOf)
      .filter((root) => /^(setup|ref)$/.test(site.sourceOf(root)))
    const values = new ChangingValues(names, setupVariables)
    const access = new StoreAccessCode(names, {
      ...(isSetup
        ? setupBlock.stores(() => setupBlock.store)
        : { global: (name) => `this.${name}` }),
      hole: ({ expression }, guard) => values.nameOf(guard(expression), expression),
      passed(root, guard) {
        const from = site.sourceOf(root)
        if (from === 'member') return { owner: isSetup ? setupBlock.self : 'this' }
        if (from === 'variable') return { variable: values.nameOf(guard(root), root) }
        // The function reads a setup variable itself. As an argument, a ref would arrive unwrapped.
        return { variable: root }
      },
    })
    const kind = accessKindOf(binding)
    const result = access[kind](binding)
    const signature = `(${values.parameters.join(', ')}) `
    const base = `${variableBaseOf(targetsOf(binding.source)[0])} at`
    const identity = JSON.stringify([signature, result])
    const name = isSetup
      ? setupBlock.declare(base, identity, () => [signature, '=> ', enclosed(result)])
      : names.marked(base, identity)
    if (!isSetup) this.methods.set(name, [name, signature, body(['return ', result])])
    return `${name}(${values.arguments.join(', ')})${kind === 'place' ? '.value' : ''}`
  }
}

function accessKindOf(binding: Binding): 'sender' | 'place' | 'value' {
  if (isMethod(binding)) return 'sender'
  return isWritable(binding) ? 'place' : 'value'
}

/** Returns the words from which the name of a target's member is made. */
function variableBaseOf({ path, via, isDeep }: BindingTarget): string {
  const keys = ({ segments }: StorePath): string[] => segments.filter(isFixedSegment).map(keyOf)
  return [
    ...keys(path),
    isDeep ? 'deep' : '',
    ...(via ? ['via', ...keys(via.path).slice(-1)] : []),
  ].join(' ')
}

const identityOf = ({ kind, path, via, isDeep, pinia }: BindingTarget): string =>
  JSON.stringify([kind, keysOf(path), !!pinia, !!isDeep, via && identityOf(via)])
