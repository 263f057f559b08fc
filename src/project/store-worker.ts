// The message loop of the worker thread. The project's store runs in a worker so that it can be
// stopped if it never finishes.
import { workerData } from 'node:worker_threads'
import type { ThreadMessage, ThreadQuestion, WorkerData } from './store/protocol'
import { StoreServer } from './store-server'
import type { FileTransformer } from './store-server'

/**
 * Picks the next question. The main thread may be blocked on a question about the store, so those
 * come first. `compile` is next, and `check` is last because the build doesn't wait for it.
 */
function indexOfMostUrgent(waiting: ThreadQuestion[]): number {
  const blocking = waiting.findIndex(({ name }) => name !== 'check' && name !== 'compile')
  if (blocking >= 0) return blocking
  const compile = waiting.findIndex(({ name }) => name === 'compile')
  return Math.max(compile, 0)
}

export function runStoreWorker(transformFile: FileTransformer): void {
  const { port, signal } = workerData as WorkerData

  function send(message: ThreadMessage): void {
    port.postMessage(message)
    Atomics.add(signal, 0, 1)
    Atomics.notify(signal, 0)
  }

  const server = new StoreServer((running) => send({ running }), transformFile)
  const waiting: ThreadQuestion[] = []
  let isBusy = false

  /** Answers the waiting questions one at a time, and lets new ones arrive in between. */
  async function work(): Promise<void> {
    isBusy = true
    while (waiting.length) {
      const [{ id, name, args }] = waiting.splice(indexOfMostUrgent(waiting), 1)
      const outcome = await server.answer(name, args).catch((error) => ({ cause: String(error) }))
      send({ id, outcome })
      await new Promise(setImmediate)
    }
    isBusy = false
  }

  // The user's code runs against stand-ins, so its promises may reject. That must not end the
  // worker.
  process.on('unhandledRejection', () => {})

  port.on('message', (question: ThreadQuestion) => {
    waiting.push(question)
    if (!isBusy) void work()
  })
}
