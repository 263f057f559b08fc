// `vuex-asr migrate`: moves an app's modules from Vuex to Pinia.
import { formatLocation } from '../../diagnostics/diagnostic'
import { nearest } from '../../diagnostics/nearest'
import { shownPath } from '../../project/files'
import { openProject } from '../../project/open'
import type { OpenProject } from '../../project/open'
import { SetupError } from '../../project/options'
import type { Project } from '../../project/project'
import { isKnown } from '../../project/store/patterns'
import type { StoreShape } from '../../project/store/types'
import { withLock } from '../changes/lock'
import { findUnfinished, finishWriting, refusalNotes, write } from '../changes/write'
import { assertFolder } from '../check/report'
import { analyzeApp } from './analyze'
import { App } from './analyze/app'
import { ModuleTree } from './analyze/modules'
import type { VuexModuleNode } from './analyze/modules'
import { move } from './move'
import { emptyReport, migrationOf } from './report'
import type { Migration } from './report'

const MIGRATION_JOURNAL = '.vuex-asr-migration.json'

export interface MigrateOptions {
  /**
   * The paths of the modules to move, such as `user/settings`, or "root". Nested modules move with
   * their parent. The default is all modules.
   */
  modules?: string[]
  /** The file that creates the store, in case it isn't detected. */
  store?: string
  /** Write the changes to disk. The default is a dry run. */
  write?: boolean
  /** Also change files that have uncommitted changes. */
  force?: boolean
  /** Keep the bridge and Vuex, even if nothing is known to need them. */
  keepBridge?: boolean
  /** The ids for the new Pinia stores, keyed by module path or "root". */
  names?: Record<string, string>
}

export function migrateFolder(
  folder: string,
  options: MigrateOptions,
  onProgress: (text: string) => void = () => {},
): Migration {
  const project = openProject(assertFolder(folder), options.store, 'error')
  try {
    return withLock(project.root, !!options.write, () =>
      migrateProject(project, options, onProgress),
    )
  } finally {
    project.store.close()
  }
}

function migrateProject(
  project: OpenProject,
  options: MigrateOptions,
  onProgress: (text: string) => void,
): Migration {
  const { root } = project
  const unfinished = findUnfinished<Migration>(root, MIGRATION_JOURNAL)
  if (unfinished && (!options.write || finishWriting(root, MIGRATION_JOURNAL, unfinished)))
    return { ...unfinished, report: { ...emptyReport(), ...unfinished.report } }

  onProgress('Reading the store')
  const shape = shapeOf(project)
  if (!shape) return { report: emptyReport(), changes: [] }
  const tree = new ModuleTree(shape)
  const movedIds = project.store.reading.pinia.map(({ id }) => id)
  const asked = choose(tree.all, options.modules ?? [], movedIds)
  // This call only checks that the modules in `--name` exist.
  choose(tree.all, Object.keys(options.names ?? {}), [])
  const analysis = analyzeApp(new App(project, shape, onProgress), tree, options.names ?? {})

  onProgress('Working out the edits')
  const migration = migrationOf(move(analysis, asked, !!options.keepBridge), !!options.write)
  if (options.write) write(root, MIGRATION_JOURNAL, migration, !!options.force)
  else migration.report.notes.push(...refusalNotes(migration.changes, !!options.force))
  return migration
}

/** Returns the Vuex store's shape, or undefined if the app has only Pinia stores. */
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

/**
 * Returns the modules that `names` select, or all modules if there are no names. Throws for an
 * unknown name, unless it matches one of `movedIds`, the ids of the existing Pinia stores.
 */
function choose(
  modules: VuexModuleNode[],
  names: string[],
  movedIds: string[],
): Set<VuexModuleNode> {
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
