// Answers the compiler's questions about the store from what the frame has seen of it.
import { FILE_START, Source } from '../../../src/diagnostics/source'
import type { Question } from '../../../src/shape/protocol'
import { configIn } from '../../../src/shape/sandbox/extract'
import type { Thread } from '../../../src/shape/thread'
import { emptyShape, nodeAt } from '../../../src/shape/types'
import type { Reading } from '../../../src/shape/types'
import type { StoreNames } from '../protocol'
import { ROOT } from './node'

const FILE = `${ROOT}/store.js`

function readingOf({ vuex, pinia: stores }: StoreNames): Reading {
  const pinia = stores.map(({ id, exportName, names }) => ({
    id,
    exportName,
    file: FILE,
    importsComponents: false,
    names: new Map(names),
  }))
  const common = { pinia, files: [], folders: [] }
  if (!vuex) {
    const failure = new Source(FILE, '').warning('no-store', FILE_START, 'the playground')
    return { ...common, failure, hasOnlyPinia: pinia.length > 0 }
  }
  const shape = emptyShape(FILE)
  for (const { path, namespace, keys } of vuex.modules) {
    const node = new Map(keys.map((key) => [key, null]))
    if (path.length) nodeAt(shape.state, path.slice(0, -1))!.set(path.at(-1)!, node)
    else shape.state = node
    if (namespace) shape.namespaces.set(namespace, path)
  }
  for (const kind of ['getters', 'mutations', 'actions'] as const)
    for (const name of vuex.types[kind]) shape.types[kind].add(name)
  return { ...common, shape }
}

/** In the place of the worker thread that runs a project's store. */
export function threadFor(names: StoreNames): Thread {
  function answer(question: Question): unknown {
    if (question.name === 'imported') return { value: undefined, files: [] }
    if (question.name !== 'config') return undefined
    const { keys, id } = question.ask
    const { state } = names.pinia.find((each) => each.id === id) ?? names.vuex ?? {}
    return configIn({ state, children: new Map() }, keys)
  }
  const thread = {
    send() {},
    take: () => ({ answer: readingOf(names) }),
    ask: (name: string, ask: unknown) => ({ answer: answer({ name, ask } as Question) }),
  }
  return thread as unknown as Thread
}
