import { getOrInsert } from '../../collections'
import { formatLocation } from '../../diagnostics/diagnostic'
import type { Location } from '../../diagnostics/diagnostic'
import { shownPath } from '../../project/files'
import { isKnown } from '../../project/store/patterns'
import { relocator } from '../changes/relocate'
import type { Texts } from '../changes/texts'
import type { FileChange } from '../changes/write'
import type { Move } from './move'
import { notesOn } from './notes'
import { MODULE_MESSAGES, PLACE_MESSAGES } from './reasons'
import type { PlaceCode } from './reasons'

/** A reason for which a module stays on Vuex, with advice on what to change. */
export interface Reason extends Location {
  message: string
}

/** A place that still goes through Vuex. */
export interface LeftPlace extends Reason {
  code: PlaceCode
  /** The names of the moved modules that the code at this place may reach. */
  modules: string[]
}

/** The output of `migrate --json`. Its paths are relative to the working folder. */
export interface MigrateReport {
  modules: { name: string; moved: boolean; reasons: Reason[] }[]
  left: LeftPlace[]
  /** Counts the known uses of moved modules that go straight to Pinia, and those that don't. */
  uses: { moved: number; left: number }
  /** The files that are changed, created or deleted. */
  files: string[]
  /** Further steps for the user. */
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

/**
 * Builds the report and the list of file changes. The report's locations refer to the new texts if
 * `isWritten` is true, and to the unchanged files in a dry run.
 */
export function migrationOf(move: Move, isWritten: boolean): Migration {
  const { plan, texts, remnants } = move
  const { texts: original } = plan.analysis
  const shown = locationsIn(isWritten ? texts : original)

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
        ...shown(location, original),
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
  const notes = notesOn(move, (location, from = original) => formatLocation(shown(location, from)))
  const files = changes.map(({ file }) => shownPath(file))
  return { report: { modules, left: uniqueSorted(left), uses: plan.uses, files, notes }, changes }
}

/** Returns a function that maps a location in any texts to `target`, with a relative path. */
function locationsIn(target: Texts): (location: Location, from: Texts) => Location {
  const relocators = new Map<Texts, Map<string, ReturnType<typeof relocator>>>()
  return (location, from) => {
    const { file } = location
    const byFile = getOrInsert(relocators, from, () => new Map())
    const relocate = getOrInsert(byFile, file, () =>
      relocator(from.textOf(file), target.textOf(file)),
    )
    return { ...relocate(location), file: shownPath(file) }
  }
}

/** Keeps the first place at each location, and sorts the places by file and position. */
function uniqueSorted(places: LeftPlace[]): LeftPlace[] {
  const byLocation = new Map(places.toReversed().map((place) => [formatLocation(place), place]))
  return [...byLocation.values()].sort((a, b) => {
    if (a.file !== b.file) return a.file < b.file ? -1 : 1
    return a.line - b.line || a.column - b.column
  })
}
