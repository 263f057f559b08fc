// Estimates which outside state a piece of code reads and writes. That decides whether the code may
// run earlier or later than it does, or be removed.
import type * as t from '../../syntax/ast'
import { calleeName, isTypeWrapper, keyName } from '../../syntax/babel'
import { importOf, originOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { isMember, variableOf } from '../../syntax/values'
import { roleOf } from '../../syntax/variables'
import type { Texts } from './texts'

/** Maps each file, package and global that some code uses to whether the code also modifies it. */
export type Touches = Map<string, boolean>

/**
 * The key in `Touches` for the global environment as a whole. Using any global or package counts as
 * reading it, because a polyfill may change any of them.
 */
export const GLOBALS = '(globals)'

/** Globals and packages that are assumed to behave the same whenever they are used. */
const STABLE_GLOBAL =
  /^(undefined|NaN|Infinity|process|require|module|exports|arguments|Object|Array|Number|String|Boolean|Symbol|Math|Date|JSON|RegExp|Error|Promise|(Weak)?(Map|Set)|parse(Int|Float))$/
const STABLE_PACKAGE = /^(pinia|vuex|vue-(class|property)-\w+|lodash.*)$/
/** The functions that call their callback synchronously. */
const CALLS_BACK_AT_ONCE = /^(forEach|map|flatMap|filter|reduce|find|some|every|sort|from|Promise)$/
/** The types of AST nodes that contain no code to run. */
const NEVER_RUNS = /^(Import|ExportAll|ExportSpec|TS(Interface|TypeAlias))/

/**
 * Visits each node that runs synchronously when `code` runs. Follows calls into the project's own
 * functions and classes.
 */
export function visitRunning(
  texts: Texts,
  file: string,
  code: Path,
  visitor: (path: Path, file: string) => void,
  seen = new Set<string>(),
): void {
  function follow(callee: Path): void {
    const value = texts.values.at(file, callee)
    const called = variableOf(value.path)?.declaration ?? value.path
    const key = `${value.file} ${called.node.start}`
    if (seen.has(key) || !(called.isFunction() || called.node.type.startsWith('Class'))) return
    seen.add(key)
    // A constructor may call any method of its class.
    const bodies = called.isFunction() ? [called] : called.get('body').list('body')
    for (const each of bodies) {
      const body = each.get(each.isFunction() ? 'body' : 'value')
      if (body.node) visitRunning(texts, value.file, body, visitor, seen)
    }
  }
  function visit(path: Path): boolean {
    // `<script setup>` and class fields run for each instance, and not when their file loads.
    const isSetup =
      file.endsWith('.vue') && path.is('BlockStatement') && path.parent.type === 'Program'
    const isField = path.is('ClassProperty') && !path.node.static
    if (isSetup || isField || NEVER_RUNS.test(path.node.type)) return false
    if (path.isFunction()) return runsAtOnce(path)
    visitor(path, file)
    if (path.parentPath && runsAtOnce(path)) follow(path)
    return true
  }
  if (visit(code)) code.walk(visit)
}

export function touchesOf(texts: Texts, start: string, code: Path): Touches {
  const touches: Touches = new Map()
  visitRunning(texts, start, code, (path, file) => {
    if (!path.is('Identifier') || !roleOf(path)) return
    const names = namesFor(texts, file, path)
    for (const name of names) {
      const isWrite = (name !== GLOBALS || names.length === 1) && isChanged(path)
      touches.set(name, isWrite || !!touches.get(name))
    }
  })
  return touches
}

export const changesNothing = (texts: Texts, file: string, code: Path): boolean =>
  ![...touchesOf(texts, file, code).values()].includes(true)

export const packageNameOf = (request: string): string => /^(@[^/]+\/)?[^/]*/.exec(request)![0]

/** Returns the keys in `Touches` that an identifier refers to. A local variable has none. */
function namesFor(texts: Texts, file: string, path: Path<t.Identifier>): string[] {
  const { name } = path.node
  const variable = variableOf(path)
  if (!variable) {
    const member = path.key === 'object' && keyName(path.parent)
    if (STABLE_GLOBAL.test(name)) return member === 'prototype' ? [GLOBALS] : []
    return [(/^(window|globalThis|global|self)$/.test(name) && member) || name, GLOBALS]
  }
  const origin = importOf(variable.declaration)
  if (!origin) return variable.declaration.functionParent ? [] : [file]
  const target = texts.resolve(origin.request, file)
  if (target) return [target, texts.values.at(file, path).file]
  const isStable =
    STABLE_PACKAGE.test(origin.request) || (origin.request === 'vue' && !changesVue(path))
  return isStable ? [] : [packageNameOf(origin.request), GLOBALS]
}

/** Whether a function's result depends only on its arguments, and not on when it is called. */
export function isDeterministic(texts: Texts, start: string, fn: Path<t.Function>): boolean {
  let result = true
  visitRunning(texts, start, fn.get('body'), (path, file) => {
    if (!path.is('Identifier') || !roleOf(path) || variableOf(path)?.declaration.functionParent)
      return
    const isObject = path.key === 'object'
    const { path: value } = texts.values.at(file, path)
    if (!namesFor(texts, file, path).length)
      result &&= path.node.name !== 'Date' && !(isObject && keyName(path.parent) === 'random')
    else {
      // Only constants are safe, as an object or a `let` may change between two calls.
      const isFixed = value.isLiteral() || value.is('TSEnumDeclaration')
      const isConstantOfFile =
        isObject && value.is('Program') && texts.values.at(file, path.parentPath!).path.isLiteral()
      result &&= isFixed || isConstantOfFile || (value.isFunction() && runsAtOnce(path))
    }
  })
  return result
}

/**
 * Whether the code modifies Vue itself. `Vue.use(plugin)` does, as Vue 2 applies a plugin to
 * existing components too. Vuex and vue-router are exempt, because they only add members.
 */
function changesVue(path: Path): boolean {
  const isUse =
    path.key === 'object' && keyName(path.parent) === 'use' && path.parentPath!.key === 'callee'
  const [plugin] = isUse ? path.parentPath!.parentPath!.list('arguments') : []
  return isChanged(path) && !/^(vuex|vue-router)$/.test((plugin && originOf(plugin)?.request) ?? '')
}

/** Whether the function at a path is called right there, or is a callback like `forEach`'s. */
export const runsAtOnce = ({ key, listKey, parent }: Path): boolean =>
  key === 'callee' ||
  (listKey === 'arguments' && CALLS_BACK_AT_ONCE.test(calleeName(parent as t.CallExpression) ?? ''))

/**
 * Whether the code may modify a variable or one of its members: by an assignment, as the target of
 * `Object.assign` or the like, or by a call whose result is unused, such as `list.push(1)`.
 */
function isChanged(identifier: Path): boolean {
  let path = identifier
  const isInChain = (): boolean =>
    isTypeWrapper(path.parent) ||
    (path.key === 'object' && isMember(path.parentPath!)) ||
    path.key === 'callee'
  if (path.key === 'callee' && variableOf(path)?.isImport === false) return false
  const isMerged =
    path.listKey === 'arguments' &&
    !path.key &&
    /^(assign|set|merge|defineProperty)$/.test(calleeName(path.parent as t.CallExpression) ?? '')
  while (isInChain()) path = path.parentPath!
  const { type, operator } = path.parent as t.Node & { operator?: string }
  return (
    isMerged ||
    (path.key === 'left' && type === 'AssignmentExpression') ||
    type === 'UpdateExpression' ||
    operator === 'delete' ||
    ('callee' in path.node &&
      /^(ExpressionStatement|AwaitExpression|LogicalExpression)$/.test(type) &&
      !/Declarator|Property|Return/.test(path.parentPath!.parent.type))
  )
}

/** The functions that return a value without a side effect that matters. */
const EFFECT_FREE_CALLEE =
  /^(defineStore|bridged|createNamespacedHelpers|namespace|Symbol|freeze|(Weak)?(Map|Set)|use\w*Store|inject|vuex(Context|Store))$/

/** Whether `code` may have a side effect, and so must stay even if its value is unused. */
export function hasEffect(code: Path): boolean {
  const acts = ({ node }: Path): boolean =>
    'callee' in node
      ? !EFFECT_FREE_CALLEE.test(calleeName(node) ?? '')
      : /^(Await|Assignment|Update|TaggedTemplate)Expression$/.test(node.type)
  return !code.isFunction() && [code, ...code.ownCode()].some(acts)
}
