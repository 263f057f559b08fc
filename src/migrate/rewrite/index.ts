// The third phase of a migration: the new text of each file, with the bridge in place.
import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { addTo, groupBy } from '../../collections'
import { handlersOf } from '../analyze'
import type { AppFile } from '../analyze/app'
import type { Plan } from '../decide'
import type { Texts } from '../texts'
import { rewriteMembers } from './components'
import { FileRewrite } from './file'
import { rewriteEntry, rewriteHandler } from './handlers'
import { rewriteHelpers, withPlainReads } from './helpers'
import { install, shareOwnPinia } from './install'
import { installInNuxt, newNuxtFiles, rootFileOf } from './nuxt'
import { StoreReach } from './reach'
import { addFallback, makeStateAnew, rewriteStore } from './stores'
import { retypeTable } from './types'
import { rewriteUses } from './uses'

/** Puts the new texts into `texts`, and returns each file whose rewrite has failed, with the error. */
export function rewriteAll(plan: Plan, texts: Texts): [string, string][] {
  const { app, root } = plan.analysis
  if (!plan.onPinia.size) return []
  if (!root.hasBridge) {
    // The build puts every chunk in one folder, beside this one.
    const bridge = readFileSync(
      new URL(`./bridge/vuex-bridge${extname(root.bridgeFile)}`, import.meta.url),
      'utf8',
    )
    texts.set(root.bridgeFile, `/* eslint-disable */\n${bridge}`)
    for (const [path, text] of root.isFolder ? newNuxtFiles(plan) : []) texts.set(path, text)
    if (root.isFolder) app.fileAt(rootFileOf(app.shape.file) ?? '')
  }
  const sites = groupBy(plan.rewritten, ({ file }) => file)
  const tasks = tasksByFile(plan)
  return app.files.flatMap((file): [string, string][] => {
    if (!sites.has(file) && !tasks.has(file) && !bearsOnInstall(plan, file)) return []
    try {
      const rewrite = new FileRewrite(plan, file, withPlainReads(sites.get(file) ?? []))
      const reach = new StoreReach(rewrite)
      for (const own of root.ownPinias) if (own.file === file) shareOwnPinia(rewrite, own)
      // From the inside out: the uses, then the functions that held some of them, then their modules.
      rewriteUses(rewrite, reach)
      rewriteHelpers(rewrite)
      for (const task of tasks.get(file) ?? []) task(rewrite)
      rewriteMembers(rewrite, reach)
      install(rewrite)
      if (root.isFolder && !root.hasBridge) installInNuxt(rewrite)
      texts.apply(rewrite.draft)
      return []
    } catch (error) {
      return [[file.path, String(error)]]
    }
  })
}

function bearsOnInstall({ analysis: { app, root, testStores } }: Plan, file: AppFile): boolean {
  const places = [root.creation, root.options, root.config, ...root.ownPinias, ...testStores]
  return (
    places.some((each) => each?.file === file) ||
    (root.isFolder && file.path === rootFileOf(app.shape.file))
  )
}

type Task = (rewrite: FileRewrite) => void

/** A module may be written in several files. */
function tasksByFile({ moving, analysis }: Plan): Map<AppFile, Task[]> {
  const tasks = new Map<AppFile, Task[]>()
  const add = (file: AppFile, task: Task): unknown => addTo(tasks, file, task)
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
    if (isNamed && !module.shape.hasStateFunction && !analysis.sharedStates.has(module))
      add(state.file, (rewrite) => makeStateAnew(rewrite, state.path))
    if (definition.needsFallback) add(state!.file, (rewrite) => addFallback(rewrite, state!.path))
    if (importer)
      add(importer.file, ({ draft }) =>
        draft.replace(importer.path.node, draft.source.slice(importer.path.get('local').node)),
      )
    add(file, (rewrite) => rewriteStore(rewrite, definition))
  }
  return tasks
}
