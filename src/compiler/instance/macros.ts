// The calls with which a `<script setup>` declares its props and its events.
import type * as t from '../../syntax/ast'
import { calleeName, withTypeWrappers } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import { escapeRegExp } from '../../syntax/text'
import { variableOf } from '../../syntax/values'

export interface VueMacro {
  call: Path<t.CallExpression>
  /** The call with a `withDefaults` around it. */
  whole: Path
  /** The variable or the pattern that takes its result. */
  result?: Path
  /** Its argument, if it has no type in the place of one. */
  list?: Properties
}

export interface Macros {
  props?: VueMacro
  emits?: VueMacro
  /** The argument of `defineOptions`. */
  options?: Properties
}

export function findMacros(setup: Path): Macros {
  const calls = setup.ownCode().filter((path) => path.is('CallExpression'))
  const find = (name: string): VueMacro | undefined => {
    const call = calls.find(({ node }) => calleeName(node) === name)
    if (!call) return undefined
    const whole = withTypeWrappers(call.listKey === 'arguments' ? call.parentPath! : call)
    const [argument] = call.list('arguments')
    return {
      call,
      whole,
      result: whole.key === 'init' ? whole.parentPath!.get('id') : undefined,
      list: argument && Properties.of(argument),
    }
  }
  return {
    props: find('defineProps'),
    emits: find('defineEmits'),
    options: find('defineOptions')?.list,
  }
}

/** Whether the script or the template uses the props as a whole, and would then see new ones. */
export function exposesMacroProps({ blocks }: ParsedFile, { props }: Macros): boolean {
  const result = props?.result
  if (result?.is('ObjectPattern'))
    return result.node.properties.some(({ type }) => type === 'RestElement')
  const variable = result && variableOf(result)
  if (!variable) return false
  const inTemplate = new RegExp(`(?<![\\w$.-])${escapeRegExp(variable.name)}(?![\\w$.=-])`)
  return (
    variable.references.some(({ key }) => key !== 'object') ||
    inTemplate.test(blocks!.template?.loc.source ?? '')
  )
}
