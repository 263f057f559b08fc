// `vuex-asr migrate`: moves an app's modules from Vuex to Pinia.
import { findUnfinished, finishWriting, write } from '../changes/write'
import type { Change } from '../changes/write'
import { formatLocation } from '../diagnostics/diagnostic'
import type { Location } from '../diagnostics/diagnostic'
import { nearest } from '../diagnostics/nearest'
import { shownPath } from '../files'
import { openProject } from '../project/open'
import { SetupError } from '../project/options'
import type { Project } from '../project/project'
import { assertFolder } from '../project/report'
import { isKnown } from '../shape/patterns'
import type { StoreShape } from '../shape/types'
import { analyze } from './analyze'
import type { Analysis } from './analyze'
import { App } from './analyze/app'
import { ModuleTree } from './analyze/modules'
import type { Module } from './analyze/modules'
import { decide } from './decide'
import type { Plan } from './decide'
import { withoutBridge } from './finish'
import { DeadCode } from './finish/dead-code'
import { formatAll } from './finish/format'
import { TypeCheck } from './finish/type-errors'
import { notesOn } from './notes'
import { MODULE_MESSAGES, PLACE_MESSAGES } from './reasons'
import { relocate } from './relocate'
import { emptyReport } from './report'
import type { LeftPlace, MigrateReport, Migration } from './report'
import { rewriteAll } from './rewrite'
import { Texts } from './texts'

const JOURNAL = '.vuex-asr-migration.json'

export interface MigrateOptions {
  /** The modules to move with their nested ones, by their paths, or "root". Without any, all move. */
  modules?: string[]
  /** The file that creates the store, if it isn't found by itself. */
  store?: string
  /** Without it, nothing is changed. */
  write?: boolean
  /** Also change files that have uncommitted changes. */
  force?: boolean
  /** Keep the bridge and Vuex, even if nothing is known to need them. */
  keepBridge?: boolean
  /** By a module's path, or "root", the id that its store is to have. */
  names?: Record<string, string>
}

export function migrateFolder(
  folder: string,
  options: MigrateOptions,
  onProgress: (text: string) => void = () => {},
): Migration {
  const project = openProject(assertFolder(folder), options.store, 'error')
  try {
    const unfinished = findUnfinished<Migration>(project.root, JOURNAL)
    if (unfinished && (!options.write || finishWriting(project.root, JOURNAL, unfinished)))
      return { ...unfinished, report: { ...emptyReport(), ...unfinished.report } }
    onProgress('Reading the store')
    const shape = shapeOf(project)
    if (!shape) return { report: emptyReport(), changes: [] }
    const tree = new ModuleTree(shape)
    const movedIds = project.store.reading.pinia.map(({ id }) => id)
    const asked = choose(tree.all, options.modules ?? [], movedIds)
    choose(tree.all, Object.keys(options.names ?? {}), [])
    const analysis = analyze(new App(project, shape, onProgress), tree, options.names ?? {})

    onProgress('Working out the edits')
    const { plan, bridged } = move(analysis, asked)
    const mayFinish =
      plan.isAllMoved && plan.onPinia.size > 0 && !plan.left.length && !analysis.root.isFolder
    const finished = mayFinish ? withoutBridge(plan, bridged) : []
    const texts = Array.isArray(finished) || options.keepBridge ? bridged.copy() : finished
    onProgress('Formatting')
    formatAll(plan, texts)

    const reportOf = (notes: string[] = []): MigrateReport => {
      const shown = (location: Location, text: string): Location => ({
        ...relocate(
          location,
          text,
          options.write ? texts.textOf(location.file) : texts.originalOf(location.file),
        ),
        file: shownPath(location.file),
      })
      const remnants = (Array.isArray(finished) ? finished : []).map((location): LeftPlace => ({
        ...shown(location, bridged.textOf(location.file)),
        code: 'still-vuex',
        message: PLACE_MESSAGES['still-vuex'],
        modules: [],
      }))
      const left = plan.left.map(({ code, location, modules }): LeftPlace => ({
        ...shown(location, texts.originalOf(location.file)),
        code,
        message: PLACE_MESSAGES[code],
        modules: modules.map(({ name }) => name),
      }))
      const modules = [...asked]
        .filter((module) => !module.isEmpty && isKnown(module.name))
        .map((module) => ({
          name: module.name,
          moved: plan.onPinia.has(module),
          reasons: (plan.stays.get(module) ?? []).map(({ cause, location }) => ({
            ...shown(location, texts.originalOf(location.file)),
            message: MODULE_MESSAGES[cause],
          })),
        }))
      const wrongNames = plan.rewritten
        .flatMap(({ finding }) => finding ?? [])
        .map(
          ({ loc, message }) =>
            `${formatLocation(shown(loc, texts.originalOf(loc.file)))}: ${message}`,
        )
      const files = changesIn(texts).map(({ file }) => shownPath(file))
      return {
        modules,
        left: eachOnce([...left, ...remnants]),
        uses: plan.uses,
        files,
        notes: [...notesOn(plan, texts), ...wrongNames, ...notes],
      }
    }
    const migration = { report: reportOf(), changes: changesIn(texts) }
    if (!options.write || !texts.changed.size) return migration
    const types = new TypeCheck(project.root, texts, onProgress)
    write(project.root, JOURNAL, migration, !!options.force, () => types.start())
    const notes = types.markNewErrors()
    return notes.length ? { report: reportOf(notes), changes: changesIn(texts) } : migration
  } finally {
    project.store.close()
  }
}

