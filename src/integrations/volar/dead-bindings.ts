// Generates two type checks that turning a binder into props doesn't provide: that a bound name is
// no typo for a prop of the child, and that a model's value fits the payload of its VIA.
import { quote } from '../../compiler/literals'
import { targetsOf } from '../../compiler/model'
import type { Binding, BindingTarget } from '../../compiler/model'
import type { Span } from '../../diagnostics/source'
import { locateComponent } from '../../project/children/locate'
import type { ModuleGraph } from '../../project/files/graph'
import type { KnownFile } from '../../project/files/known'
import { camelize, pascalize } from '../../syntax/vue'
import { typeOfBinding } from '../../tools/types/binding-type'
import { PLACEHOLDER } from './half-typed'
import type { EditorTag } from './tags'
import type { CodeSegment } from './types'

/**
 * Generates code that has a type error at `span` unless the type `given` is assignable to
 * `accepted`.
 */
function expectation(accepted: string, given: string, { start, end }: Span): CodeSegment[] {
  const edge = (offset: number): CodeSegment => ['', 'template', offset, { verification: true }]
  return [`;((_: ${accepted}) => {})(`, edge(start), `0 as unknown as ${given}`, edge(end), ');\n']
}

/** Whether the user has finished typing the binding's name. */
const hasCompleteName = ({ name }: Binding): boolean => !name.includes(PLACEHOLDER)

/**
 * Generates the checks of a tag's bound names. They are skipped for a child that the build can
 * read: it may use a name as a member, and the build itself warns if it doesn't.
 */
export function checkNames(tag: EditorTag, parent: KnownFile, graph: ModuleGraph): CodeSegment[] {
  const name = pascalize(tag.tag)
  if (tag.is !== undefined || /[^\w.]/.test(name) || locateComponent(parent, tag.tag, graph))
    return []
  const registered = `VuexAsr.At<import('vue').GlobalComponents, [${quote(name)}]>`
  const child = `VuexAsr.Either<typeof ${name}, ${registered}>`
  return tag.members.filter(hasCompleteName).flatMap((binding) => {
    const bound = quote(camelize(binding.name))
    const isModel = targetsOf(binding.source).some(({ isModel, isDeep }) => isModel && !isDeep)
    return expectation(`VuexAsr.PropFor<${child}, ${bound}, ${isModel}>`, bound, binding.span)
  })
}

export function checkVias({ bindings }: EditorTag): CodeSegment[] {
  return bindings.filter(hasCompleteName).flatMap((binding) => {
    const typeOf = (source: BindingTarget): string =>
      typeOfBinding({ ...binding, source }, () => 'any')
    return targetsOf(binding.source).flatMap(({ via, ...read }) =>
      via
        ? expectation(`VuexAsr.PayloadOf<${typeOf(via)}>`, `NonNullable<${typeOf(read)}>`, via.path)
        : [],
    )
  })
}
