// Provides the worker thread for a build or a dev server. It is started while Vite still resolves its
// config, because a second core is idle then.
import { Thread } from '../../../project/threads/thread'
import type { BuildQuestions } from './protocol'

/** How long a thread waits for work. A tool may resolve a config and never use it. */
const WAIT_MS = 10_000

let spare: { thread: Thread<BuildQuestions>; timer: NodeJS.Timeout } | undefined

export function startThreadEarly(): void {
  const thread = takeThread().start()
  spare = { thread, timer: setTimeout(() => takeThread().stop(), WAIT_MS).unref() }
}

export function takeThread(): Thread<BuildQuestions> {
  // This package's build puts all chunks and workers in one folder, so the relative URL works.
  const thread = spare?.thread ?? new Thread(new URL('./build-worker.js', import.meta.url))
  clearTimeout(spare?.timer)
  spare = undefined
  return thread
}
