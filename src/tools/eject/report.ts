import type { Location } from '../../diagnostics/diagnostic'

/** A place that still needs the package, and what to do about it. */
export interface RemainingBinding extends Location {
  message: string
}

/** The output of `eject --json`. Its paths are relative to the working folder. */
export interface EjectReport {
  /** The files that are changed, created or deleted. */
  files: string[]
  left: RemainingBinding[]
  /** Further steps for the user. */
  notes: string[]
}
