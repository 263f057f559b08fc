// The third phase of a migration. It edits each file as the plan says, and always uses the bridge.
import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { addTo } from '../../../collections'
import type { Texts } from '../../changes/texts'
import type { AppFile } from '../analyze/app'
import { handlersOf } from '../analyze/definition'
import { isUntouched } from '../plan/types'
import type { MigrationPlan } from '../plan/types'
import { rewriteMembers } from './components'
import { FileRewrite } from './file'
import { rewriteEntry, rewriteHandler } from './handlers'
import { rewriteHelpers } from './helpers'
import { install, shareOwnPinia } from './install'
import { installInNuxt, newNuxtFiles, rootFileOf } from './nuxt'
import { addFallback, wrapStateInFunction, rewriteStore } from './stores'
import { retypeTable } from './types'
import { rewriteUses } from './uses'

/** Puts the new texts into `texts`. Returns the path and the error of each rewrite that threw. */
export function rewriteAll(plan: MigrationPlan, texts: Texts): [string, string][] {
  const { app, root } = plan.analysis
  if (!plan.onPinia.size) return []
  if (!root.hasBridge) {
    // The package's build puts all chunks in one folder, and the bridge in `bridge` below it.
    const bridge = readFileSync(
      new URL(`./bridge/vuex-bridge${extname(root.bridgeFile)}`, import.meta.url),
      'utf8',
    )
    texts.set(root.bridgeFile, bridge)
    for (const [path, text] of root.isFolder ? newNuxtFiles(plan) : []) texts.set(path, text)
    if (root.isFolder) app.fileAt(rootFileOf(app.shape.file) ?? '')
  }
  const withSites = new Set(plan.rewritten.map(({ file }) => file))
  const tasks = tasksByFile(plan)
  return app.files.flatMap((file): [string, string][] => {
    const isConcerned = withSites.has(file) || tasks.has(file) || takesPartInInstall(plan, file)
    if (!isConcerned || isUntouched(plan.restrictions, file.path)) return []
    try {
      const rewrite = new FileRewrite(plan, file)
      for (const own of root.ownPinias) if (own.file === file) shareOwnPinia(rewrite, own)
      // Edits go from the inside out: the sites, then the functions around them, then the modules.
      rewriteUses(rewrite)
      rewriteHelpers(rewrite)
      for (const task of tasks.get(file) ?? []) task(rewrite)
      rewriteMembers(rewrite)
      install(rewrite)
      if (root.isFolder && !root.hasBridge) installInNuxt(rewrite)
      texts.apply(rewrite.draft)
      return []
    } catch (error) {
      return [[file.path, String(error)]]
    }
  })
}

function takesPartInInstall(
  { analysis: { app, root, testStores } }: MigrationPlan,
  file: AppFile,
): boolean {
  const places = [root.creation, root.options, root.config, ...root.ownPinias, ...testStores]
  return (
    places.some((each) => each?.file === file) ||
    (root.isFolder && file.path === rootFileOf(app.shape.file))
  )
}

type RewriteStep = (rewrite: FileRewrite) => void

/** Groups the steps that convert the modules by file, as one module may span several files. */
function tasksByFile({ moving, sharedStates }: MigrationPlan): Map<AppFile, RewriteStep[]> {
  const tasks = new Map<AppFile, RewriteStep[]>()
  const add = (file: AppFile, task: RewriteStep): unknown => addTo(tasks, file, task)
  for (const definition of moving) {
    const { module, file, parts, tables, importer, options } = definition
    for (const handler of handlersOf(definition)) {
      if (handler.fn) add(handler.fn.file, (rewrite) => rewriteHandler(rewrite, handler))
      add(handler.entry.file, (rewrite) => rewriteEntry(rewrite, handler))
    }
    for (const literal of Object.values(tables).flatMap((table) => table?.literals ?? []))
      add(literal.file, (rewrite) => retypeTable(rewrite, literal, definition))
    const { state } = parts
    const isNamed = state && (state.holders.length || !options)
    if (isNamed && !module.shape.hasStateFunction && !sharedStates.has(module))
      add(state.file, (rewrite) => wrapStateInFunction(rewrite, state.path))
    if (definition.needsFallback) add(state!.file, (rewrite) => addFallback(rewrite, state!.path))
    if (importer)
      add(importer.file, ({ draft }) =>
        draft.replace(importer.path.node, draft.source.slice(importer.path.get('local').node)),
      )
    add(file, (rewrite) => rewriteStore(rewrite, definition))
  }
  return tasks
}
