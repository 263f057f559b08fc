// Passes the types of bound names from a parent to its child. Both declare a global interface that
// is named after the child, and TypeScript merges the declarations.
import { createHash } from 'node:crypto'
import { resolve } from 'node:path'
import { isRouterView } from '../../compiler/analyze/child'
import { key } from '../../compiler/literals'
import { locateComponent } from '../../project/children/locate'
import { toSlashes } from '../../project/files'
import type { ModuleGraph } from '../../project/files/graph'
import type { KnownFile } from '../../project/files/known'
import { pascalize } from '../../syntax/vue'
import { typeOfBinding, typeOfExpression } from '../../tools/types/binding-type'
import { PLACEHOLDER } from './half-typed'
import { typeOfConfig } from './tags'
import type { EditorTag } from './tags'
import type { SfcBlocks } from './types'

/** The interface that every component reads, for tags whose child is unknown. */
const ANY_COMPONENT = '__ASR_any'

const byFile = (file: string): string =>
  `__ASR_${createHash('sha1').update(resolve(file)).digest('hex').slice(0, 12)}`
const byName = (name: string): string => `__ASR_tag_${pascalize(name).replace(/\W/g, '_')}`

/**
 * Returns the likely tag names of a global or auto-imported component. For
 * `components/form/Input.vue`, those are `Input` and `FormInput`.
 */
export function tagsOf(file: string): string[] {
  const parts = toSlashes(file)
    .replace(/(\/index)?\.vue$/i, '')
    .split('/')
    .map(pascalize)
  const below = parts.slice(parts.lastIndexOf('Components') + 1 || -1)
  return [...new Set([parts.at(-1)!, below.join('')])]
}

/** Returns the names of the interfaces that a child reads. `names` come from its `name` option. */
export const interfacesOf = (file: string, names: string[]): string[] => [
  ...new Set([byFile(file), ...[...tagsOf(file), ...names].map(byName), ANY_COMPONENT]),
]

/** Returns the parent's side: code that adds each tag's bound names to its child's interface. */
export function declareSites(
  file: string,
  component: SfcBlocks,
  tags: EditorTag[],
  graph: ModuleGraph,
): string {
  const parent = graph.files.withText(file, component.content)
  const setupText = component.scriptSetup?.content ?? ''

  const declarations = tags.flatMap((tag, at) => {
    if (!tag.members.length && !tag.configs.length) return []
    const typeOfName = (name: string): string => typeOfVariable(name, tag, setupText)
    const members = tag.members
      .filter(({ name }) => !name.includes(PLACEHOLDER))
      .map((binding) => `${key(binding.name)}: ${typeOfBinding(binding, typeOfName)}`)
    const type = [
      `{ ${members.join('; ')} }`,
      ...tag.configs.map((each) => `(${typeOfConfig(each)})`),
    ]
    return [...new Set(childInterfacesOf(tag, parent, graph))].map(
      (child) => `interface ${child} { ${byFile(file)}_${at}: ${type.join(' & ')} }`,
    )
  })
  return `\n/** @internal */ declare global {\n${declarations.join('\n')}\n}\n`
}

/** Returns the names of the interfaces of the children that a tag may render. */
function childInterfacesOf(
  { tag, is }: EditorTag,
  parent: KnownFile,
  graph: ModuleGraph,
): string[] {
  const isDynamic = is !== undefined && /^component$/i.test(tag)
  if (isRouterView(tag) || /^Nuxt(Page|Child)?$/.test(pascalize(tag))) return [ANY_COMPONENT]
  // For `:is="isOpen ? A : B"`, the candidates are `A` and `B`.
  const names = isDynamic ? is.split(/[?:]/).slice(Number(is.includes('?'))) : [tag]
  return names.map((code) => {
    const name = code.trim().replace(/^['"](.*)['"]$/, '$1')
    const found = locateComponent(parent, name, graph)
    if (found) return byFile(found)
    return isDynamic && name === code.trim() ? ANY_COMPONENT : byName(name)
  })
}

/** Returns the code of a type for the variable `name` at `tag`, for use outside the template. */
function typeOfVariable(
  name: string,
  tag: EditorTag,
  setupText: string,
  depth: number = 0,
): string {
  const list = tag.listOf(name)
  if (list === undefined) {
    const member = `VuexAsr.At<typeof __VLS_ctx, ['${name}']>`
    // `typeof name` is `any` if the script doesn't declare it, and then `Either` uses the
    // member.
    return setupText.includes(name)
      ? `VuexAsr.Either<VuexAsr.Unwrapped<typeof ${name}>, ${member}>`
      : member
  }
  const isReadable = list !== 'unknown' && depth < 9
  const type =
    isReadable &&
    typeOfExpression(list, (outer) => typeOfVariable(outer, tag, setupText, depth + 1))
  return type ? `VuexAsr.ItemOf<${type}>` : 'any'
}
