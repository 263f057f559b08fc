// Decides which of a tag's bindings compile to plain props, and which are bound at run time.
import type { SimpleExpressionNode } from '@vue/compiler-dom'
import type { Source } from '../../diagnostics/source'
import { isFunctional, isVapor } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import { isAttribute, propName } from '../../syntax/template'
import type { Prop } from '../../syntax/template'
import { camelize } from '../../syntax/vue'
import { usesAsMember, writerOf } from '../context'
import type { CompileContext, DeclaredName, KnownComponent, VueVersion } from '../context'
import { isChanging, isChoice, isMethod, isWritable, keyOf, targetsOf } from '../model'
import type { Binding } from '../model'
import type { Obstacle } from '../obstacles'
import type { BoundTag, PlainProp, TemplateSite } from './types'

/**
 * Whether a name can't be passed as a prop, because Vue gives the attribute a meaning of its own or
 * would read a part of it as a modifier or an argument.
 */
export const isReservedName = (name: string): boolean =>
  /^(key|ref|ref_for|ref_key|slot|is|class|style)$|[.:[\]]/.test(name)

const isModelBinding = ({ source }: Binding): boolean =>
  targetsOf(source).some((each) => each.isModel)

/** Whether a binding is a model named `modelValue` on Vue 3, which is a plain `v-model`. */
export const isVue3Model = (binding: Binding, version: VueVersion): boolean =>
  version === 3 && camelize(binding.name) === 'modelValue' && isModelBinding(binding)

/**
 * Why a child accepts a binding as a prop: it has the prop or forwards it (`own`), the binder says
 * so (`stated`), or the build declares the prop (a `DeclaredName`).
 */
type PropOrigin = 'own' | 'stated' | DeclaredName

/** Splits a tag's bindings into plain props (`fed`) and those that bind at run time (`rest`). */
export function splitBindings(
  file: ParsedFile,
  site: BoundTag,
  context: CompileContext,
): TemplateSite {
  const { child, binders } = site
  const known = binders.members.length ? readChild(file, site, context) : undefined
  const plan = new PropPlan(file, site, context, known)
  const obstacleTo = (binding: Binding): Obstacle => plan.obstacleTo(binding)
  if (child.form === 'none') {
    const changing = isVapor(file) && binders.members.find(({ source }) => isChanging(source))
    if (changing) throw file.source.error('vapor-form', changing.span, 'A changing path on a field')
    return { ...site, fed: [], rest: [], obstacleTo }
  }

  plan.assertCompilable()
  const members = binders.members.filter((binding) => !plan.isUnusedConfig(binding))
  const plain = members.filter((binding) => isVapor(file) || plan.isPlain(binding))
  // `asr-debug` logs all names in one console group. So if one name binds at run time, all do,
  // except those that are written as `AS :name`.
  const isLogged = binders.debug && plain.length < members.length
  const fed = isLogged ? plain.filter(({ isProp }) => isProp) : plain
  const rest = (isLogged ? binders.members : members).filter((binding) => !fed.includes(binding))
  return { ...site, known, fed: fed.map((binding) => plan.propFor(binding)), rest, obstacleTo }
}

function readChild(
  file: ParsedFile,
  { child }: BoundTag,
  context: CompileContext,
): KnownComponent | undefined {
  if (child.form === 'variable') return context.readComponent(file, { variable: child.path })
  return child.form === 'registered'
    ? context.readComponent(file, { registered: child.name })
    : undefined
}

/** Decides for each binding of one tag whether it can be a plain prop. */
class PropPlan {
  private readonly version: VueVersion
  private readonly modelProp: string | undefined

  constructor(
    private readonly file: ParsedFile,
    private readonly site: BoundTag,
    private readonly context: CompileContext,
    private readonly known: KnownComponent | undefined,
  ) {
    this.version = context.version
    this.modelProp = modelPropOf(known, this.version)
  }

  isPlain(binding: Binding): boolean {
    return !!this.propOriginOf(binding) && !this.obstacleInTag(binding)
  }

  /** Whether a binding is a config's own array that nothing uses, and so can be left out. */
  isUnusedConfig(binding: Binding): boolean {
    const { known, site } = this
    const hasRef = site.element.props.some((prop) => propName(prop) === 'ref')
    const isUnused = !!binding.isImplied && !!known && !known.mayUse(binding.name)
    return isUnused && !hasRef
  }

  obstacleTo(binding: Binding): Obstacle {
    const { known, site, context } = this
    if (this.propOriginOf(binding) || this.isUnusedConfig(binding))
      return { is: this.obstacleInTag(binding) ?? 'debug' }
    if (this.mayBeForwarded(binding)) return { is: 'forwarded' }
    if (known?.file) return context.obstacleTo(known.file, binding.name)
    if (known) return { is: 'not-compiled' }
    return { is: /^(route|expression)$/.test(site.child.form) ? 'changing-child' : 'unread-child' }
  }

