// `vuex-asr migrate`: moves an app's modules from Vuex to Pinia.
import { formatLocation } from '../diagnostics/diagnostic'
import { nearest } from '../diagnostics/nearest'
import { shownPath } from '../files'
import { openProject } from '../project/open'
import { SetupError } from '../project/options'
import { assertFolder } from '../project/report'
import { isKnown } from '../shape/patterns'
import { App } from './app'
import { modulesOf } from './modules'
import type { Module } from './modules'
import { notesOn } from './notes'
import { planMove } from './planner'
import type { Migration } from './report'
import { findUnfinished, finishWriting, write } from './write'

export interface MigrateOptions {
  /** The modules to move with their nested ones, by their paths, or "root". Without any, all move. */
  modules?: string[]
  /** The file that creates the store, if it isn't found by itself. */
  store?: string
  /** Without it, nothing is changed. */
  write?: boolean
  /** Also change files that have uncommitted changes. */
  force?: boolean
}

export function migrateFolder(
  folder: string,
  options: MigrateOptions,
  onProgress: (text: string) => void = () => {},
): Migration {
  const project = openProject(assertFolder(folder), options.store, 'error')
  try {
    const unfinished = findUnfinished(project.root)
    if (unfinished && (!options.write || finishWriting(project.root, unfinished))) return unfinished
    onProgress('Reading the store')
    const { reading } = project.store
    const ids = reading.pinia.map(({ id }) => id)
    if ('failure' in reading) {
      const { code, loc, message } = reading.failure
      if (code === 'no-store' && ids.length)
        return { report: { modules: [], files: [], notes: [] }, changes: [] }
      const file = shownPath(loc.file)
      throw new SetupError(
        loc.file === project.root ? message : `${formatLocation({ ...loc, file })}: ${message}`,
      )
    }
    const modules = modulesOf(reading.shape, ids)
    const asked = choose(modules, options.modules ?? [], ids)
    const app = new App(project, reading.shape, onProgress)
    onProgress('Working out the edits')
    const outcome = planMove(app, modules, asked)

    const changes = [...outcome.texts]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([file, text]) => ({
        file,
        before: project.files.textOf(file),
        after: text || undefined,
      }))
    const listed = asked
      .filter((module) => !module.isEmpty && isKnown(module.name))
      .map((module) => ({
        name: module.name,
        moved: outcome.plan.moving.has(module),
        reasons: (outcome.reasons.get(module) ?? []).map((reason) => ({
          ...reason,
          file: shownPath(reason.file),
        })),
      }))
    const notes = changes.length ? notesOn(project, outcome) : []
    const report = { modules: listed, files: changes.map(({ file }) => shownPath(file)), notes }
    if (options.write) write(project.root, { report, changes }, !!options.force)
    return { report, changes }
  } finally {
    project.store.close()
  }
}

function choose(modules: Module[], names: string[], movedIds: string[]): Module[] {
  if (!names.length) return modules
  const chosen = names.flatMap((given) => {
    const name = given.replace(/\/$/, '')
    const module =
      modules.find((each) => each.name === name) ?? modules.find(({ id }) => id === name)
    if (module) return module.parent ? [module, ...module.descendants] : [module]
    if (movedIds.some((id) => id === name || id.startsWith(`${name}/`) || name.endsWith(`/${id}`)))
      return []
    const all = modules.map((each) => each.name).filter(isKnown)
    const meant = nearest(name, all)
    throw new SetupError(
      `The store has no module "${name}". ${meant ? `Did you mean "${meant}"?` : `It has ${all.join(', ')}.`}`,
    )
  })
  return modules.filter((module) => chosen.includes(module))
}
