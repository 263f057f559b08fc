import type { Reason } from './reasons'

/** What `migrate --json` prints. Its paths are relative to the working folder. */
export interface MigrateReport {
  modules: { name: string; moved: boolean; reasons: Reason[] }[]
  /** Those that are changed, made or deleted. */
  files: string[]
  /** What is left for you to do. */
  notes: string[]
}

export interface Change {
  file: string
  /** Missing for a new file. */
  before?: string
  /** Missing for a file that goes. */
  after?: string
}

export interface Migration {
  report: MigrateReport
  changes: Change[]
}
