import type { Diagnostic } from '../../diagnostics/diagnostic'
import { nearest } from '../../diagnostics/nearest'
import type { Source } from '../../diagnostics/source'
import { propName } from '../../syntax/template'
import { camelize, hyphenate } from '../../syntax/vue'
import type { CompileContext, KnownComponent } from '../context'
import { isMethod, isWritable, targetsOf } from '../model'
import type { Binding, BindingTarget } from '../model'
import { handlesUpdate, modelPropOf } from './feeding'
import type { TemplateSite } from './types'

const isShallowModel = ({ isModel, isDeep }: BindingTarget): boolean => !!isModel && !isDeep

/** Whether a write inside the target's value would change Vuex's state without a commit. */
const isUnguardedVuexValue = ({ kind, isDeep, pinia }: BindingTarget): boolean =>
  !isDeep && !pinia && (kind === 'state' || kind === 'getters')

/** Warns of bindings that compile, but that the child's code shows to be mistakes. */
export function adviseOn(
  source: Source,
  site: TemplateSite,
  context: CompileContext,
): Diagnostic[] {
  if (!site.known) return []
  const checks = new ChildChecks(source, site, site.known, context)
  return site.binders.members.flatMap((binding) => checks.firstWarningFor(binding) ?? [])
}

/** Compares the bindings of one tag with its child. Each check is named for its warning's code. */
class ChildChecks {
  constructor(
    private readonly source: Source,
    private readonly site: TemplateSite,
    private readonly known: KnownComponent,
    private readonly context: CompileContext,
  ) {}

  firstWarningFor(binding: Binding): Diagnostic | undefined {
    if (binding.isImplied) return undefined
    const warning = this.setupName(binding) ?? this.missingProp(binding)
    if (warning) return warning
    // `AS :name` without such a prop is an ordinary attribute, to which no other check applies.
    if (binding.isProp && this.becomesAttribute(binding)) return undefined
    return (
      this.unusedBinding(binding) ??
      this.unwrittenModel(binding) ??
      this.missingModel(binding) ??
      this.missingBinding(binding) ??
      this.innerWrite(binding)
    )
  }

  private setupName({ name, span }: Binding): Diagnostic | undefined {
    const { known, source, site } = this
    if (!known.setupNames.has(name) || this.hasProp(name) || known.isOpen) return undefined
    return source.warning('setup-name', span, name, site.tag)
  }

  private missingProp(binding: Binding): Diagnostic | undefined {
    const { known, source, site } = this
    const { name, span } = binding
    if (!binding.isProp) return undefined
    // An unread mixin may declare the prop, but not if the child assigns to that name.
    const isAssigned = known.isOpen && !this.hasProp(name) && known.assigns(name)
    const isMissing =
      isAssigned || (this.becomesAttribute(binding) && [...known.usedNames()].includes(name))
    return isMissing ? source.warning('missing-prop', span, name, site.tag) : undefined
  }

  private unusedBinding({ name, span, isProp }: Binding): Diagnostic | undefined {
    const { known, source } = this
    const { binders, element, tag } = this.site
    const { version } = this.context
    const isModelProp = camelize(name) === modelPropOf(known, version)
    if ((isModelProp || isProp) && known.mayForward(version)) return undefined
    // `asr-debug` uses every name, and the parent may use one through a template ref.
    if (binders.debug || element.props.some((prop) => propName(prop) === 'ref')) return undefined
    if (known.mayUse(name)) return undefined

    if (/^on[A-Z]/.test(name))
      return source.warning('unused-listener', span, name, tag, hyphenate(name.slice(2)))
    const bound = new Set(binders.members.map((each) => each.name))
    const unbound = [...known.usedNames()].filter((used) => !bound.has(used))
    return source.warning('unused-binding', span, name, tag, nearest(name, unbound))
  }

  private unwrittenModel({ name, span, source: from }: Binding): Diagnostic | undefined {
    const { known, source, site, context } = this
    const modelProp = modelPropOf(known, context.version)
    const isOtherModel = camelize(name) !== modelProp && targetsOf(from).some(isShallowModel)
    const hasBoth = this.hasProp(name) && known.props.has(modelProp ?? '')
    if (!isOtherModel || !hasBoth || known.mayUpdate(name)) return undefined
    return source.warning('unwritten-model', span, name, site.tag, modelProp!)
  }

  private missingModel(binding: Binding): Diagnostic | undefined {
    const { known, source, site } = this
    const { name, span } = binding
    if (isWritable(binding) || isMethod(binding) || known.isOpen) return undefined
    // The child's own computed property of that name keeps its setter, so the write isn't lost.
    if (known.members.has(name)) return undefined
    const isWritten = known.assigns(name) || known.emitsUpdate(name)
    if (!isWritten || handlesUpdate(site, name)) return undefined
    return source.warning('missing-model', span, name, site.tag)
  }

  private missingBinding({ name, span }: Binding): Diagnostic | undefined {
    const { known, source, site, context } = this
    const isOwn =
      known.isOpen || known.members.has(name) || known.dataKeys.has(name) || this.hasProp(name)
    const where = !isOwn && known.file && context.unboundUseOf(known.file, name)
    return where ? source.warning('missing-binding', span, name, site.tag, where) : undefined
  }

  private innerWrite({ name, span, source: from }: Binding): Diagnostic | undefined {
    const { known, source, site } = this
    const write = targetsOf(from).some(isUnguardedVuexValue) && known.writeInside(name)
    return write ? source.warning('inner-write', span, name, site.tag, write) : undefined
  }

  private hasProp(name: string): boolean {
    return this.known.props.has(camelize(name))
  }

  private becomesAttribute(binding: Binding): boolean {
    return !!this.site.fed.find((each) => each.binding === binding)?.becomesAttribute
  }
}
