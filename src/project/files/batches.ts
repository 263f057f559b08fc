// Takes several files through the compiler one phase at a time. The code of one phase fits in the
// processor's caches, and that of the whole compiler doesn't. docs/performance.md has the figures.
import type { KnownFile } from './known'

/** A larger batch gains nothing more, and keeps more ASTs in memory. */
export const BATCH_SIZE = 32

/**
 * One step of the work on a file. It must cache its result, because that is all it is run for. If it
 * returns false, the file needs no further steps.
 */
type Phase = (file: KnownFile) => unknown

/** The phases that parse a file's markup and its scripts. Reading these getters does that. */
export const PARSING: Phase[] = [(file) => file.parsed, (file) => file.parsed.script.path]

export function runAhead(files: KnownFile[], phases: Phase[]): void {
  for (const phase of phases) files = files.filter((file) => goesOnAfter(phase, file))
}

function goesOnAfter(phase: Phase, file: KnownFile): boolean {
  try {
    return phase(file) !== false
  } catch {
    // The caller that needs the result runs into the same error, and reports it.
    return false
  }
}
