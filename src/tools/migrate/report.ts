import type { FileChange } from '../changes/write'
import { getOrInsert } from '../../collections'
import { formatLocation } from '../../diagnostics/diagnostic'
import type { Location } from '../../diagnostics/diagnostic'
import { shownPath } from '../../project/files'
import { isKnown } from '../../project/store/patterns'
import type { Move } from './move'
import { notesOn } from './notes'
import { MODULE_MESSAGES, PLACE_MESSAGES } from './reasons'
import { relocator } from '../changes/relocate'
import type { Texts } from '../changes/texts'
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
  /** The files that are changed, made or deleted. */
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
  changes: FileChange[]
}

/** Its places are those in the files as the run leaves them, which for a dry run is as they are. */
export function migrationOf(move: Move, isWritten: boolean): Migration {
  const { plan, texts, remnants } = move
  const { texts: original } = plan.analysis
  const relocators = new Map<Texts, Map<string, ReturnType<typeof relocator>>>()
  function shown(location: Location, from: Texts = original): Location {
    const { file } = location
    const create = (): ReturnType<typeof relocator> =>
      relocator(from.textOf(file), (isWritten ? texts : original).textOf(file))
    const relocate = getOrInsert(
      getOrInsert(relocators, from, () => new Map()),
      file,
      create,
    )
    return { ...relocate(location), file: shownPath(file) }
  }

  const left = [
    ...plan.left.map((place) => ({ ...place, texts: original })),
    ...remnants.map((place) => ({ ...place, modules: [] })),
  ].map(({ code, location, modules, texts: from }): LeftPlace => ({
    ...shown(location, from),
    code,
    message: PLACE_MESSAGES[code],
    modules: modules.map(({ name }) => name),
  }))
  const modules = [...plan.asked]
    .filter((module) => !module.isEmpty && isKnown(module.name))
    .map((module) => ({
      name: module.name,
      moved: plan.onPinia.has(module),
      reasons: (plan.stays.get(module) ?? []).map(({ cause, location, detail }) => ({
        ...shown(location),
        message: MODULE_MESSAGES[cause] + (detail ? ` ${detail}` : ''),
      })),
    }))
  const changes = [...texts.changed]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, text]) => ({
      file,
      before: texts.graph.files.textOf(file),
      after: text || undefined,
    }))
  const notes = notesOn(move, (location, from) => formatLocation(shown(location, from)))
  const files = changes.map(({ file }) => shownPath(file))
  return { report: { modules, left: eachOnce(left), uses: plan.uses, files, notes }, changes }
}

function eachOnce(places: LeftPlace[]): LeftPlace[] {
  const byLocation = new Map(places.toReversed().map((place) => [formatLocation(place), place]))
  return [...byLocation.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  )
}
