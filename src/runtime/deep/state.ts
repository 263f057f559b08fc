// Deep models that commit `asr/set`.
import { warnGone } from '../dev'
import { modelPlugin } from '../model'
import { SET } from '../set-state'
import { writePath } from '../path'
import { changing, writable } from '../place'
import type { Place } from '../place'
import type { Container, Key } from '../reactivity'
import { readState } from '../read'
import type { Accessors, Store } from '../types'
import { commitAs } from '../vuex-internals'
import { isVue2 } from '../vue'
import {
  isCollection,
  maybeShared,
  partsAlong,
  pathsTo,
  rawOf,
  shallowCopy,
  snapshot,
  toStored,
} from './data'
import { guardPayloads } from './payloads'
import { View } from './view'
import type { DeepEdit, DeepPart } from './view'

const views = /* @__PURE__ */ new WeakMap<Store, View>()

/** A deep model whose path changes. */
export function deepAt(store: Store, path: Key[]): Place {
  let view = views.get(store)
  if (!view) {
    views.set(store, (view = new View((part, edit) => commitEdit(store, part, edit))))
    modelPlugin(store)
    guardPayloads(store)
  }
  return writable(view.show(readState(store, path), path), (given) => {
    const value = toStored(given)
    commit(store, path, snapshot(value), () => writePath(store.state, path, value))
  })
}

export const deepModel = (path: Key[]): Accessors => changing(({ $store }) => deepAt($store, path))

/**
 * The payload is a copy, which gives the same state in a replay. Here and now the change is made
 * in place, so that every part stays the object that it is.
 */
const commit = (store: Store, path: Key[], value: unknown, change: () => void): void =>
  commitAs(store, SET, { path: path.slice(), value }, change)

function commitEdit(store: Store, part: DeepPart, { assigned, apply }: DeepEdit): void {
  const paths = pathsInState(store, part)
  const change = (): void => {
    apply(part.target)
    if (isVue2) for (const path of paths) replaceCollection(store, path)
  }
  if (!paths.length) {
    if (process.env.NODE_ENV !== 'production') warnGone(part.path)
  } else if (assigned && paths.length === 1 && placeOf(store, paths[0]) === paths[0]) {
    commit(store, [...paths[0], assigned.key], snapshot(assigned.value), change)
  } else {
    const target = rawOf(part.target)
    const draft = shallowCopy(target)
    apply(draft)
    // JSON has no shared objects, so a payload holds every place of this one.
    commonAncestors(paths.map((path) => placeOf(store, path)))
      .map((path) => ({
        path,
        value: snapshot(partsAlong(store.state, path).pop(), target, draft),
      }))
      .forEach(({ path, value }, at) => commit(store, path, value, at ? () => {} : change))
  }
}

/** No path of a payload leads into a `Set`, so a change inside one commits all of it. */
function placeOf(store: Store, path: Key[]): Key[] {
  const at = partsAlong(store.state, path).findIndex((part) => part instanceof Set)
  return at < 0 ? path : path.slice(0, at)
}

/** Vue 2 sees no change inside a `Map` or a `Set`, so a copy takes the place of the outermost one. */
function replaceCollection(store: Store, path: Key[]): void {
  const along = partsAlong(store.state, path) as Container[]
  const at = along.findIndex(isCollection)
  if (at < 0) return
  const copy = shallowCopy(along[at])
  writePath(store.state, path.slice(0, at), copy)
  views.get(store)!.follow(along[at], copy)
}

/** Where a part is now. The state is searched only if it has moved, or may be in two places. */
function pathsInState(store: Store, part: DeepPart): Key[][] {
  const target = rawOf(part.target)
  const along = partsAlong(store.state, part.path) as object[]
  const isThere = along[along.length - 1] === target
  if (isThere && !along.some((each) => maybeShared.has(each))) return [part.path]

  const paths = pathsTo(store.state, target)
  // The search doesn't go into class instances, which a model's own path may.
  if (isThere && !paths.length) return [part.path]
  if (isThere && paths.length === 1) for (const each of along) maybeShared.delete(each)
  if (!isThere && paths.length) part.seenAt(paths[0], undefined)
  return paths
}

/** One for each key of the root state, as that can't be set whole. */
function commonAncestors(paths: Key[][]): Key[][] {
  const ancestors = new Map<Key, Key[]>()
  for (const path of paths) {
    const known = ancestors.get(path[0]) ?? path
    const parting = known.findIndex((key, at) => key !== path[at])
    ancestors.set(path[0], parting < 0 ? known : known.slice(0, parting))
  }
  return [...ancestors.values()]
}
