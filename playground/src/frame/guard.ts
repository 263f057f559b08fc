// Stops code that never ends. Without site isolation the frame shares the page's thread, so only the code itself can.
import { GUARD } from '../protocol'

const LIMIT_MS = 1000

export class EndlessCode extends Error {
  override readonly message = 'This ran for a second without a pause, and was stopped.'
}

let busySince: number | undefined

// A message arrives once the thread is free. A timer would be held back in a hidden tab.
const { port1, port2 } = new MessageChannel()
port1.onmessage = () => (busySince = undefined)

export function stopIfEndless(): void {
  if (busySince === undefined) port2.postMessage(null)
  busySince ??= performance.now()
  if (performance.now() - busySince > LIMIT_MS) throw new EndlessCode()
}

/** Where a function is written, which its call of the guard says. */
export function offsetOf(fn: unknown): number {
  return Number(new RegExp(`${GUARD}\\((\\d+)`).exec(String(fn))?.[1])
}
