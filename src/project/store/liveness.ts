import { keysOf, typeOf } from '../../compiler/model'
import type { BindingTarget } from '../../compiler/model'
import type { ModuleShape, StoreShape } from './types'

/** Whether a fixed path to a state or a getter needs more than Vuex's own helpers give. */
export function isLiveIn(shape: StoreShape, { kind, path, isModel, via }: BindingTarget): boolean {
  const { modules, replacesState, replaysCommits, localsAt } = shape
  // After `registerModule`, Vuex 4's earlier computed properties miss a `replaceState`.
  if (replacesState && modules.some(({ isDynamic }) => isDynamic)) return true
  // A replayed `asr/set` may arrive before the first write has added that mutation.
  if (replaysCommits && isModel && !via) return true
  if (kind === 'getters') {
    const type = typeOf(path)
    const has = ({ namespace, names }: ModuleShape): boolean =>
      names.getters.some((name) => namespace + name === type)
    return !modules.some(has) || modules.some((module) => module.isDynamic && has(module))
  }

  const keys = keysOf(path)
  // Each parent comes before its children, so the last one on the path is the deepest.
  const owner = modules.findLast((module) => module.path.every((key, at) => key === keys[at]))
  if (!owner || owner.isDynamic) return true
  const key = keys[owner.path.length]
  const mayBeLocal = !!localsAt?.length && localsAt.every((each, at) => each === keys[at])
  return mayBeLocal || (key !== undefined && !owner.initialKeys.includes(key))
}
