// Vue's compilers, which are loaded on demand, and Vue's rules for names.
import type * as Dom from '@vue/compiler-dom'
import type * as Sfc from '@vue/compiler-sfc'
import { lazy } from '../lazy'

export const vueCompiler = lazy<typeof Dom>('@vue/compiler-dom')
export const sfcCompiler = lazy<typeof Sfc>('@vue/compiler-sfc')

export const camelize = (name: string): string =>
  name.includes('-') ? name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()) : name

export function pascalize(name: string): string {
  const camel = camelize(name)
  return camel.charAt(0).toUpperCase() + camel.slice(1)
}

export const hyphenate = (name: string): string => name.replace(/\B([A-Z])/g, '-$1').toLowerCase()

/**
 * Returns the names under which Vue looks up a tag's component, in the order that it tries them.
 */
export const spellingsOf = (tag: string): string[] => [tag, camelize(tag), pascalize(tag)]

/**
 * Whether Vue resolves this name in a template to a JavaScript global, and not to a member of the
 * component.
 */
export const isGlobalInTemplates = (name: string): boolean =>
  /^(Infinity|undefined|NaN|is(Finite|NaN)|parse(Float|Int)|(de|en)codeURI(Component)?|Math|Number|Date|Array|Object|Boolean|String|RegExp|Map|Set|JSON|Intl|BigInt|console|Error|Symbol|require|arguments)$/.test(
    name,
  )
