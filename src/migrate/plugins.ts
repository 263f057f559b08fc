// The store's plugins, in any build, and which modules' state they save.
import type * as t from '../syntax/ast'
import { packageOf } from '../check/follow/calls'
import { calleeName, literalText } from '../syntax/babel'
import { isMember, propertyOf, valueOf } from '../syntax/values'
import type { Path } from '../syntax/path'
import type { App, Placed } from './app'
import type { Module } from './modules'
import { readsOfValue, valueAt } from './values'

/** Those of the store with these options, but for Vuex's logger, which only prints. */
export function pluginsOf(app: App, options: Placed<t.ObjectExpression> | undefined): Placed[] {
  const property = options && propertyOf(options.path, 'plugins')
  const all = property ? pluginsIn(app, { file: options.file, path: valueOf(property) }) : []
  return all.filter((plugin) => {
    const { file, path } = valueAt(app, plugin)
    return !path.is('CallExpression') || !/^vuex($|\/)/.test(packageOf(file.references, path) ?? '')
  })
}

/** Each plugin that `list` may hold, whichever way its conditions go, or a part that isn't understood. */
function pluginsIn(app: App, list: Placed): Placed[] {
  const value = valueAt(app, list)
  const { path } = value
  const within = (parts: Path[], { file }: Placed = value): Placed[] =>
    parts.flatMap((part) => pluginsIn(app, { file, path: part }))

  if (path.is('ConditionalExpression'))
    return within([path.get('consequent'), path.get('alternate')])
  if (path.is('LogicalExpression') && path.node.operator === '&&')
    return within([path.get('right')])
  if (path.is('SpreadElement')) return within([path.get('argument')])
  if (isMethodCall(path, 'filter')) return within([path.get('callee').get('object')])
  if (!path.is('ArrayExpression')) return path.isLiteral() ? [] : [list]

  const reads = readsOfValue(app, value)
  const pushes = reads.flatMap(({ file, path: read }) => {
    const call = read.key === 'object' ? read.parentPath!.parentPath! : read
    return isMethodCall(call, 'push') ? { file, path: call } : []
  })
  if (reads.length - pushes.length > 1) return [list]
  return [
    ...within(path.list('elements')),
    ...pushes.flatMap((push) => within(push.path.list('arguments'), push)),
  ]
}

const isMethodCall = (path: Path, name: string): boolean =>
  path.is('CallExpression') && isMember(path.get('callee')) && calleeName(path.node) === name

/** Whether it is a function of the project that ran with the store, and so was followed. */
export function isAccountedFor(app: App, plugin: Placed): boolean {
  const { file, path } = valueAt(app, plugin)
  const isCall = path.is('CallExpression')
  const own = isCall ? valueAt(app, { file, path: path.get('callee') }) : { file, path }
  if (!own.path.isFunction()) return false
  const hasRun = ({ node }: Path): boolean =>
    app.shape.plugins.has(`${own.file.path}:${node.start}`)
  let isFound = hasRun(own.path)
  own.path.walk((each) => void (isFound ||= hasRun(each)))
  return isFound
}

/** The modules that vuex-persistedstate saves, if it has a list of paths. */
export function savedBy(app: App, plugin: Placed, modules: Module[]): Module[] | undefined {
  const { file, path } = valueAt(app, plugin)
  if (!path.is('CallExpression') || packageOf(file.references, path) !== 'vuex-persistedstate')
    return undefined
  const [options] = path.list('arguments')
  const option = (name: string): Path | undefined =>
    options?.is('ObjectExpression') ? propertyOf(options, name) : undefined
  const list = option('paths') && valueOf(option('paths')!)
  const paths = list?.is('ArrayExpression')
    ? list.list('elements').map(({ node }) => literalText(node))
    : [undefined]
  if (paths.includes(undefined) || option('reducer') || option('filter')) return undefined
  return modules.filter(({ shape, children }) =>
    paths.some((text) => {
      const keys = text!.split('.')
      const isAlong = shape.path.every((key, at) => at >= keys.length || keys[at] === key)
      return (
        isAlong && !children.some((child) => child.shape.path.at(-1) === keys[shape.path.length])
      )
    }),
  )
}
