// Recognizes variables that hold a part of the store, as in `const cart = store.state.cart`.
import type { Path } from '../../../syntax/path'
import { variableOf } from '../../../syntax/values'
import type { AppFile } from './app'
import type { Collector } from './collector'
import { isRootStore } from './origins'
import { exportNamesOf } from './values'

/**
 * Whether `path` is a variable that holds the state of a module without children. The variable's
 * declaration is rewritten, so its reads can stay as they are.
 */
export function isLeafStateAlias({ file: { references }, store }: Collector, path: Path): boolean {
  const value = references.of(path)
  const id = value?.is === 'state' && references.variableOf(path)?.id
  if (!id || id.listKey === 'params' || !store.tree.owning(value).every(({ isLeaf }) => isLeaf))
    return false
  return id.key !== 'value' || references.of(id.parentPath!.parentPath!)?.is === 'state'
}

/**
 * Whether the value at `path` only initializes a pattern or a constant. The reads of those
 * variables are then the sites, and the value itself needs none.
 */
export function isFollowedVariable({ file }: Collector, path: Path): boolean {
  const target = path.key === 'init' && path.parentPath!.get('id')
  return !!target && (target.is('ObjectPattern') || isFollowedName(file, target))
}

/**
 * Whether the analysis sees every read of a variable. That takes a constant which isn't exported,
 * unless it is the store itself, whose importers are followed.
 */
export function isFollowedName({ references }: AppFile, id: Path): boolean {
  const variable = variableOf(id)
  return (
    !!variable?.isConstant && (isRootStore(references.of(id)) || !exportNamesOf(variable).length)
  )
}
