// Works out the name under which a loop over a folder registers a component, as in
// `Vue.component(key.split('/').pop().split('.')[0], files(key).default)`.
import { calleeName, keyName } from '../../syntax/babel'
import { originOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import type { Variable } from '../../syntax/scope'
import { constantOf, isMember, variableOf } from '../../syntax/values'

const METHODS =
  /^(split|pop|shift|at|slice|substring|substr|replace|replaceAll|match|(lastI|i)ndexOf|join|charAt|to(Upper|Lower)Case)$/
/** Vue finds a tag under each of these spellings. */
const SPELLERS = /^(upperFirst|camelCase|kebabCase|capitalize|camelize)$/

type Constant = string | number | RegExp | string[]

class NotConstant extends Error {}

/** The value of `name` where the loop's variable is `key`, if it rests on nothing else. */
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
    if (!/CallExpression$/.test(path.node.type)) throw new NotConstant()

    const callee = path.get('callee')
    const called = calleeName({ callee: callee.node }) ?? ''
    const args = path.list('arguments').map(evaluate)
    if (SPELLERS.test(called) && originOf(callee)) return String(args[0]).replace(/[_ ]/g, '-')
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
    // A wrong pattern or argument throws in the running app too.
    if (error instanceof Error) return undefined
    throw error
  }
}

type ConstantMethod = (...args: Constant[]) => Constant | null | undefined

function defined(value: Constant | null | undefined): Constant {
  if (value == null) throw new NotConstant()
  return value
}
