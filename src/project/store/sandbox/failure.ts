import { AsrError } from '../../../diagnostics/diagnostic'
import { FILE_START, Source } from '../../../diagnostics/source'
import { readIfThere } from '../../files'
import { UNKNOWN } from '../types'
import { isObject, isStandIn } from './stand-in'

const quoteFirstLine = (message: string): string =>
  `"${message.replaceAll(UNKNOWN, '…').split('\n')[0]}"`

/**
 * Converts an error from running `file` into an `AsrError` at the line that its stack trace names.
 */
export function locateFailure(file: string, error: unknown): AsrError {
  if (error instanceof AsrError) return error
  const { stack, message } = (isObject(error) ? error : {}) as Partial<Error>
  const cause = isStandIn(error) ? 'an error' : quoteFirstLine(String(message ?? error))
  const source = new Source(file, readIfThere(file) ?? '')
  const line = Number(/^:(\d+)/.exec(String(stack).split(file)[1] ?? '')?.[1] ?? 0)
  const lines = source.text.split('\n')
  const text = lines[line - 1]
  if (text === undefined) return source.error('unreadable-store', FILE_START, `it throws ${cause}.`)
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0)
  const span = { start: start + text.search(/\S|$/), end: start + text.trimEnd().length }
  return source.error('unreadable-store', span, `it throws ${cause}.`)
}
