// Keeps the user's comments when `eject` replaces an option or a macro with generated code.
import type { Span } from '../../diagnostics/source'
import { commentsIn } from '../../syntax/babel'
import { holds } from '../../syntax/editor'
import type { Path } from '../../syntax/path'
import type { Mapping } from '../analyze/types'
import { isInlinedFunction } from './members'
import type { Output } from './output'

/**
 * Copies the comments that would be lost to above the enclosing statement. `replaced` is the span
 * of the option or the macro, which lies within `path`.
 */
export function keepComments(
  { editor, names, file }: Output,
  path: Path,
  replaced: Span,
  { expressions }: Mapping,
): void {
  if (!names.ejection) return
  const kept = expressions.flatMap((each): Span | Span[] => {
    if (isInlinedFunction(names, each)) return each.value!.get('body').node
    return typeof each.code === 'string' ? [] : each.code
  })
  const { module, setup } = file.script
  const lost = [...commentsIn(module), ...commentsIn(setup)].filter(
    (comment) => holds(replaced, comment) && !kept.some((span) => holds(span, comment)),
  )
  const { start } = path.findParent(
    ({ listKey, parent }) => listKey === 'body' && parent.type !== 'ClassBody',
  )!.node
  const indent = editor.source.indentAt(start)
  for (const comment of lost) editor.insert(start, [editor.source.slice(comment), `\n${indent}`])
}
