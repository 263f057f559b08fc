// What a piece of code reads and changes outside itself, which tells whether it matters when it runs.
import type * as t from '../../syntax/ast'
import { calleeName, isTypeWrapper, keyName } from '../../syntax/babel'
import { importOf, originOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { isMember, variableOf } from '../../syntax/values'
import { roleOf } from '../../syntax/variables'
import type { Texts } from './texts'

/** The files, packages and globals that some code uses, each with whether the code changes it. */
export type Touches = Map<string, boolean>

/** A use of any global or package also counts as a read of this, as a polyfill may change any of them. */
export const GLOBALS = '(globals)'

const STEADY_GLOBAL =
  /^(undefined|NaN|Infinity|process|require|module|exports|arguments|Object|Array|Number|String|Boolean|Symbol|Math|Date|JSON|RegExp|Error|Promise|(Weak)?(Map|Set)|parse(Int|Float))$/
const STEADY_PACKAGE = /^(pinia|vuex|vue-(class|property)-\w+|lodash.*)$/
const CALLS_BACK_AT_ONCE = /^(forEach|map|flatMap|filter|reduce|find|some|every|sort|from|Promise)$/
const NEVER_RUNS = /^(Import|ExportAll|ExportSpec|TS(Interface|TypeAlias))/

/** Visits each node that runs when `code` does, also in the project's functions and classes that it calls. */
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
    // A component's `<script setup>` and a class's fields run with each instance.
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

function namesFor(texts: Texts, file: string, path: Path<t.Identifier>): string[] {
  const { name } = path.node
  const variable = variableOf(path)
  if (!variable) {
    const member = path.key === 'object' && keyName(path.parent)
    if (STEADY_GLOBAL.test(name)) return member === 'prototype' ? [GLOBALS] : []
    return [(/^(window|globalThis|global|self)$/.test(name) && member) || name, GLOBALS]
  }
  const origin = importOf(variable.declaration)
  if (!origin) return variable.declaration.functionParent ? [] : [file]
  const target = texts.resolve(origin.request, file)
  if (target) return [target, texts.values.at(file, path).file]
  const isSteady =
    STEADY_PACKAGE.test(origin.request) || (origin.request === 'vue' && !changesVue(path))
  return isSteady ? [] : [packageNameOf(origin.request), GLOBALS]
}

/** Whether a function's result depends on its arguments alone, and so not on when or how often it is called. */
export function isSteady(texts: Texts, start: string, fn: Path<t.Function>): boolean {
  let result = true
  visitRunning(texts, start, fn.get('body'), (path, file) => {
    if (!path.is('Identifier') || !roleOf(path) || variableOf(path)?.declaration.functionParent)
      return
    const isObject = path.key === 'object'
    const { path: value } = texts.values.at(file, path)
    if (!namesFor(texts, file, path).length)
      result &&= path.node.name !== 'Date' && !(isObject && keyName(path.parent) === 'random')
    else {
      // Any object or `let` may be changed between two calls.
      const isFixed = value.isLiteral() || value.is('TSEnumDeclaration')
      const isConstantOfFile =
        isObject && value.is('Program') && texts.values.at(file, path.parentPath!).path.isLiteral()
      result &&= isFixed || isConstantOfFile || (value.isFunction() && runsAtOnce(path))
    }
  })
  return result
}

/** Vue 2 applies a plugin to the components that are there already. Vuex's and the router's only add members. */
function changesVue(path: Path): boolean {
  const isUse =
    path.key === 'object' && keyName(path.parent) === 'use' && path.parentPath!.key === 'callee'
  const [plugin] = isUse ? path.parentPath!.parentPath!.list('arguments') : []
  return isChanged(path) && !/^(vuex|vue-router)$/.test((plugin && originOf(plugin)?.request) ?? '')
}

/** Whether the function at a path is called there, or is given to a function that calls it at once. */
export const runsAtOnce = ({ key, listKey, parent }: Path): boolean =>
  key === 'callee' ||
  (listKey === 'arguments' && CALLS_BACK_AT_ONCE.test(calleeName(parent as t.CallExpression) ?? ''))

/** Whether a variable, or a member of it, is assigned to, or is in a call that is made for its effects alone. */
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

const ONLY_MAKES =
  /^(defineStore|bridged|createNamespacedHelpers|namespace|Symbol|freeze|(Weak)?(Map|Set)|use\w*Store|inject|vuex(Context|Store))$/

/** Whether taking `code` out could change more than the value that it gives. */
export function hasEffect(code: Path): boolean {
  const acts = ({ node }: Path): boolean =>
    'callee' in node
      ? !ONLY_MAKES.test(calleeName(node) ?? '')
      : /^(Await|Assignment|Update|TaggedTemplate)Expression$/.test(node.type)
  return !code.isFunction() && [code, ...code.ownCode()].some(acts)
}
