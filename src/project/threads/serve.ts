// The message loop of a worker. A project's code runs in a worker so that it can be stopped if it
// never finishes.
import { workerData } from 'node:worker_threads'
import type { ThreadMessage, ThreadOutcome, ThreadQuestion, WorkerData } from './messages'
import { postponeOptimizer } from './optimizer'

/** `waiting` has the equally urgent questions that come next. */
type Answerer<Name> = (
  name: Name,
  args: unknown[],
  waiting: readonly ThreadQuestion<Name>[],
) => Promise<ThreadOutcome<unknown>>

function send(message: ThreadMessage): void {
  const { port, signal } = workerData as WorkerData
  port.postMessage(message)
  Atomics.add(signal, 0, 1)
  Atomics.notify(signal, 0)
}

/** Tells the main thread, which enforces the time limit, which file's code runs next. */
export const reportRunning = (running: string): void => send({ running })

/**
 * Answers the main thread's questions one at a time. Those in `lessUrgent` wait for all others, and
 * for those before them in that list.
 */
export function serve<Name>(answer: Answerer<Name>, lessUrgent: Name[] = []): void {
  const queues = Array.from({ length: lessUrgent.length + 1 }, (): ThreadQuestion<Name>[] => [])
  let isBusy = false

  async function work(): Promise<void> {
    isBusy = true
    for (let queue; (queue = queues.find(({ length }) => length));) {
      const { id, name, args } = queue.shift()!
      const outcome = await answer(name, args, queue).catch((error) => ({ cause: String(error) }))
      send({ id, outcome })
      // A turn of the event loop lets more urgent questions arrive.
      await new Promise(setImmediate)
    }
    isBusy = false
  }

  // The user's code runs against stand-ins, so its promises may reject. That must not end the
  // worker.
  process.on('unhandledRejection', () => {})

  postponeOptimizer()

  const { port } = workerData as WorkerData
  port.on('message', (question: ThreadQuestion<Name>) => {
    queues[lessUrgent.indexOf(question.name) + 1].push(question)
    if (!isBusy) void work()
  })
}
