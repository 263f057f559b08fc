// What a piece of code reads and changes outside itself, which tells whether it matters when it runs.
import type * as t from '../../syntax/ast'
import type { ModuleGraph } from '../../files/graph'
import { calleeName, isTypeWrapper, keyName } from '../../syntax/babel'
import { importOf, originOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { isMember, variableOf } from '../../syntax/values'
import { roleOf } from '../../syntax/variables'

/** By a file's path, a package's name or a global's, whether it is changed and not only read. */
export type Touches = Map<string, boolean>

/** Every global stands for this too, as a polyfill may change any. */
export const GLOBALS = '(globals)'

const STEADY_GLOBAL =
  /^(undefined|NaN|Infinity|process|require|module|exports|arguments|Object|Array|Number|String|Boolean|Symbol|Math|Date|JSON|RegExp|Error|Promise|(Weak)?(Map|Set)|parse(Int|Float))$/
const STEADY_PACKAGE = /^(pinia|vuex|vue-(class|property)-\w+|lodash.*)$/
const CALLS_BACK_AT_ONCE = /^(forEach|map|flatMap|filter|reduce|find|some|every|sort|from)$/

export class Effects {
  constructor(private readonly graph: ModuleGraph) {}

  /** What running `code` touches, with the project's functions that it calls. */
  of(file: string, code: Path, touches: Touches = new Map(), seen = new Set<string>()): Touches {
    const touch = (name: string, isWrite: boolean): unknown =>
      touches.set(name, isWrite || !!touches.get(name))
    const visit = (path: Path): boolean => {
      // A component's `<script setup>` runs with each instance.
      const isSetup =
        file.endsWith('.vue') && path.is('BlockStatement') && path.parent.type === 'Program'
      if (
        isSetup ||
        /^(Import|ExportAll|ExportSpec|TS(Interface|TypeAlias)|ClassProperty)/.test(path.node.type)
      )
        return false
      if (path.isFunction()) return runsAtOnce(path)
      if ('callee' in path.node) {
        const called = this.graph.values.at(file, path.get('callee'))
        const key = `${called.file} ${called.path.node.start}`
        if (called.path.isFunction() && !seen.has(key))
          this.of(called.file, called.path.get('body'), touches, seen.add(key))
      }
      if (path.is('Identifier') && roleOf(path))
        for (const name of this.namesFor(file, path))
          touch(name, name !== GLOBALS && isChanged(path))
      return true
    }
    if (visit(code)) code.walk(visit)
    return touches
  }

  changesNothing(file: string, code: Path): boolean {
    return ![...this.of(file, code).values()].includes(true)
  }

  private namesFor(file: string, path: Path<t.Identifier>): string[] {
    const { name } = path.node
    const variable = variableOf(path)
    if (!variable) {
      const member =
        /^(window|globalThis|global|self)$/.test(name) &&
        path.key === 'object' &&
        keyName(path.parent)
      return STEADY_GLOBAL.test(name) ? [] : [member || name, GLOBALS]
    }
    const origin = importOf(variable.declaration)
    if (!origin) return variable.declaration.functionParent ? [] : [file]
    const target = this.graph.resolver.file(origin.request, file)
    if (target) return [target, this.graph.values.at(file, path).file]
    const isSteady =
      STEADY_PACKAGE.test(origin.request) || (origin.request === 'vue' && !changesVue(path))
    return isSteady ? [] : [origin.request]
  }
}

/** Vue 2 applies a plugin to the components that are there already. Vuex's and the router's only add members. */
function changesVue(path: Path): boolean {
  const isUse =
    path.key === 'object' && keyName(path.parent) === 'use' && path.parentPath!.key === 'callee'
  const [plugin] = isUse ? path.parentPath!.parentPath!.list('arguments') : []
  return isChanged(path) && !/^(vuex|vue-router)$/.test((plugin && originOf(plugin)?.request) ?? '')
}

const runsAtOnce = ({ key, listKey, parent }: Path): boolean =>
  key === 'callee' ||
  (listKey === 'arguments' && CALLS_BACK_AT_ONCE.test(calleeName(parent as t.CallExpression) ?? ''))

/** Whether it, or a member of it, is assigned to, or is in a call that is made for its effects alone. */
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
