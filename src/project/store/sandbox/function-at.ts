// From the place of a function that has run, its code in the file's tree.
import { memoize } from '../../../collections'
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import type { Realm } from './realm'

const functionsIn = memoize(
  (program: Path): Map<number, Path<t.Function>> =>
    new Map(
      program.descendants().flatMap((path) => (path.isFunction() ? [[path.node.start, path]] : [])),
    ),
)

export const functionAt = (
  { graph }: Realm,
  { file, offset }: { file: string; offset: number },
): Path<t.Function> | undefined => functionsIn(graph.programOf(file)!).get(offset)