  propFor(binding: Binding): PlainProp {
    const { known, version, context } = this
    const origin = this.propOriginOf(binding)
    const isModelProp = this.isModelProp(binding, origin)
    const isUpdated =
      typeof origin === 'object' ? origin.isWritten : this.mayUpdate(binding, origin)
    const isWritten = isUpdated || (isModelProp && version < 3 && origin === 'own')
    const direct = directName(this.site, binding, isWritten, {
      declared: context.own?.declared ?? [],
      read: () => context.readComponent(this.file, 'self'),
    })
    // If the child has no such prop, the value becomes an attribute, which it can't use as a
    // member.
    const becomesAttribute =
      origin === 'stated' && !!known && !known.isOpen && !known.mayForward(version)
    return { binding, isModelProp, isUpdated, isWritten, becomesAttribute, direct }
  }

  assertCompilable(): void {
    const { file, site, known, version } = this
    const { source } = file
    const { members } = site.binders
    if (isVapor(file) || known?.isVapor) {
      const member = members.find((each) => this.cannotBeProp(each) && !this.isUnusedConfig(each))
      if (member) throw source.error('vapor-member', member.span, member.name, site.tag)
    }
    if (isVapor(file)) refuseInVapor(file, site)

    for (const binding of members) {
      const { name, span, modifiers = [], isProp } = binding
      const origin = this.propOriginOf(binding)
      const lazy = modifiers.find(({ text }) => text === 'lazy')
      const reason = `only a prop of the child's own gets its modifiers, and "${name}" is none`
      if (lazy && (typeof origin === 'object' || this.cannotBeProp(binding)))
        throw source.error('misplaced-modifier', lazy, 'lazy', reason)
      if (!isProp) continue
      const modelProp = this.isModelProp(binding, origin) ? name : undefined
      refuseLostModifiers(source, binding, version, modelProp)
      if (isSetExplicitly(site, name, this.modelProp ?? 'value'))
        throw source.error('duplicate-name', span, name)
    }
  }

  private propOriginOf(binding: Binding): PropOrigin | undefined {
    const { known, context, version } = this
    const { name, isProp } = binding
    if (known?.props.has(camelize(name))) return 'own'
    const declared =
      known?.file && context.declaredIn(known.file).find((each) => each.name === name)
    if (declared && (declared.hasModifiers || version < 3 || !binding.modifiers?.length))
      return declared
    if (isProp) return 'stated'
    if (isVue3Model(binding, version) && !this.mayUseModelAsMember()) return 'stated'
    return this.mayBeForwarded(binding) && !known!.mayUse(name) ? 'own' : undefined
  }

  /**
   * Whether the child may use `modelValue` without having such a prop, so that a `v-model` would
   * never reach it.
   */
  private mayUseModelAsMember(): boolean {
    const { known, site, context } = this
    if (known) return usesAsMember(known, 'modelValue')
    const isAny = /^(route|expression)$/.test(site.child.form)
    return context.mayUseModelAsMember(isAny ? '' : site.tag)
  }

  private obstacleInTag(binding: Binding): Obstacle['is'] | undefined {
    const { file, site, version, modelProp } = this
    const origin = this.propOriginOf(binding)
    if (binding.isProp) return undefined
    if (origin === 'stated')
      return isSetExplicitly(site, binding.name, modelProp) ? 'set-by-tag' : undefined
    // On Vue 2, an unread mixin may have a `model` option, so the event that writes the prop is
    // unknown.
    if (modelProp === undefined && isWritable(binding)) return 'open'
    const isVModel = this.isModelProp(binding, origin) && !this.known!.mayUpdate(binding.name)
    return tagObstacleOf(
      file,
      site,
      isVModel ? { ...binding, modifiers: [] } : binding,
      version,
      modelProp,
    )
  }

  /** Whether the binding is the prop that a `v-model` without an argument sets. */
  private isModelProp({ name }: Binding, origin: PropOrigin | undefined): boolean {
    // A declared name is written with `update:`, which Vue 2's `v-model` doesn't listen to.
    if (typeof origin === 'object' && this.version < 3) return false
    return camelize(name) === (this.modelProp ?? 'value')
  }

  private mayUpdate(binding: Binding, origin: PropOrigin | undefined): boolean {
    if (isMethod(binding) || origin === 'stated') return false
    return (this.known?.mayUpdate(binding.name) ?? true) || this.mayBeForwarded(binding)
  }

  private mayBeForwarded({ name }: Binding): boolean {
    return camelize(name) === this.modelProp && !!this.known?.mayForward(this.version)
  }

  private cannotBeProp(binding: Binding): boolean {
    const { known } = this
    return !!known && !known.isOpen && !this.propOriginOf(binding) && !this.mayBeForwarded(binding)
  }
}

