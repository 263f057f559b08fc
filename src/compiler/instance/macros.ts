// Finds the calls of `defineProps`, `defineEmits` and `defineOptions` in a `<script setup>`.
import type * as t from '../../syntax/ast'
import { calleeName, withTypeWrappers } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import { escapeRegExp } from '../../syntax/text'
import { variableOf } from '../../syntax/values'

export interface VueMacro {
  call: Path<t.CallExpression>
  /** The call, including any `withDefaults(…)` and type assertions around it. */
  whole: Path
  /** The variable or the pattern that the result is assigned to. */
  result?: Path
  /** The array or object argument. Undefined if the macro takes a type argument instead. */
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

/**
 * Whether the script or the template uses the props object other than as `props.name`, and so would
 * notice new props.
 */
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
