// Checks the texts that are about to be written against those on disk. It knows nothing of how they were made.
import type { Location } from '../../../diagnostics/diagnostic'
import { touchesOf } from '../effects'
import type { Texts } from '../texts'
import { ImportCheck } from './imports'
import { linksIn } from './load-order'
import type { Edges, LoadOrder } from './load-order'
import { findingsInScript } from './scripts'

export interface Fault {
  code: 'load-order' | 'failed-check'
  /** The file whose change causes it. */
  file: string
  /** Where it shows, in the new texts. */
  location: Location
  message: string
}

export function verify(texts: Texts, loadOrder: LoadOrder): Fault[] {
  const faults: Fault[] = []
  const imports = new ImportCheck(texts)
  const edges: Edges = new Map()
  // All that needs a file's syntax tree stands together, as only so many trees are kept.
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

/** In a circle of imports, code that runs at load may now read an export that has no value yet. */
function readingTooEarly(texts: Texts, loadOrder: LoadOrder, edges: Edges): Set<string> {
  const culprits = new Set<string>()
  for (const before of loadOrder.runs) {
    const { positions } = loadOrder.walk(before.starts, edges)
    /** For each file, the position of the last to run among all that it imports, directly or not. */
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
