import { vueCompiler } from '../../syntax/vue'
import type { SetupNames } from './setup-names'

const camelize = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())

export const pascalize = (name: string): string =>
  camelize(name).replace(/^./, (letter) => letter.toUpperCase())

const BUILT_IN = new Set([
  'KeepAlive',
  'Suspense',
  'Teleport',
  'Transition',
  'TransitionGroup',
  'Fragment',
])

/** Whether a tag is an element, or one of Vue's own components, which have no members to bind. */
export const isUnbindable = (tag: string): boolean =>
  !!vueCompiler().parserOptions.isNativeTag!(tag) || BUILT_IN.has(pascalize(tag))

export const isRouterView = (tag: string): boolean => pascalize(tag) === 'RouterView'

/** The setup variable that Vue would take a tag for, with the rest of a dotted tag. */
export function setupReference(tag: string, names: SetupNames): string | undefined {
  const [head, ...rest] = tag.split('.')
  const spellings = [head, camelize(head), pascalize(head)]
  const name =
    spellings.find((spelling) => names.get(spelling) === 'constant') ??
    spellings.find((spelling) => names.has(spelling))
  return name && [name, ...rest].join('.')
}
