import type { ParsedFile } from '../../syntax/file'
import { setupVariableOf } from '../../syntax/setup'
import { expressionOf, isAttribute, isPugTag, propName, spanOf } from '../../syntax/template'
import type { Visit } from '../../syntax/template'
import { decodeAttribute } from '../../syntax/text'
import { pascalize, spellingsOf, vueCompiler } from '../../syntax/vue'
import type { VueVersion } from '../context'
import type { Child } from './types'

const BUILT_IN_TAG = /^(KeepAlive|Suspense|Teleport|Transition|TransitionGroup|Fragment)$/

/** Whether a tag is an element, or one of Vue's own components, which have no members to bind. */
export const isUnbindable = (tag: string): boolean =>
  !!vueCompiler().parserOptions.isNativeTag!(tag) || BUILT_IN_TAG.test(pascalize(tag))

/** The tags that render the current page in Nuxt 2. */
const NUXT_VIEW = /^(Nuxt|NuxtChild|NChild)$/

export const isRouterView = (tag: string): boolean => pascalize(tag) === 'RouterView'

/** Works out how Vue will resolve a template's tag to a component. */
export function findChild(file: ParsedFile, { element, scope }: Visit, version: VueVersion): Child {
  const propForIs = element.props.find((prop) => propName(prop) === 'is')
  const staticIs =
    propForIs && isAttribute(propForIs) ? (propForIs.value?.content ?? '') : undefined
  const isDynamic = /^[cC]omponent$/.test(element.tag)
  const hasIs = propForIs && (isDynamic || version < 3 || staticIs?.startsWith('vue:'))
  if (hasIs && staticIs === undefined) {
    const expression = expressionOf(propForIs)
    return {
      form: 'expression',
      expression: expression
        ? decodeAttribute(file.source, spanOf(expression.loc), isPugTag(element)).text
        : 'is',
    }
  }

  const tag = hasIs ? staticIs!.replace(/^vue:/, '') : element.tag
  // Vue 2 is older than the <search> element, so there it is a component.
  const isReserved = isUnbindable(tag) && !(version < 3 && tag === 'search')
  if (isReserved || (isDynamic && !hasIs)) return { form: 'none' }

  if ((isRouterView(tag) || (version < 3 && NUXT_VIEW.test(pascalize(tag)))) && !hasIs)
    return { form: 'route' }

  const [head, ...members] = tag.split('.')
  const name = isDynamic ? undefined : setupVariableFor(head, file)
  if (!name) return { form: 'registered', name: tag }
  return { form: 'variable', path: [name, ...members], isHidden: !hasIs && scope.has(name) }
}

/**
 * Returns the `<script setup>` variable that a tag refers to. If several spellings are declared,
 * Vue prefers one that can't be a ref.
 */
function setupVariableFor(tag: string, file: ParsedFile): string | undefined {
  const declared = spellingsOf(tag).filter((name) => setupVariableOf(file, name))
  return declared.find((name) => setupVariableOf(file, name) === 'constant') ?? declared[0]
}