/** Missing if the app is all on Pinia. */
function shapeOf({ store: { reading }, root }: Project): StoreShape | undefined {
  if ('shape' in reading) return reading.shape
  const { code, loc, message } = reading.failure
  if (code === 'no-store' && reading.pinia.length) return undefined
  throw new SetupError(
    loc.file === root
      ? message
      : `${formatLocation({ ...loc, file: shownPath(loc.file) })}: ${message}`,
  )
}

/** A file whose rewrite fails stays as it is. If it is a module's, others can't rely on that module's store. */
function move(
  analysis: Analysis,
  asked: Set<Module>,
  faulty = new Map<string, string>(),
): { plan: Plan; bridged: Texts } {
  const plan = decide(analysis, asked, faulty)
  const bridged = new Texts(analysis.app.graph)
  const failed = rewriteAll(plan, bridged).filter(([path]) => !faulty.has(path))
  if (failed.length) return move(analysis, asked, new Map([...faulty, ...failed]))
  new DeadCode(bridged, analysis.loadOrder).removeFrom([...bridged.changed.keys()])
  return { plan, bridged }
}

const changesIn = (texts: Texts): Change[] =>
  [...texts.changed]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, text]) => ({
      file,
      before: texts.graph.files.textOf(file),
      after: text || undefined,
    }))

function eachOnce(places: LeftPlace[]): LeftPlace[] {
  const byLocation = new Map(places.toReversed().map((place) => [formatLocation(place), place]))
  return [...byLocation.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  )
}

function choose(modules: Module[], names: string[], movedIds: string[]): Set<Module> {
  const chosen = names.flatMap((given) => {
    const name = given.replace(/\/$/, '')
    const module =
      modules.find((each) => each.name === name) ??
      modules.find(({ shape }) => shape.namespace === `${name}/`)
    if (module) return module.parent ? module.withDescendants : [module]
    if (movedIds.some((id) => id === name || id.startsWith(`${name}/`) || name.endsWith(`/${id}`)))
      return []
    const all = modules.map((each) => each.name).filter(isKnown)
    const meant = nearest(name, all)
    throw new SetupError(
      `The store has no module "${name}". ${meant ? `Did you mean "${meant}"?` : `It has ${all.join(', ')}.`}`,
    )
  })
  return new Set(modules.filter((module) => !names.length || chosen.includes(module)))
}
