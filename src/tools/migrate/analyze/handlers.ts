// Finds a module's handlers, which are its getters, mutations and actions, and decides whether each
// can be converted to Pinia's form.
import { bodyAround } from '../../../analysis/follow/components'
import type { CheckedUse } from '../../../analysis/use'
import { matches } from '../../../project/store/patterns'
import type { TypeKind } from '../../../project/store/types'
import type * as t from '../../../syntax/ast'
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
  /** The property that names the handler, or the identifier under which it is exported. */
  entry: Placed
  /** The function to convert. Undefined if it must keep Vuex's parameters and be wrapped. */
  fn?: Placed<t.Function>
}

/** A module's `getters`, `mutations` or `actions` option. */
export interface HandlerTable {
  handlers: ModuleHandler[]
  /** The object literals that contain the handlers, including any that are spread in. */
  literals: Placed<t.ObjectExpression>[]
  /** Whether the table is all the exports of a file, as with `import * as actions`. */
  isFile: boolean
}

/**
 * Reads a table of handlers. Returns undefined unless every handler's name is statically known and
 * no other code uses the table.
 */
export function readTable(
  app: App,
  module: VuexModuleNode,
  kind: TypeKind,
  part: AppValue,
): HandlerTable | undefined {
  const table: HandlerTable = { handlers: [], literals: [], isFile: part.path.is('Program') }
  const { names, namespace } = module.shape

  function add(key: string | undefined, entry: Placed, value: AppValue | undefined): boolean {
    // An action written as `{ root: true, handler }` may be outside the namespace, and can't move.
    if (key === undefined || !value || value.path.is('ObjectExpression')) return false
    const handler = { module, kind, key, entry }
    table.handlers.push({ ...handler, fn: convertibleFunctionOf(app, handler, value) })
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

/** Returns the handler's value if that is a function which can be converted to Pinia's form. */
function convertibleFunctionOf(
  app: App,
  { module, kind, key, entry }: ModuleHandler,
  value: AppValue,
): ModuleHandler['fn'] {
  if (!value.path.isFunction() || !isOnlyRead(app, value, entry)) return undefined
  const fn = value as Placed<t.Function>
  const isAsyncMutation = kind === 'mutations' && fn.path.node.async
  if (isAsyncMutation && !isNeverAwaited(app, module.shape.namespace + key)) return undefined
  return canChangeForm(kind, fn) ? fn : undefined
}

/** Whether the function is used only as this one handler, so that its parameters can change. */
function isOnlyRead(app: App, value: AppValue, entry: Placed): boolean {
  const roles = value.file.references.context.handlersAt(value.path.node.start)
  const reads = value.holders.length ? readsOfValue(app, value) : []
  // One read is expected: the table's entry, or the `import * as` of the function's file.
  return (
    new Set(roles.map((role) => JSON.stringify(role))).size < 2 &&
    reads.length < 2 &&
    (!value.holders.length || !value.path.functionParent || value.path.isInside(entry.path))
  )
}

/** Returns a function's parameters without TypeScript's `this` parameter. */
export const realParametersOf = (fn: Path): Path[] =>
  fn.list('params').filter(({ node }) => (node as t.Identifier).name !== 'this')

/** Whether the first `count` parameters can be replaced by declarations in the function's body. */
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
  // The function can't be converted if it uses a `this` that isn't the store, or its own name.
  const isOdd = fn
    .descendants()
    .some((path) =>
      path.is('ThisExpression')
        ? !hasVuexAsThis && !bodyAround(path)?.isInside(fn)
        : id && variableOf(path)?.id.node === id && roleOf(path),
    )
  // Vuex passes only one payload, but an event or `forEach` may pass more to a Pinia action.
  const takesMore = realParametersOf(fn).some((each, at) => at > 1 || each.is('RestElement'))
  return (
    !isOdd &&
    accessor === 'method' &&
    (kind === 'getters' ? canDropParameters(fn, 4) : !takesMore && canDropParameters(fn, 1))
  )
}

/**
 * Whether nothing could wait for a mutation. That matters for an `async` one: `commit` drops its
 * promise, but a Pinia action returns it to the caller and delays subscribers until it settles.
 */
function isNeverAwaited({ files, shape, graph }: App, mutation: string): boolean {
  const isObserved =
    shape.hasPlugins || shape.plugins.size > 0 || graph.search(/\.subscribe\(/).length > 0
  const isStatement = ({ use, class: kind }: CheckedUse): boolean =>
    kind === 'known' && use.form === 'call' && use.path!.parent.type === 'ExpressionStatement'
  const mayCallIt = ({ reaches }: CheckedUse): boolean =>
    reaches.some(
      ([kind, name]) => kind === 'mutations' && (name === mutation || matches(name, mutation)),
    )
  return !isObserved && files.every(({ entries }) => entries.filter(mayCallIt).every(isStatement))
}

/**
 * Whether a getter only returns the state key of the same name, as in
 * `user: (state) => state.user`. A Pinia store has that member anyway.
 */
export function isRedundantGetter({ module, kind, key, fn }: ModuleHandler): boolean {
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

/** Returns the name that a handler has on its Pinia store. */
export const piniaMemberOf = ({ module, kind, key }: ModuleHandler): string =>
  module.store!.members[kind].get(key)!
