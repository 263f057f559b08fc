import type { Location } from '../../diagnostics/diagnostic'

/** A place that still needs the package, and what to do about it. */
export interface RemainingBinding extends Location {
  message: string
}

/** What `eject --json` prints. Its paths are relative to the working folder. */
export interface EjectReport {
  /** Those that are changed, made or deleted. */
  files: string[]
  left: RemainingBinding[]
  /** What is left for you to do. */
  notes: string[]
}