/**
 * Returns the reason why this tag can't pass a binding as a prop, even if the child has that prop.
 */
export function tagObstacleOf(
  file: ParsedFile,
  { element }: BoundTag,
  { name, modifiers, isProp }: Binding,
  version: VueVersion,
  modelProp: string | undefined = version === 3 ? 'modelValue' : 'value',
): Obstacle['is'] | undefined {
  if (isProp) return undefined
  if (isFunctional(file)) return 'functional'
  if (isReservedName(name)) return 'reserved'
  if (element.props.some((prop) => maySet(prop, name, modelProp))) return 'set-by-tag'
  return version < 3 && modifiers?.length ? 'modifiers' : undefined
}

/**
 * Throws for a modifier that Vue 2 would lose: its `v-model` takes modifiers, but `.sync` doesn't.
 */
export function refuseLostModifiers(
  source: Source,
  { name, modifiers: [modifier] = [] }: Binding,
  version: VueVersion,
  modelProp: string | undefined,
): void {
  if (version === 3 || !modifier || name === modelProp) return
  throw source.error('misplaced-modifier', modifier, modifier.text, "Vue 2's .sync takes none")
}

/**
 * Whether the tag sets the prop with an attribute or a `v-model`. A `v-bind` object doesn't count.
 */
const isSetExplicitly = (
  { element }: BoundTag,
  name: string,
  modelProp: string | undefined,
): boolean =>
  element.props.some(
    (prop) => (propName(prop) || prop.name === 'model') && maySet(prop, name, modelProp),
  )

export const modelPropOf = (
  known: KnownComponent | undefined,
  version: VueVersion,
): string | undefined => (version === 3 ? 'modelValue' : known?.modelProp)

const argumentOf = (prop: Prop): SimpleExpressionNode | undefined =>
  isAttribute(prop) ? undefined : (prop.arg as SimpleExpressionNode | undefined)

/** Whether an attribute sets the prop `name`, or may do so. */
export function maySet(prop: Prop, name: string, modelProp: string | undefined): boolean {
  const written = propName(prop)
  if (written !== undefined) return camelize(written) === camelize(name)
  if (prop.name !== 'model') return prop.name === 'bind'
  const argument = argumentOf(prop)
  if (argument && !argument.isStatic) return true
  const target = argument ? argument.content : modelProp
  return target === undefined || camelize(target) === camelize(name)
}

export const listensForUpdate = (props: Prop[], name: string): boolean =>
  props.some(
    (prop) =>
      !isAttribute(prop) &&
      prop.name === 'on' &&
      camelize(argumentOf(prop)?.content ?? '') === `update:${camelize(name)}`,
  )

/** Whether the tag listens to `update:name`, by an attribute or by a binder's event. */
export const handlesUpdate = ({ element, binders }: BoundTag, name: string): boolean =>
  listensForUpdate(element.props, name) ||
  binders.events.some(({ event }) => camelize(event!) === `update:${camelize(name)}`)

/**
 * Returns the name with which the template can read an `asr-pass` value directly, and assign to it
 * if `isWritten`. Returns undefined if that needs a helper of the runtime.
 */
function directName(
  { sourceOf }: BoundTag,
  { source }: Binding,
  isWritten: boolean,
  owner: { declared: DeclaredName[]; read(): KnownComponent | undefined },
): string | undefined {
  if (isChoice(source) || source.kind !== 'pass' || source.path.segments.length > 1)
    return undefined
  const name = keyOf(source.path.segments[0])
  const isDeclared = owner.declared.some((each) =>
    each.isWritten ? name === writerOf(each.name) : name === each.name && !isWritten,
  )
  if (isDeclared) return name
  const passed = sourceOf(name)
  if (passed === 'ref') return name
  if (passed === 'setup') return isWritten ? undefined : name
  if (passed === 'variable') return undefined
  const { members, props, dataKeys } = owner.read() ?? {}
  const isReadable = !isWritten && (members?.has(name) || props?.has(name))
  return isReadable || dataKeys?.has(name) ? name : undefined
}

/** Throws for binders that would need a use site. Use sites work on VNodes, which Vapor lacks. */
function refuseInVapor({ source }: ParsedFile, { child, binders, element }: BoundTag): void {
  const { span } = binders.attributes[0]
  if (child.form === 'route' || child.form === 'expression') {
    throw source.error('vapor-form', span, `A binder on <${element.tag}>`)
  }
  if (binders.debug) throw source.error('vapor-form', span, 'asr-debug')
  for (const { name, span } of binders.members) {
    const isSet = element.props.some((prop) => camelize(propName(prop) ?? '') === camelize(name))
    if (isSet) throw source.error('duplicate-name', span, name)
    if (isReservedName(name)) throw source.error('vapor-form', span, `The name "${name}"`)
  }
}
