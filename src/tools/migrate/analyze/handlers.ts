// A module's getters, mutations and actions: where each is written, and whether it can change its form.
import type * as t from '../../../syntax/ast'
import { bodyAround } from '../../../analysis/follow/components'
import type { CheckedUse } from '../../../analysis/use'
import { matches } from '../../../project/store/patterns'
import type { TypeKind } from '../../../project/store/types'
import { keyName, unwrap } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { isMember, returnsOf, propertyValueOf, variableOf } from '../../../syntax/values'
import { identifiersIn, roleOf } from '../../../syntax/variables'
import { isCommonJs } from './app'
import type { App, Placed } from './app'
import type { VuexModuleNode } from './modules'
import { exportOf, exportsOf, readsOfValue, valueAt } from './values'
import type { AppValue } from './values'

export interface ModuleHandler {
  module: VuexModuleNode
  kind: TypeKind
  key: string
  /** The property that names it, or the identifier under which it is exported. */
  entry: Placed
  /** Missing for one that has to keep Vuex's parameters, and so is wrapped. */
  fn?: Placed<t.Function>
}

export interface HandlerTable {
  handlers: ModuleHandler[]
  /** The object literals that hold them. */
  literals: Placed<t.ObjectExpression>[]
  /** Whether they are a file's exports. */
  isFile: boolean
}

/** Missing unless each of its names is written out, for this module alone. */
export function readTable(
  app: App,
  module: VuexModuleNode,
  kind: TypeKind,
  part: AppValue,
): HandlerTable | undefined {
  const table: HandlerTable = { handlers: [], literals: [], isFile: part.path.is('Program') }
  const { names, namespace } = module.shape

  function add(key: string | undefined, entry: Placed, value: AppValue | undefined): boolean {
    // An action with `root: true` is outside its module's namespace.
    if (key === undefined || !value || value.path.is('ObjectExpression')) return false
    const isOwn = value.path.isFunction() && isOnlyRead(app, value, entry)
    const isAsync = (value.path.node as t.Function).async && kind === 'mutations'
    const mayChange = isOwn && (!isAsync || isNeverAwaited(app, namespace + key))
    const fn = mayChange && canChangeForm(kind, value as Placed<t.Function>) ? value : undefined
    table.handlers.push({ module, kind, key, entry, fn: fn as ModuleHandler['fn'] })
    return app.shape.types[kind].has(namespace + key)
  }

  function read(value: AppValue): boolean {
    const { file, path } = value
    if (isCommonJs(file) || (value.holders.length && readsOfValue(app, value).length > 1))
      return false
    if (value === part && table.isFile)
      return [...exportsOf(file)].every(([name, { id }]) =>
        add(name, { file, path: id }, exportOf(app, file, name)),
      )
    if (!path.is('ObjectExpression')) return false
    table.literals.push({ file, path })
    return path.list('properties').every((property) => {
      if (property.is('SpreadElement'))
        return read(valueAt(app, { file, path: property.get('argument') }))
      const key = keyName(property.node) ?? file.references.nameOf(property.get('key')).text
      return add(
        key,
        { file, path: property },
        valueAt(app, { file, path: propertyValueOf(property) }),
      )
    })
  }

  const isWhole = read(part)
  const found = new Set(table.handlers.map(({ key }) => key))
  return isWhole && names[kind].every((key) => found.has(key)) ? table : undefined
}

/** Whether nothing but `entry` has the function, whose parameters are to change. */
function isOnlyRead(app: App, value: AppValue, entry: Placed): boolean {
  const roles = value.file.references.context.handlersAt(value.path.node.start)
  const reads = value.holders.length ? readsOfValue(app, value) : []
  // For a file's exports, the one read is that of the whole file.
  return (
    new Set(roles.map((role) => JSON.stringify(role))).size < 2 &&
    reads.length < 2 &&
    (!value.holders.length || !value.path.functionParent || value.path.isInside(entry.path))
  )
}

export const realParametersOf = (fn: Path): Path[] =>
  fn.list('params').filter(({ node }) => (node as t.Identifier).name !== 'this')

/** Whether the first `count` parameters can go, with the function's body giving their names instead. */
export function canDropParameters(fn: Path<t.Function>, count: number): boolean {
  const body = fn.get('body')
  const isPlain = (parameter: Path): boolean =>
    /^(Identifier|ObjectPattern)$/.test(parameter.node.type) &&
    identifiersIn(parameter).every((id) => {
      const { isConstant, references } = variableOf(id)!
      return isConstant && references.every((use) => use.node === body.node || use.isInside(body))
    })
  const usesArguments = fn
    .descendants('Identifier')
    .some(
      (path) => path.node.name === 'arguments' && roleOf(path) && !bodyAround(path)?.isInside(fn),
    )
  return !usesArguments && !fn.node.generator && realParametersOf(fn).slice(0, count).every(isPlain)
}

function canChangeForm(kind: TypeKind, { path: fn }: Placed<t.Function>): boolean {
  const { id, kind: accessor = 'method' } = fn.node as t.FunctionExpression & t.ObjectMethod
  const hasVuexAsThis = kind !== 'getters' && !fn.is('ArrowFunctionExpression')
  const isOdd = fn
    .descendants()
    .some((path) =>
      path.is('ThisExpression')
        ? !hasVuexAsThis && !bodyAround(path)?.isInside(fn)
        : id && variableOf(path)?.id.node === id && roleOf(path),
    )
  // Vuex passes one payload, and a caller of a Pinia action may pass more, as an event or `forEach` does.
  const takesMore = realParametersOf(fn).some((each, at) => at > 1 || each.is('RestElement'))
  return (
    !isOdd &&
    accessor === 'method' &&
    (kind === 'getters' ? canDropParameters(fn, 4) : !takesMore && canDropParameters(fn, 1))
  )
}

/** On Pinia an `async` mutation gives a promise, which a caller or a subscriber could wait for. */
function isNeverAwaited({ files, shape, graph }: App, mutation: string): boolean {
  const isHeard =
    shape.hasPlugins || shape.plugins.size > 0 || graph.search(/\.subscribe\(/).length > 0
  const isStatement = ({ use, class: kind }: CheckedUse): boolean =>
    kind === 'known' && use.form === 'call' && use.path!.parent.type === 'ExpressionStatement'
  const mayCallIt = ({ reaches }: CheckedUse): boolean =>
    reaches.some(
      ([kind, name]) => kind === 'mutations' && (name === mutation || matches(name, mutation)),
    )
  return !isHeard && files.every(({ entries }) => entries.filter(mayCallIt).every(isStatement))
}

/** Whether a getter does no more than return the state key of its own name. */
export function isEcho({ module, kind, key, fn }: ModuleHandler): boolean {
  if (kind !== 'getters' || !fn || !module.declares(key)) return false
  const { body, params } = fn.path.node
  const isShort = body.type !== 'BlockStatement' || body.body.length === 1
  const [result] = isShort ? returnsOf(fn.path).map(unwrap) : []
  return (
    !!result &&
    isMember(result) &&
    keyName(result.node) === key &&
    variableOf(result.get('object'))?.id.node === (params[0] ?? null)
  )
}

/** The name that a handler has on its Pinia store. */
export const piniaMemberOf = ({ module, kind, key }: ModuleHandler): string =>
  module.store!.members[kind].get(key)!
