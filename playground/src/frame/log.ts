// What the frame tells the page. Lines of the log go in batches, as a loop that logs would flood the page with messages.
import { KEPT_LINES } from '../protocol'
import type { FromFrame, LogLine } from '../protocol'
import { toJson } from './json'

const waiting: LogLine[] = []

// A message to itself arrives once the thread is free.
const { port1, port2 } = new MessageChannel()
port1.onmessage = flush

function flush(): void {
  if (waiting.length)
    parent.postMessage({ is: 'log', lines: waiting.splice(0) } satisfies FromFrame, '*')
}

export function tell(message: FromFrame): void {
  flush()
  parent.postMessage(message, '*')
}

export function log(kind: LogLine['kind'], text: string): void {
  if (!waiting.length) port2.postMessage(null)
  if (waiting.push({ kind, text }) > KEPT_LINES) waiting.shift()
}

const shown = (value: unknown): string =>
  typeof value === 'object' && !(value instanceof Error) ? toJson(value) : String(value)

export function logConsole(): void {
  console.log = (...values) => log('note', values.map(shown).join(' '))
  console.warn = console.error = (...values) => log('warning', values.map(shown).join(' '))
}
