// Variables that stand for a part of the store.
import type { Path } from '../../../syntax/path'
import { variableOf } from '../../../syntax/values'
import type { AppFile } from './app'
import type { Collector } from './collector'
import { isRootStore } from './origins'
import { exportNamesOf } from './values'

/** Whether `path` is a variable for a module's state that another site has taken from the store. */
export function isOwnAlias({ file: { references }, store }: Collector, path: Path): boolean {
  const value = references.of(path)
  const id = value?.is === 'state' && references.variableOf(path)?.id
  if (!id || id.listKey === 'params' || !store.tree.owning(value).every(({ isLeaf }) => isLeaf))
    return false
  return id.key !== 'value' || references.of(id.parentPath!.parentPath!)?.is === 'state'
}

/** Whether it is only given names, each of whose reads is a site in its turn. */
export function isFollowedVariable({ file }: Collector, path: Path): boolean {
  const target = path.key === 'init' && path.parentPath!.get('id')
  return !!target && (target.is('ObjectPattern') || isFollowedName(file, target))
}

export function isFollowedName({ references }: AppFile, id: Path): boolean {
  const variable = variableOf(id)
  return (
    !!variable?.isConstant && (isRootStore(references.of(id)) || !exportNamesOf(variable).length)
  )
}
