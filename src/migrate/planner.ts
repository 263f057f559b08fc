// Finds the largest set of the asked modules that can move, and the texts that move them.
import { AsrError } from '../diagnostics/diagnostic'
import { isKnown } from '../shape/patterns'
import { keyName } from '../syntax/babel'
import { OverlapError } from '../syntax/editor'
import type { App, AppFile } from './app'
import { definitionOf, isEcho } from './definition'
import type { Definition } from './definition'
import { finish } from './finish'
import { findHanded } from './handed'
import type { Module } from './modules'
import { Obstacles } from './obstacles'
import type { Block } from './obstacles'
import { Plan } from './plan'
import type { AppModel } from './plan'
import { Obstacle, reasonAt } from './reasons'
import type { Reason } from './reasons'
import { rewriteBinders } from './rewrite/binders'
import { rewriteChoice } from './rewrite/choices'
import { addDeclarations, dropStoreMembers } from './rewrite/components'
import { rewriteHandler } from './rewrite/handlers'
import { rewriteHelpers } from './rewrite/helpers'
import { install } from './rewrite/install'
import { rewriteName } from './rewrite/names'
import { dropParameters } from './rewrite/parameters'
import { keepLoaded, startStores } from './rewrite/start'
import { rewriteState } from './rewrite/state'
import { registrationOf, rewriteStore } from './rewrite/stores'
import { rewriteWatchers } from './rewrite/watchers'
import { Root } from './root'
import { findRemnant, staleImports } from './remnants'

export interface Outcome {
  plan: Plan
  reasons: Map<Module, Reason[]>
  /** By each file that changes, its new text. An empty one is to be deleted. */
  texts: Map<string, string>
  /** Why the Vuex store remains, though no module does. */
  remnant?: Reason
}

export function planMove(app: App, modules: Module[], asked: Module[]): Outcome {
  const reasons = new Map<Module, Reason[]>()
  const block: Block = (blocked, reason) => {
    for (const module of new Set(blocked)) {
      const known = reasons.get(module) ?? []
      const isNew = !known.some((each) => JSON.stringify(each) === JSON.stringify(reason))
      if (isNew) reasons.set(module, [...known, reason])
    }
  }
  const model = prepare(app, modules, block)
  // An empty container module moves with its children, unless its own rewrite fails.
  const held = new Set<Module>()
  const isFree = (module: Module): boolean =>
    model.definitions.has(module) && (module.isEmpty ? !held.has(module) : !reasons.has(module))

  // A module that stays may hold others back, so this goes on until none is added.
  let remnant: Reason | undefined
  for (;;) {
    const chosen = asked.filter((module) => !module.isEmpty && isFree(module))
    const moving = new Set(
      chosen.length
        ? [...chosen, ...modules.filter((module) => module.isEmpty && isFree(module))]
        : [],
    )
    const staysAny = modules.some((module) => !moving.has(module) && !module.isEmpty)
    const plan = new Plan(
      model,
      moving,
      staysAny || !!remnant || !(model.root.isSingleton || model.root.factory),
      (blocked, reason) => {
        block(blocked, reason)
        for (const module of blocked) held.add(module)
      },
    )
    if (moving.size) rewrite(plan)
    const texts = plan.isBlocked ? undefined : textsOf(plan)
    if (!texts || plan.isBlocked) continue
    const found = moving.size && !plan.keepsVuex ? findRemnant(plan, texts) : undefined
    if (!found) return { plan, reasons, texts, remnant }
    remnant = found
  }
}

