// The thread in which a project's store runs, so that one that never ends can be stopped.
import { workerData } from 'node:worker_threads'
import { StoreServer } from './store-server'
import type { FileTransformer } from './store-server'
import type { ThreadMessage, ThreadQuestion, WorkerData } from './store/protocol'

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

  /** One at a time. The main thread may be blocked by a question about the store, and waits for no check. */
  async function work(): Promise<void> {
    isBusy = true
    while (waiting.length) {
      const blocking = waiting.findIndex(({ name }) => name !== 'check' && name !== 'compile')
      const urgent = blocking < 0 ? waiting.findIndex(({ name }) => name !== 'check') : blocking
      const [{ id, name, args }] = waiting.splice(Math.max(urgent, 0), 1)
      const outcome = await server.answer(name, args).catch((error) => ({ cause: String(error) }))
      send({ id, outcome })
      await new Promise(setImmediate)
    }
    isBusy = false
  }

  // The project's own promises may fail over a stand-in.
  process.on('unhandledRejection', () => {})

  port.on('message', (question: ThreadQuestion) => {
    waiting.push(question)
    if (!isBusy) void work()
  })
}
