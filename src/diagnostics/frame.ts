import type * as CodeFrame from '@babel/code-frame'
import { lazy } from '../lazy'

const codeFrame = lazy<typeof CodeFrame>('@babel/code-frame')

const CONTEXT_LINES = 2
const MAX_WIDTH = 160

/**
 * Renders a code frame: the lines around `line`, with `length` characters marked from `column`.
 * Lines and columns count from 1.
 */
export function renderFrame(
  getLine: (line: number) => string | undefined,
  line: number,
  column: number,
  length: number,
): string {
  // Long lines are cropped around the column, because a minified line would bury the message.
  const skipped = column > MAX_WIDTH ? column - MAX_WIDTH / 2 : 0
  const first = Math.max(1, line - CONTEXT_LINES)
  const lines: string[] = []
  for (let at = first; at <= line + CONTEXT_LINES; at++) {
    const text = getLine(at)
    if (text !== undefined) lines.push(text.slice(skipped, skipped + MAX_WIDTH))
  }

  const start = column - skipped
  const end = Math.min(start + Math.max(length, 1), (lines[line - first] ?? '').length + 1)
  return codeFrame().codeFrameColumns(
    '\n'.repeat(first - 1) + lines.join('\n'),
    { start: { line, column: start }, end: { line, column: Math.max(end, start + 1) } },
    { linesAbove: CONTEXT_LINES, linesBelow: CONTEXT_LINES },
  )
}
