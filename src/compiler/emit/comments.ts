// Ejected code takes the place of an option, so the comments inside that move above its statement.
import type { Span } from '../../diagnostics/source'
import { commentsIn } from '../../syntax/babel'
import { holds } from '../../syntax/editor'
import type { Path } from '../../syntax/path'
import type { Mapping } from '../analyze/types'
import { isWrittenOut } from './members'
import type { Output } from './output'

/** `replaced` is the option or the macro, at or inside `path`. */
export function keepComments(
  { editor, names, file }: Output,
  path: Path,
  replaced: Span,
  { expressions }: Mapping,
): void {
  if (!names.ejection) return
  const kept = expressions.flatMap((each) =>
    isWrittenOut(names, each)
      ? each.value!.get('body').node
      : typeof each.code === 'string'
        ? []
        : each.code,
  )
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
