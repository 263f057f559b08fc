import type { Change } from '../changes/write'
import type { Location } from '../diagnostics/diagnostic'
import type { PlaceCode } from './reasons'

/** Why a module stays, and what to change. */
export interface Reason extends Location {
  message: string
}

/** A place that still goes through Vuex. */
export interface LeftPlace extends Reason {
  code: PlaceCode
  /** The moved modules that it may reach. */
  modules: string[]
}

/** What `migrate --json` prints. Its paths are relative to the working folder. */
export interface MigrateReport {
  modules: { name: string; moved: boolean; reasons: Reason[] }[]
  left: LeftPlace[]
  /** The known uses of moved modules: those that now go straight to Pinia, and the others. */
  uses: { moved: number; left: number }
  /** Those that are changed, made or deleted. */
  files: string[]
  /** What is left for you to do. */
  notes: string[]
}

export const emptyReport = (): MigrateReport => ({
  modules: [],
  left: [],
  uses: { moved: 0, left: 0 },
  files: [],
  notes: [],
})

export interface Migration {
  report: MigrateReport
  changes: Change[]
}
