import { keysOf, typeOf } from '../../compiler/model'
import type { BindingTarget } from '../../compiler/model'
import type { ModuleShape, StoreShape } from './types'

/**
 * Whether a fixed path to a state key or a getter is "live": its module may be added, removed or
 * replaced while the app runs, so Vuex's own map helpers aren't enough and the runtime must help.
 */
export function isLiveIn(shape: StoreShape, { kind, path, isModel, via }: BindingTarget): boolean {
  const { modules, replacesState, replaysCommits, localsAt } = shape
  // In Vuex 4, a computed property from before a `registerModule` misses a later `replaceState`.
  if (replacesState && modules.some(({ isDynamic }) => isDynamic)) return true
  // A model writes with the `asr/set` mutation, which is normally added on the first write. A
  // replayed commit of it may arrive before that.
  if (replaysCommits && isModel && !via) return true
  if (kind === 'getters') {
    const type = typeOf(path)
    const has = ({ namespace, names }: ModuleShape): boolean =>
      names.getters.some((name) => namespace + name === type)
    return !modules.some(has) || modules.some((module) => module.isDynamic && has(module))
  }

  const keys = keysOf(path)
  // Parents are listed before their children, so the last match is the deepest module on the path.
  const owner = modules.findLast((module) => module.path.every((key, at) => key === keys[at]))
  if (!owner || owner.isDynamic) return true
  const key = keys[owner.path.length]
  const mayBeLocal = !!localsAt?.length && localsAt.every((each, at) => each === keys[at])
  return mayBeLocal || (key !== undefined && !owner.initialKeys.includes(key))
}
