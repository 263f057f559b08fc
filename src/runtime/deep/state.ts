// Deep models on Vuex state without VIA. Each write at any depth becomes an `asr/set` commit.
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

/** Returns the `Place` of a deep model at `path`. Compiled code calls it when the path is dynamic. */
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

/** Returns the computed property for a deep model with a fixed path. */
export const deepModel = (path: Key[]): Accessors => changing(({ $store }) => deepAt($store, path))

/**
 * Commits `asr/set` with `{ path, value }`, but runs `change` instead of the mutation. `value` is a
 * copy, which rebuilds the same state when the commit is replayed. `change` edits the state in
 * place, so that its objects keep their identity.
 */
const commit = (store: Store, path: Key[], value: unknown, change: () => void): void =>
  commitAs(store, SET, { path: path.slice(), value }, change)

/**
 * Commits an edit of `part`. An assignment to an object that is at one path commits just that key.
 * Any other edit commits the whole object, or an ancestor of it.
 */
function commitEdit(store: Store, part: DeepPart, { assigned, apply }: DeepEdit): void {
  const paths = pathsInState(store, part)
  const change = (): void => {
    apply(part.target)
    if (isVue2) for (const path of paths) replaceCollection(store, path)
  }
  if (!paths.length) {
    if (process.env.NODE_ENV !== 'production') warnGone(part.path)
  } else if (assigned && paths.length === 1 && pathUpToSet(store, paths[0]) === paths[0]) {
    commit(store, [...paths[0], assigned.key], snapshot(assigned.value), change)
  } else {
    const target = rawOf(part.target)
    const draft = shallowCopy(target)
    apply(draft)
    // JSON can't express that two paths hold one object, so the payload is an ancestor that
    // contains all of its paths. The first commit makes the change, and any others only record it.
    commonAncestors(paths.map((path) => pathUpToSet(store, path)))
      .map((path) => ({
        path,
        value: snapshot(partsAlong(store.state, path).pop(), target, draft),
      }))
      .forEach(({ path, value }, at) => commit(store, path, value, at ? () => {} : change))
  }
}

/**
 * Cuts `path` at its first `Set`. A payload's path can't point into a `Set`, so a change inside one
 * commits the whole `Set`.
 */
function pathUpToSet(store: Store, path: Key[]): Key[] {
  const at = partsAlong(store.state, path).findIndex((part) => part instanceof Set)
  return at < 0 ? path : path.slice(0, at)
}

/**
 * Replaces the outermost `Map` or `Set` on `path` with a copy, because Vue 2 can't observe changes
 * inside one.
 */
function replaceCollection(store: Store, path: Key[]): void {
  const along = partsAlong(store.state, path) as Container[]
  const at = along.findIndex(isCollection)
  if (at < 0) return
  const copy = shallowCopy(along[at])
  writePath(store.state, path.slice(0, at), copy)
  views.get(store)!.follow(along[at], copy)
}

/**
 * Returns the paths at which `part` is in the state. The state is searched only if the part has
 * moved since it was read, or may be at several paths.
 */
function pathsInState(store: Store, part: DeepPart): Key[][] {
  const target = rawOf(part.target)
  const along = partsAlong(store.state, part.path) as object[]
  const isThere = along[along.length - 1] === target
  if (isThere && !along.some((each) => maybeShared.has(each))) return [part.path]

  const paths = pathsTo(store.state, target)
  // The search skips class instances, but the model's own path may go through one.
  if (isThere && !paths.length) return [part.path]
  if (isThere && paths.length === 1) for (const each of along) maybeShared.delete(each)
  if (!isThere && paths.length) part.seenAt(paths[0], undefined)
  return paths
}

/**
 * Returns the longest common prefix of the paths that start with each root key. The prefixes can't
 * be merged further, because `asr/set` can't replace the root state.
 */
function commonAncestors(paths: Key[][]): Key[][] {
  const ancestors = new Map<Key, Key[]>()
  for (const path of paths) {
    const known = ancestors.get(path[0]) ?? path
    const firstDifference = known.findIndex((key, at) => key !== path[at])
    ancestors.set(path[0], firstDifference < 0 ? known : known.slice(0, firstDifference))
  }
  return [...ancestors.values()]
}
