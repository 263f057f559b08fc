// Which of a tag's bindings the build can write out as props.
import type { SimpleExpressionNode } from '@vue/compiler-dom'
import { isFunctional, isVapor } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import { isAttribute, propName } from '../../syntax/template'
import type { Prop } from '../../syntax/template'
import { camelize } from '../../syntax/vue'
import type { Source } from '../../diagnostics/source'
import { usesAsMember, writerOf } from '../context'
import type { CompileContext, DeclaredName, KnownComponent, VueVersion } from '../context'
import { isChanging, isChoice, isMethod, isWritable, keyOf, targetsOf } from '../model'
import type { Binding } from '../model'
import type { Obstacle } from '../obstacles'
import type { BoundTag, FedProp, TemplateSite } from './types'

/** Vue gives these attributes a meaning of its own, or would read modifiers in them. */
export const isReservedName = (name: string): boolean =>
  /^(key|ref|ref_for|ref_key|slot|is|class|style)$|[.:[\]]/.test(name)

const isModelBinding = ({ source }: Binding): boolean =>
  targetsOf(source).some((each) => each.isModel)

/** On Vue 3, a model of this name is what any component takes with `v-model`. */
export const isVue3Model = (binding: Binding, version: VueVersion): boolean =>
  version === 3 && camelize(binding.name) === 'modelValue' && isModelBinding(binding)

/** How a child takes a binding as a prop. */
type Way = 'own' | 'stated' | DeclaredName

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

  plan.refuseWhatCannotWork()
  const members = binders.members.filter((binding) => !plan.isNeedless(binding))
  const plain = members.filter((binding) => isVapor(file) || plan.isPlain(binding))
  // One group of the console has all the names, so they take one route.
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

