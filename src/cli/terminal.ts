// Exit codes, colours and printing, shared by the subcommands.
import picocolors from 'picocolors'
import { formatLocation } from '../diagnostics/diagnostic'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { shownPath } from '../project/files'

export const EXIT = { clean: 0, findings: 1, couldNotRun: 2 } as const

/** Stops the command with one message and exit code 2. */
export class UsageError extends Error {}

type Stream = NodeJS.WriteStream

export const colorsFor = (stream: Stream): ReturnType<typeof picocolors.createColors> => {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  return picocolors.createColors(
    !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : !!stream.isTTY && TERM !== 'dumb'),
  )
}

export function printLine(text: string): void {
  process.stdout.write(`${text}\n`)
}

/** Formats an amount with its noun: `1 file`, `2,000 files`. */
export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`

export function printDiagnostic(
  stream: Stream,
  { loc, severity, message, code, frame }: Diagnostic,
): void {
  const { bold, dim, red, yellow } = colorsFor(stream)
  const tint = severity === 'error' ? red : yellow
  const place = frame ? formatLocation({ ...loc, file: shownPath(loc.file) }) : shownPath(loc.file)
  // Colours the code frame's `>` in front of the line, and the `^^^` under it.
  const marked = frame.replace(/^>|(?<=^\s+\|\s+)\^+$/gm, (mark) => tint(mark))
  stream.write(
    `${bold(place)} ${tint(severity)} ${message} ${dim(`(${code})`)}\n${marked && `${marked}\n`}\n`,
  )
}

const PROGRESS_DELAY_MS = 1000
const REDRAW_MS = 100

/** A progress line on stderr. It appears only on a terminal, and only after the first second. */
export class Progress {
  private nextDraw = Date.now() + PROGRESS_DELAY_MS
  private isShown = false

  show(text: string): void {
    if (!process.stderr.isTTY || Date.now() < this.nextDraw) return
    this.nextDraw = Date.now() + REDRAW_MS
    this.isShown = true
    process.stderr.write(`\r\x1B[K${text}`)
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1B[K')
    this.isShown = false
  }
}
