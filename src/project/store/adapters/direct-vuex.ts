// The adapter for direct-vuex, which wraps the store in an object with a nested object per
// namespace.
import type { Adapter, Sandbox } from './types'

const NAME = 'direct-vuex'

const same = (value: unknown): unknown => value

/** Supports both `defineGetters({ … })` and the curried `defineGetters<State>()({ … })`. */
const define = (...given: unknown[]): unknown => (given.length ? given[0] : same)

function stubOf({ completed, createStore }: Sandbox, importer: string): object {
  function createDirectStore(options: unknown): object {
    const store = createStore(options, importer)
    store.wrapper = completed({ original: store.facade }, NAME)
    return completed({ store: store.wrapper }, NAME)
  }
  const definers = ['Module', 'Modules', 'Getters', 'Mutations', 'Actions']
    .flatMap((part) => [`define${part}`, `create${part}`])
    .map((name) => [name, define] as const)
  const all = { createDirectStore, ...Object.fromEntries(definers) }
  return { ...all, default: completed(all, NAME) }
}

export const directVuex: Adapter = {
  name: NAME,
  storeMakers: { [NAME]: ['createDirectStore'] },
  stubs: (sandbox) => ({ [NAME]: (importer) => stubOf(sandbox, importer) }),
}
