// Which of a tag's bindings the build can write out as props.
import type { SimpleExpressionNode } from '@vue/compiler-dom'
import { isFunctional, isVapor } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import { isAttribute, propName } from '../../syntax/template'
import type { Prop } from '../../syntax/template'
import { camelize } from '../../syntax/vue'
import type { CompileContext, KnownComponent, VueVersion } from '../context'
import { isChanging, isChoice, isMethod, isWritable, keyOf } from '../model'
import type { Binding } from '../model'
import type { BoundTag, FedProp, Split } from './types'

/** Vue gives these attributes a meaning of its own, or would read modifiers in them. */
const NO_PLAIN_ATTRIBUTE = /^(key|ref|ref_for|ref_key|slot|is|class|style)$|[.:[\]]/

export function splitBindings(file: ParsedFile, site: BoundTag, context: CompileContext): Split {
  const { child, binders, element } = site
  const { version } = context
  if (child.form === 'none' || (!binders.members.length && !binders.debug)) {
    const changing = isVapor(file) && binders.members.find(({ source }) => isChanging(source))
    if (changing) throw file.source.error('vapor-form', changing.span, 'A changing path on a field')
    return { fed: [], rest: [], areMembers: true }
  }
  const known =
    child.form === 'variable'
      ? context.readComponent(file, { variable: child.path })
      : child.form === 'registered'
        ? context.readComponent(file, { registered: child.name })
        : undefined
  const isModelProp = ({ name }: Binding): boolean => camelize(name) === modelPropOf(known, version)
  const mayBeForwarded = (binding: Binding): boolean =>
    isModelProp(binding) && !!known?.mayForward(version)
  const isProp = (binding: Binding): boolean =>
    !!known?.props.has(camelize(binding.name)) ||
    (mayBeForwarded(binding) && !known!.mayUse(binding.name))
  const cannotBeProp = (binding: Binding): boolean =>
    !!known && !known.isOpen && !isProp(binding) && !mayBeForwarded(binding)
  // Vue 2's `.sync` takes none.
  const losesModifiers = (binding: Binding): boolean =>
    version < 3 &&
    !!binding.modifiers?.length &&
    (!isModelProp(binding) || known!.mayUpdate(binding.name))

  const isSetByTag = ({ name }: Binding): boolean =>
    element.props.some((prop) => maySet(prop, name, modelPropOf(known, version)))

  // The running app settles a prop that the tag may set too, and asr-debug logs from there.
  const isPlain = (binding: Binding): boolean =>
    isProp(binding) &&
    !binders.debug &&
    !isFunctional(file) &&
    !NO_PLAIN_ATTRIBUTE.test(binding.name) &&
    !isSetByTag(binding) &&
    !losesModifiers(binding) &&
    (modelPropOf(known, version) !== undefined || !isWritable(binding))

  if (isVapor(file) || known?.isVapor) {
    const member = binders.members.find(cannotBeProp)
    if (member) throw file.source.error('vapor-member', member.span, member.name, site.tag)
  }
  if (isVapor(file)) refuseInVapor(file, site)

  for (const { name, modifiers = [] } of binders.members.filter(cannotBeProp)) {
    const lazy = modifiers.find(({ text }) => text === 'lazy')
    const reason = `only a prop's modifiers reach the child, and "${name}" is none`
    if (lazy) throw file.source.error('misplaced-modifier', lazy, 'lazy', reason)
  }

  const plain = isVapor(file) ? binders.members : binders.members.filter(isPlain)
  const rest = binders.members.filter((binding) => !plain.includes(binding))
  const fed = plain.map((binding): FedProp => {
    const isUpdated =
      !isMethod(binding) && ((known?.mayUpdate(binding.name) ?? true) || mayBeForwarded(binding))
    const isWritten = isUpdated || (isModelProp(binding) && version < 3)
    const direct = directName(site, binding, isWritten, () => context.readComponent(file, 'self'))
    return { binding, isModelProp: isModelProp(binding), isUpdated, isWritten, direct }
  })
  // What the tag sets too may be a prop of a global mixin.
  const areMembers = !binders.debug && rest.every(cannotBeProp) && !rest.some(isSetByTag)
  return { known, fed, rest, areMembers }
}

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
  readOwner: () => KnownComponent | undefined,
): string | undefined {
  if (isChoice(source) || source.kind !== 'pass' || source.path.segments.length > 1)
    return undefined
  const name = keyOf(source.path.segments[0])
  const passed = sourceOf(name)
  if (passed !== 'member')
    return passed === 'ref' || (passed === 'setup' && !isWritten) ? name : undefined
  const owner = readOwner()
  const isReadable = !isWritten && (owner?.members.has(name) || owner?.props.has(name))
  return isReadable || owner?.dataKeys.has(name) ? name : undefined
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
    if (NO_PLAIN_ATTRIBUTE.test(name)) throw source.error('vapor-form', span, `The name "${name}"`)
  }
}
