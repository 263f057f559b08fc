// Checks the new texts against the files on disk before they are written. The check is independent
// of the code that made the edits, so that it can catch that code's mistakes.
import type { Location } from '../../../diagnostics/diagnostic'
import { touchesOf } from '../effects'
import type { Texts } from '../texts'
import { ImportCheck } from './imports'
import { linksIn } from './load-order'
import type { Edges, LoadOrder } from './load-order'
import { findingsInScript } from './scripts'

export interface Fault {
  code: 'load-order' | 'failed-check'
  /** The changed file that causes the fault. */
  file: string
  /** The location in the new texts at which the fault shows. */
  location: Location
  message: string
}

export function verify(texts: Texts, loadOrder: LoadOrder): Fault[] {
  const faults: Fault[] = []
  const imports = new ImportCheck(texts)
  const edges: Edges = new Map()
  // All checks that need a file's AST run in this one loop, as the parse cache is limited.
  for (const [file, text] of texts.changed) {
    imports.read(file)
    if (!text) continue
    const links = linksIn(texts, file)
    edges.set(file, [...links.imports, ...links.calls])
    for (const { offset, message } of findingsInScript(texts, file))
      faults.push({
        code: 'failed-check',
        file,
        location: texts.sourceOf(file).locate(offset),
        message,
      })
  }
  for (const broken of imports.newlyBroken()) faults.push({ code: 'failed-check', ...broken })

  const reordered = loadOrder.revertDisturbances(edges)
  for (const file of reordered.size ? reordered : readingTooEarly(texts, loadOrder, edges))
    faults.push({
      code: 'load-order',
      file,
      location: { file, line: 1, column: 1 },
      message: 'files load in another order',
    })
  return faults
}

/**
 * Returns the changed files that cause code to read an export at load time before it has a value,
 * which can happen in an import cycle.
 */
function readingTooEarly(texts: Texts, loadOrder: LoadOrder, edges: Edges): Set<string> {
  const culprits = new Set<string>()
  for (const before of loadOrder.runs) {
    const { positions } = loadOrder.walk(before.starts, edges)
    /** Maps each file to the latest load position among itself and its transitive imports. */
    const reach = new Map<string, number>()
    for (const [path, position] of positions) {
      const imported = loadOrder
        .edgesOf(path, edges)
        .map((each) => reach.get(each) ?? positions.get(each)!)
      reach.set(path, Math.max(position, ...imported))
      const program = reach.get(path)! > position && texts.programOf(path)
      const touched = program ? [...touchesOf(texts, path, program).keys()] : []
      const wasEarly = (other: string): boolean =>
        loadOrder.touchesOf(path).has(other) &&
        before.positions.get(other)! > before.positions.get(path)!
      if (touched.some((other) => positions.get(other)! > position && !wasEarly(other)))
        culprits.add([path, ...touched].find((each) => edges.has(each)) ?? loadOrder.storeFiles[0])
    }
  }
  return culprits
}
