// Whether it matters that a piece of code runs, or when.
import type * as t from '../syntax/ast'
import { calleeName, literalText } from '../syntax/babel'
import { isMember, variableOf } from '../syntax/values'
import type { Path } from '../syntax/path'
import { roleOf } from '../syntax/variables'
import type { App, Placed } from './app'
import { valueAt } from './values'

/** `useStore()`, or `inject('store')`. */
export const getsStore = (path: Path | undefined): boolean =>
  !!path?.is('CallExpression') &&
  (calleeName(path.node) === 'useStore' ||
    (calleeName(path.node) === 'inject' &&
      path.node.arguments.some((each) => literalText(each) === 'store')))

/** Whether `test` holds for some of the code that runs when `path` does. */
function runsAny(path: Path, test: (each: Path) => boolean): boolean {
  let isFound = test(path)
  if (!path.isFunction())
    path.walk((each) => {
      isFound ||= test(each)
      return !each.isFunction()
    })
  return isFound
}

const ONLY_MAKES = /^(defineStore|createNamespacedHelpers|Symbol|freeze|(Weak)?(Map|Set))$/

export const hasEffect = (code: Path): boolean =>
  runsAny(code, (path) => {
    const { node } = path
    if (path.is('ImportDeclaration')) return !path.node.specifiers.length
    if ('callee' in node) return !getsStore(path) && !ONLY_MAKES.test(calleeName(node) ?? '')
    return /^(Await|Assignment|Update|TaggedTemplate)Expression$/.test(node.type)
  })

const STEADY_GLOBALS =
  /^(undefined|NaN|Infinity|process|Object|Array|Number|JSON|(Weak)?(Map|Set))$/

/** Whether a value, or a function's result, may be another later, as with the clock or the storage. */
export function dependsOnTime(app: App, { file, path: code }: Placed, depth: number = 0): boolean {
  return runsAny(code.isFunction() ? code.get('body') : code, (path) => {
    if (path.is('Identifier') && roleOf(path))
      return !(variableOf(path)?.isConstant ?? STEADY_GLOBALS.test(path.node.name))
    if (!('callee' in path.node)) return false
    const callee = path.get('callee')
    const owner = (isMember(callee) ? callee.node.object : callee.node) as t.Identifier
    if (STEADY_GLOBALS.test(owner.name ?? '')) return false
    const called = valueAt(app, { file, path: callee })
    return !called.path.isFunction() || depth > 5 || dependsOnTime(app, called, depth + 1)
  })
}
