// Recognizes the code that hands a store to Vue.
import type * as t from '../../../syntax/ast'
import { calleeName, keyName } from '../../../syntax/babel'
import { originOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { constantOf, isMember } from '../../../syntax/values'

/**
 * Whether the store at `path` is being installed, as in `app.use(store)`, `new Vue({ store })` or a
 * test's `plugins: [store]`.
 */
export function isInstall(path: Path): boolean {
  const parent = path.parentPath!
  if (path.listKey === 'arguments')
    return (
      !path.key &&
      isMember(parent.get('callee')) &&
      calleeName(parent.node as t.CallExpression) === 'use'
    )
  if (path.listKey === 'elements') return keyName(parent.parent) === 'plugins'
  if (path.key !== 'value' || keyName(parent.node) !== 'store') return false

  const options = parent.parentPath!
  if (!options.is('ObjectExpression')) return false
  if (options.node.properties.some((each) => /^(render|el|template)$/.test(keyName(each) ?? '')))
    return true
  const callee = options.listKey === 'arguments' && constantOf(options.parentPath!.get('callee'))
  if (!callee) return false
  const isExtended = callee.is('CallExpression') && calleeName(callee.node) === 'extend'
  const { request = '' } = originOf(callee) ?? {}
  return (
    isExtended ||
    /^(vue|@vue\/test-utils)$/.test(request) ||
    calleeName({ callee: callee.node }) === 'Vue'
  )
}