/** Decides, for the bindings of one tag, between a plain prop and the run-time route. */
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
    return !!this.wayOf(binding) && !this.obstacleInTag(binding)
  }

  /** A config's own array is bound only for a child that may use it. */
  isNeedless(binding: Binding): boolean {
    const { known, site } = this
    const hasRef = site.element.props.some((prop) => propName(prop) === 'ref')
    const isUnused = !!binding.isImplied && !!known && !known.mayUse(binding.name)
    return isUnused && !hasRef
  }

  obstacleTo(binding: Binding): Obstacle {
    const { known, site, context } = this
    if (this.wayOf(binding) || this.isNeedless(binding))
      return { is: this.obstacleInTag(binding) ?? 'debug' }
    if (this.mayBeForwarded(binding)) return { is: 'forwarded' }
    if (known?.file) return context.obstacleTo(known.file, binding.name)
    if (known) return { is: 'not-compiled' }
    return { is: /^(route|expression)$/.test(site.child.form) ? 'changing-child' : 'unread-child' }
  }

  propFor(binding: Binding): FedProp {
    const { known, version, context } = this
    const way = this.wayOf(binding)
    const isModelProp = this.isModelProp(binding, way)
    const isUpdated = typeof way === 'object' ? way.isWritten : this.mayUpdate(binding, way)
    const isWritten = isUpdated || (isModelProp && version < 3 && way === 'own')
    const direct = directName(this.site, binding, isWritten, {
      declared: context.own?.declared ?? [],
      read: () => context.readComponent(this.file, 'self'),
    })
    // A name that is no prop after all becomes an attribute, which the child can't use as a member.
    const isMissed = way === 'stated' && !!known && !known.isOpen && !known.mayForward(version)
    return { binding, isModelProp, isUpdated, isWritten, isMissed, direct }
  }

  refuseWhatCannotWork(): void {
    const { file, site, known, version } = this
    const { source } = file
    const { members } = site.binders
    if (isVapor(file) || known?.isVapor) {
      const member = members.find((each) => this.cannotBeProp(each) && !this.isNeedless(each))
      if (member) throw source.error('vapor-member', member.span, member.name, site.tag)
    }
    if (isVapor(file)) refuseInVapor(file, site)

    for (const binding of members) {
      const { name, span, modifiers = [], isProp } = binding
      const way = this.wayOf(binding)
      const lazy = modifiers.find(({ text }) => text === 'lazy')
      const reason = `only a prop of the child's own gets its modifiers, and "${name}" is none`
      if (lazy && (typeof way === 'object' || this.cannotBeProp(binding)))
        throw source.error('misplaced-modifier', lazy, 'lazy', reason)
      if (!isProp) continue
      const modelProp = this.isModelProp(binding, way) ? name : undefined
      refuseLostModifiers(source, binding, version, modelProp)
      if (isSetOutright(site, name, this.modelProp ?? 'value'))
        throw source.error('duplicate-name', span, name)
    }
  }

  private wayOf(binding: Binding): Way | undefined {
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

  /** Such a child would never get the name from a `v-model`. */
  private mayUseModelAsMember(): boolean {
    const { known, site, context } = this
    if (known) return usesAsMember(known, 'modelValue')
    const isAny = /^(route|expression)$/.test(site.child.form)
    return context.mayUseModelAsMember(isAny ? '' : site.tag)
  }

  private obstacleInTag(binding: Binding): Obstacle['is'] | undefined {
    const { file, site, version, modelProp } = this
    const way = this.wayOf(binding)
    if (binding.isProp) return undefined
    if (way === 'stated')
      return isSetOutright(site, binding.name, modelProp) ? 'set-by-tag' : undefined
    // On Vue 2, a mixin from elsewhere may have a `model` option, which decides what writes the prop.
    if (modelProp === undefined && isWritable(binding)) return 'open'
    const isVModel = this.isModelProp(binding, way) && !this.known!.mayUpdate(binding.name)
    return tagObstacleOf(
      file,
      site,
      isVModel ? { ...binding, modifiers: [] } : binding,
      version,
      modelProp,
    )
  }

  /** Whether it is the prop of a `v-model` without an argument. */
  private isModelProp({ name }: Binding, way: Way | undefined): boolean {
    // A declared name is written with `update:`, which Vue 2's `v-model` doesn't listen to.
    if (typeof way === 'object' && this.version < 3) return false
    return camelize(name) === (this.modelProp ?? 'value')
  }

  private mayUpdate(binding: Binding, way: Way | undefined): boolean {
    if (isMethod(binding) || way === 'stated') return false
    return (this.known?.mayUpdate(binding.name) ?? true) || this.mayBeForwarded(binding)
  }

  private mayBeForwarded({ name }: Binding): boolean {
    return camelize(name) === this.modelProp && !!this.known?.mayForward(this.version)
  }

  private cannotBeProp(binding: Binding): boolean {
    const { known } = this
    return !!known && !known.isOpen && !this.wayOf(binding) && !this.mayBeForwarded(binding)
  }
}

/** What keeps a tag from writing a binding out, even for a child that has the prop. */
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

/** On Vue 2 only `v-model` takes modifiers, and `.sync` takes none. */
export function refuseLostModifiers(
  source: Source,
  { name, modifiers: [modifier] = [] }: Binding,
  version: VueVersion,
  modelProp: string | undefined,
): void {
  if (version === 3 || !modifier || name === modelProp) return
  throw source.error('misplaced-modifier', modifier, modifier.text, "Vue 2's .sync takes none")
}

/** Whether the tag has an attribute or a `v-model` for that very prop. */
const isSetOutright = (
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
  const target = argument ? (argument.isStatic ? argument.content : undefined) : modelProp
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

/** A passed name needs no helper where the template can read it, and if need be assign to it. */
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
  if (passed !== 'member')
    return passed === 'ref' || (passed === 'setup' && !isWritten) ? name : undefined
  const { members, props, dataKeys } = owner.read() ?? {}
  const isReadable = !isWritten && (members?.has(name) || props?.has(name))
  return isReadable || dataKeys?.has(name) ? name : undefined
}

/** Vapor has no VNodes for a use site to work on, so all that is bound there is a plain prop. */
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
