import type { Diagnostic } from '../../diagnostics/diagnostic'
import { nearest } from '../../diagnostics/nearest'
import type { Source } from '../../diagnostics/source'
import { propName } from '../../syntax/template'
import { camelize, hyphenate } from '../../syntax/vue'
import type { CompileContext } from '../context'
import { isMethod, isWritable, targetsOf } from '../model'
import type { BindingTarget } from '../model'
import { handlesUpdate, modelPropOf } from './feeding'
import type { TemplateSite } from './types'

const isWrittenWhole = ({ isModel, isDeep }: BindingTarget): boolean => !!isModel && !isDeep

/** Warns of bindings that compile, but that the child shows to be mistakes. */
export function adviseOn(
  source: Source,
  site: TemplateSite,
  context: CompileContext,
): Diagnostic[] {
  const { version } = context
  const { known, binders, element, tag } = site
  if (!known) return []
  // Through a ref, the parent may use a member itself.
  const hasOtherUsers = binders.debug || element.props.some((prop) => propName(prop) === 'ref')
  const bound = new Set(binders.members.map(({ name }) => name))
  const modelProp = modelPropOf(known, version)

  return binders.members.flatMap((binding) => {
    const { name, span, source: from, isImplied } = binding
    if (isImplied) return []
    if (known.setupNames.has(name) && !known.props.has(camelize(name)) && !known.isOpen) {
      return source.warning('setup-name', span, name, tag)
    }
    const prop = site.fed.find((each) => each.binding === binding)
    // A mixin from elsewhere may have the prop, but not one that the child assigns to.
    const isAssigned = known.isOpen && !known.props.has(camelize(name)) && known.assigns(name)
    if (binding.isProp && (isAssigned || (prop?.isMissed && [...known.usedNames()].includes(name))))
      return source.warning('missing-prop', span, name, tag)
    if (prop?.isMissed && binding.isProp) return []
    const isForwarded = camelize(name) === modelProp && known.mayForward(version)
    if (
      !hasOtherUsers &&
      !isForwarded &&
      !(binding.isProp && known.mayForward(version)) &&
      !known.mayUse(name)
    ) {
      if (/^on[A-Z]/.test(name))
        return source.warning('unused-listener', span, name, tag, hyphenate(name.slice(2)))
      const unbound = [...known.usedNames()].filter((used) => !bound.has(used))
      return source.warning('unused-binding', span, name, tag, nearest(name, unbound))
    }
    const isOtherModel = camelize(name) !== modelProp && targetsOf(from).some(isWrittenWhole)
    const hasBoth = known.props.has(camelize(name)) && known.props.has(modelProp ?? '')
    if (isOtherModel && hasBoth && !known.mayUpdate(name))
      return source.warning('unwritten-model', span, name, tag, modelProp!)
    // A computed property of the child's own keeps its setter.
    const isIgnored =
      !isWritable(binding) && !isMethod(binding) && !known.members.has(name) && !known.isOpen
    if (isIgnored && (known.assigns(name) || known.emitsUpdate(name)) && !handlesUpdate(site, name))
      return source.warning('missing-model', span, name, tag)
    const isOwn =
      known.isOpen ||
      [known.members, known.dataKeys].some((each) => each.has(name)) ||
      known.props.has(camelize(name))
    const where = !isOwn && known.file && context.unboundUseOf(known.file, name)
    if (where) return source.warning('missing-binding', span, name, tag, where)
    const isStoreValue = targetsOf(from).some(
      ({ kind, isDeep, pinia }) => !isDeep && !pinia && (kind === 'state' || kind === 'getters'),
    )
    const write = isStoreValue && known.writeInside(name)
    return write ? source.warning('inner-write', span, name, tag, write) : []
  })
}