function prepare(app: App, modules: Module[], block: Block): AppModel {
  const root = new Root(app)
  const definitions = new Map<Module, Definition>()
  for (const module of modules) {
    try {
      definitions.set(module, definitionOf(app, module))
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error
      block([module], error.reason)
    }
  }

  const ids = app.project.store.reading.pinia.map(({ id }) => id)
  for (const [module, { file, options, handlers, stateLiteral }] of definitions) {
    const others = [...definitions].filter(([other]) => other !== module)
    const where = { file, path: options ?? file.parsed.script.path }
    if (
      !module.isEmpty &&
      (ids.includes(module.id) ||
        others.some(([other]) => other.id === module.id || other.exportName === module.exportName))
    )
      block(
        [module],
        reasonAt(where, `Another store would be named "${module.id}" too. Rename one of the two.`),
      )
    if (options && others.some(([, other]) => other.options?.node === options.node))
      block(
        [module],
        reasonAt(where, 'These options are registered more than once. Give each module its own.'),
      )
    for (const handler of handlers) {
      const uses = handler.file.references.context.handlersAt(handler.path.node.start)
      if (new Set(uses.map((use) => JSON.stringify(use))).size > 1)
        block(
          [module],
          reasonAt(
            handler,
            'This function is in the store more than once. Give each name its own.',
          ),
        )
      if (isEcho(handler) && module.shape.initialKeys.includes(handler.key))
        module.echoes.add(handler.key)
      // State that is loaded from elsewhere may well have the key that its getter reads.
      const mayClash = handler.kind === 'getters' && !module.shape.initialKeys.every(isKnown)
      if (mayClash && handler.file.source.slice(handler.path.node).includes(`.${handler.key}`))
        module.stateKeys.push(handler.key)
    }
    const isShared = others.some(
      ([, other]) => other.stateLiteral?.path.node === stateLiteral?.path.node,
    )
    const canDeclare =
      stateLiteral &&
      !isShared &&
      stateLiteral.path.node.properties.every((each) => keyName(each) !== undefined)
    if (canDeclare)
      module.declaredLater = module.stateKeys.filter(
        (key) => isKnown(key) && !module.shape.initialKeys.includes(key),
      )
  }
  new Obstacles(app, modules, block).find(root.options)

  const all = [...definitions.values()]
  const globbed = new Set(
    modules.filter(
      (module) => module.parent && !root.isMadeByFramework && !registrationOf(app, module),
    ),
  )
  const files = new Set([
    ...(root.creation ? [root.creation.file] : []),
    ...all.map(({ file }) => file),
  ])
  return {
    app,
    root,
    modules,
    definitions,
    handlers: new Map(
      all.flatMap(({ handlers }) =>
        handlers.map((handler) => [handler.path.node, handler] as const),
      ),
    ),
    // Where each request has its own store, a function reaches Pinia through that.
    handed: root.isSingleton ? findHanded(app, modules) : [],
    importsComponents: [...files].some(({ path }) => app.survey.leadsToComponents(path)),
    isGlobbed: (module) => globbed.has(module),
  }
}

/** From the inside out: the uses, then the functions that held some of them, then their modules. */
function rewrite(plan: Plan): void {
  const { app, definitions } = plan.model
  for (const file of app.users) {
    for (const entry of file.entries) {
      if (entry.class !== 'known') rewriteChoice(plan, file, entry)
      else if (/call|member/.test(entry.use.form)) rewriteName(plan, file, entry)
    }
    rewriteState(plan, file)
  }
  // A use that wasn't rewritten would count against the function around it too.
  if (plan.isBlocked) return
  dropParameters(plan)
  for (const file of app.users) {
    rewriteHelpers(plan, file)
    rewriteWatchers(plan, file)
    rewriteBinders(plan, file)
    dropStoreMembers(plan, file)
  }
  for (const module of plan.moving)
    for (const handler of definitions.get(module)!.handlers)
      plan.attempt([module], () => rewriteHandler(plan, handler))
  addDeclarations(plan)
  // A module that is written inside its parent is declared before it.
  const depthOf = (module: Module): number => module.shape.path.length
  for (const module of [...plan.moving].sort((a, b) => depthOf(b) - depthOf(a)))
    plan.attempt([module], () => rewriteStore(plan, module))
  plan.attempt([...plan.moving], () => install(plan))
  startStores(plan)
}

function textsOf(plan: Plan): Map<string, string> {
  const { root } = plan.model
  const texts = new Map(plan.created)
  const stale = staleImports(plan)
  function add(file: AppFile): void {
    try {
      const text = finish(plan.draftOf(file), {
        isStoreFile: file === root.creation?.file,
        factories: root.factory?.exported ?? [],
        stale: stale.get(file) ?? [],
      })
      if (text !== file.source.text) texts.set(file.path, text.trim() ? text : '')
    } catch (error) {
      if (error instanceof OverlapError)
        throw new Obstacle({ source: file.source, span: error.span }, error.message)
      if (!(error instanceof AsrError)) throw error
      throw new Obstacle(
        { file: file.path, line: 1, column: 1 },
        `The rewrite of this file wouldn't parse, which is a fault of vuex-asr. Please report it. ${error.message}`,
      )
    }
  }

  const changed = [...plan.drafts.values()].flatMap(({ file, isChanged }) =>
    isChanged ? file : [],
  )
  for (const file of new Set([...changed, ...stale.keys()]))
    if (!plan.failedTests.has(file.path)) plan.attempt([...plan.moving], () => add(file))
  if (texts.size) plan.attempt([...plan.moving], () => keepLoaded(plan, texts).forEach(add))
  return texts
}
