// `vuex-asr migrate`: moves an app's modules from Vuex to Pinia.
import { join, relative } from 'node:path'
import { formatLocation } from '../diagnostics/diagnostic'
import { nearest } from '../diagnostics/nearest'
import { toSlashes } from '../files'
import { openProject } from '../project/open'
import { SetupError } from '../project/options'
import type { Project } from '../project/project'
import { assertFolder } from '../project/report'
import { installedVersion, isListed } from '../project/versions'
import { isKnown } from '../shape/patterns'
import { App } from './app'
import { modulesOf } from './modules'
import type { Module } from './modules'
import { planMove } from './planner'
import type { Outcome } from './planner'
import type { Reason } from './reasons'
import { write } from './write'
import type { Change } from './write'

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

/** What `migrate --json` prints. Its paths are relative to the working folder. */
export interface MigrateReport {
  modules: { name: string; moved: boolean; reasons: Reason[] }[]
  /** Those that are changed, made or deleted. */
  files: string[]
  /** What is left for you to do. */
  notes: string[]
}

const fromHere = (file: string): string => toSlashes(relative('', file)) || '.'

export function migrateFolder(
  folder: string,
  options: MigrateOptions,
  onProgress: (text: string) => void = () => {},
): { report: MigrateReport; changes: Change[] } {
  const project = openProject(assertFolder(folder), options.store, 'error')
  try {
    onProgress('Reading the store')
    const { reading } = project.store
    const ids = reading.pinia.map(({ id }) => id)
    if ('failure' in reading) {
      const { code, loc, message } = reading.failure
      if (code === 'no-store' && ids.length)
        return { report: { modules: [], files: [], notes: [] }, changes: [] }
      const file = fromHere(loc.file)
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
    if (options.write) write(changes, !!options.force)
    const listed = asked
      .filter((module) => !module.isEmpty && isKnown(module.name))
      .map((module) => ({
        name: module.name,
        moved: outcome.plan.moving.has(module),
        reasons: (outcome.reasons.get(module) ?? []).map((reason) => ({
          ...reason,
          file: fromHere(reason.file),
        })),
      }))
    const notes = changes.length ? notesOn(project, outcome) : []
    return {
      report: { modules: listed, files: changes.map(({ file }) => fromHere(file)), notes },
      changes,
    }
  } finally {
    project.store.forget()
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

function notesOn({ root, version, files }: Project, { plan, remnant, texts }: Outcome): string[] {
  const { app } = plan.ground
  const manifest = files.textOf(join(root, 'package.json')) ?? ''
  const isOld =
    version === 2.6 ||
    (!installedVersion('vue', root) && /"vue"\s*:\s*"~?2\.[0-6]\b/.test(manifest))
  const { isNuxt, isVue2, options } = plan.ground.root
  const importers = [...texts.keys()].flatMap((file) =>
    app.shape.handlers.has(file) || file === app.shape.file
      ? app.survey.importersOf(file, true)
      : [],
  )
  const tests = new Set([
    ...app.testsWithOwnStore,
    ...plan.failedTests,
    ...importers.filter((file) => app.isTest(file) && !texts.has(file)),
  ])
  const staysEmpty =
    plan.keepsVuex &&
    plan.ground.modules.every((module) => module.isEmpty || plan.moving.has(module))
  return [
    isOld && 'First upgrade Vue to 2.7, with vue-loader 15.10 or later: Pinia needs it.',
    !isListed('pinia', root) && `Install Pinia: npm install pinia${isVue2 ? '@2' : ''}`,
    !plan.keepsVuex &&
      'No module is left on Vuex. Once no test or type imports it: npm uninstall vuex',
    remnant &&
      `${formatLocation({ ...remnant, file: fromHere(remnant.file) })}: ${remnant.message}`,
    staysEmpty &&
      !remnant &&
      !isNuxt &&
      'Every module has moved. The function that makes the Vuex store now makes an empty one: remove it and its calls.',
    options &&
      /\bcreateLogger\b/.test(options.file.source.text) &&
      "Vuex's logger doesn't see what has moved. The devtools show Pinia's changes.",
    tests.size > 0 &&
      `These tests make or take apart a store of their own, and weren't rewritten: ${[...tests].map(fromHere).sort().join(', ')}`,
  ].filter((note) => typeof note === 'string')
}
