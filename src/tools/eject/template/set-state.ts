// Writes the state at a path, so that a model needs no mutation of its own.

type Key = string | number
type Holder = Record<Key, unknown>

interface Write {
  path: Key[]
  value: unknown
}

interface Store {
  state: object
  commit(name: string, payload: Write): void
  _mutations?: Record<string, ((payload: Write) => void)[] | undefined>
}

const SET = 'asr/set'

function set(holder: Holder, key: Key, value: unknown): void {
  holder[key] = value
}

/** Creates the missing parts of the path: an array before a number, else an object. */
export function writePath(root: object, path: Key[], value: unknown): void {
  const [key, next] = path as [Key, Key?]
  const holder = root as Holder
  if (key === '__proto__' || key === 'constructor') throw new Error(`"${key}" can't be written.`)
  if (next === undefined) return set(holder, key, value)
  if (typeof holder[key] !== 'object' || !holder[key])
    set(holder, key, typeof next === 'number' ? [] : {})
  writePath(holder[key] as object, path.slice(1), value)
}

/** Commits `asr/set`. The mutation is added at each write, as Vuex drops it when modules change. */
export function setState(given: object, path: Key[], value: unknown): void {
  const store = given as Store
  const mutation = (write: Write): void => writePath(store.state, write.path, write.value)
  // A mock store in a unit test has no `_mutations`. If vuex-asr is still in use, the `asr` flag
  // tells it that this mutation is no name clash.
  if (store._mutations) store._mutations[SET] = [Object.assign(mutation, { asr: true })]
  store.commit(SET, { path, value })
}
