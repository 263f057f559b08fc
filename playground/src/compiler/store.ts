// Answers the compiler's questions about the store from what the frame has seen of it.
import { FILE_START, Source } from '../../../src/diagnostics/source'
import type { Channel } from '../../../src/project/store/protocol'
import { configIn } from '../../../src/project/store/sandbox/extract'
import { emptyShape, nodeAt, NO_LINKS } from '../../../src/project/store/types'
import type { ConfigQuery, Handler, PiniaShape, Reading } from '../../../src/project/store/types'
import type { StoreNames } from '../protocol'
import { ROOT } from './node'

const FILE = `${ROOT}/store.js`
const NO_STORE = 'This file exports no store. Export what createStore or defineStore returns.'

function readingOf({ vuex, pinia: stores }: StoreNames): Reading {
  const pinia = stores.map(({ id, exportName, names, functions }): PiniaShape => ({
    id,
    exportName,
    file: FILE,
    importsComponents: false,
    names: new Map(names),
    source: {
      functions: new Map(functions.map(([offset, kind]) => [`${FILE}:${offset}`, kind])),
      definitions: new Map(),
      duplicates: new Map(),
      unreturned: new Set(),
      isOpen: false,
      hasOpenState: false,
    },
  }))
  if (!vuex) {
    const failure = {
      ...new Source(FILE, '').warning('no-store', FILE_START, ''),
      message: NO_STORE,
    }
    return { pinia, failure, hasOnlyPinia: pinia.length > 0 }
  }
  const shape = emptyShape(FILE)
  for (const { path, namespace, keys, handlers } of vuex.modules) {
    const node = new Map(keys.map((key) => [key, null]))
    if (path.length) nodeAt(shape.state, path.slice(0, -1))!.set(path.at(-1)!, node)
    else shape.state = node
    if (namespace) shape.namespaces.set(namespace, path)
    const getters = handlers.flatMap(([, { kind, name }]) => (kind === 'getters' ? name : []))
    shape.modules.push({
      path,
      // The getters' names have their namespace already.
      namespace: '',
      initialKeys: keys,
      names: { getters, mutations: [], actions: [] },
      rootActions: [],
      hasStateFunction: false,
      hasUnknownState: false,
      hasOddState: false,
      isDynamic: false,
    })
  }
  for (const kind of ['getters', 'mutations', 'actions'] as const)
    for (const name of vuex.types[kind]) shape.types[kind].add(name)
  const handlers = new Map<number, Handler[]>()
  for (const [offset, handler] of vuex.modules.flatMap((module) => module.handlers))
    handlers.set(offset, [...(handlers.get(offset) ?? []), handler])
  shape.handlers.set(FILE, handlers)
  return { pinia, shape }
}

/** In the place of the worker thread that runs a project's store. */
export function channelFor(names: StoreNames): Channel {
  const answers: Record<string, (query: never) => unknown> = {
    read: () => readingOf(names),
    links: () => NO_LINKS,
    search: () => [],
    wordInPlaceOf: () => ({ isDefined: true }),
    config({ keys, id }: ConfigQuery) {
      const { state } = names.pinia.find((each) => each.id === id) ?? names.vuex ?? {}
      return configIn({ state, children: new Map() }, keys)
    },
  }
  return {
    isRunning: true,
    send: (name, ...[query]) => ({
      ready: async () => {},
      take: () => ({ answer: answers[name]?.(query as never) as never }),
    }),
    stop() {},
  }
}
