// The store's plugins, in any build.
import type * as t from '../../syntax/ast'
import { packageOf } from '../../check/follow/calls'
import { calleeName } from '../../syntax/babel'
import { isMember, propertyOf, valueOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import type { App, Placed } from './app'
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
