// Works out the name under which a loop over a folder registers a component, as in
// `Vue.component(key.split('/').pop().split('.')[0], files(key).default)`.
import { calleeName, keyName } from '../../syntax/babel'
import { originOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import type { Variable } from '../../syntax/scope'
import { constantOf, isMember, variableOf } from '../../syntax/values'

/** The string and array methods that are safe to call at build time. */
const METHODS =
  /^(split|pop|shift|at|slice|substring|substr|replace|replaceAll|match|(lastI|i)ndexOf|join|charAt|to(Upper|Lower)Case)$/
/**
 * Imported helpers that only change a name's case style. Vue resolves a tag in any style, so it is
 * enough to turn their argument's separators into hyphens.
 */
const CASE_CONVERTERS = /^(upperFirst|camelCase|kebabCase|capitalize|camelize)$/

type Constant = string | number | RegExp | string[]

class NotConstant extends Error {}

/**
 * Evaluates the expression `name` with the loop's `variable` set to `key`. Returns undefined if the
 * expression depends on anything else that isn't constant.
 */
export function evaluateName(name: Path, variable: Variable, key: string): string | undefined {
  function evaluate(given: Path): Constant {
    const path = constantOf(given)
    if (variableOf(path) === variable) return key
    if (path.is('StringLiteral') || path.is('NumericLiteral')) return path.node.value
    if (path.is('RegExpLiteral')) return new RegExp(path.node.pattern, path.node.flags)
    if (path.is('UnaryExpression') && path.node.operator === '-')
      return -evaluate(path.get('argument'))
    if (path.is('BinaryExpression') && path.node.operator === '+')
      return (evaluate(path.get('left')) as string) + (evaluate(path.get('right')) as string)
    if (path.is('TemplateLiteral')) {
      const raw = path.node.quasis.map(({ value }) => value.cooked!)
      return String.raw({ raw }, ...path.list('expressions').map(evaluate))
    }
    if (isMember(path) && /^\d+$/.test(keyName(path.node) ?? ''))
      return defined((evaluate(path.get('object')) as string[])[Number(keyName(path.node))])
    if (/CallExpression$/.test(path.node.type)) return evaluateCall(path)
    throw new NotConstant()
  }

  function evaluateCall(path: Path): Constant {
    const callee = path.get('callee')
    const called = calleeName({ callee: callee.node }) ?? ''
    const args = path.list('arguments').map(evaluate)
    if (CASE_CONVERTERS.test(called) && originOf(callee))
      return String(args[0]).replace(/[_ ]/g, '-')
    if (!isMember(callee) || !METHODS.test(called)) throw new NotConstant()
    const object = evaluate(callee.get('object')) as unknown as Record<
      string,
      ConstantMethod | undefined
    >
    return defined(object[called]?.(...args))
  }

  try {
    const value = evaluate(name)
    return typeof value === 'string' ? value : undefined
  } catch (error) {
    // Besides `NotConstant`, this catches an invalid pattern or argument, which would throw in the
    // running app too.
    if (error instanceof Error) return undefined
    throw error
  }
}

type ConstantMethod = (...args: Constant[]) => Constant | null | undefined

function defined(value: Constant | null | undefined): Constant {
  if (value == null) throw new NotConstant()
  return value
}
