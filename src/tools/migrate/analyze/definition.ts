// Finds where each module's options are written, or the reason why the module can't move.
import { join } from 'node:path'
import { addTo, memoize } from '../../../collections'
import { causeOf } from '../../../diagnostics/diagnostic'
import type { Location } from '../../../diagnostics/diagnostic'
import { isFile } from '../../../project/files'
import { isKnown } from '../../../project/store/patterns'
import { TYPE_KINDS } from '../../../project/store/types'
import type { TypeKind } from '../../../project/store/types'
import type * as t from '../../../syntax/ast'
import { keyName, withTypeWrappers } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { propertyOf, propertyValueOf, variableOf } from '../../../syntax/values'
import { roleOf } from '../../../syntax/variables'
import type { ModuleCause } from '../reasons'
import { isCommonJs, locationOf, startOf } from './app'
import type { App, AppFile, Placed } from './app'
import { readTable } from './handlers'
import type { ModuleHandler, HandlerTable } from './handlers'
import type { VuexModuleNode, ModuleTree } from './modules'
import { fallsBackOnObject, isEmptyState } from './state'
import { exportOf, exportsOf, readsOfValue, valueAt } from './values'
import type { AppValue } from './values'

export const MODULE_PARTS = ['state', ...TYPE_KINDS] as const
export type ModulePart = (typeof MODULE_PARTS)[number]

/** The properties that Pinia or the bridge put on every store, and that state can't use as keys. */
const PINIA_KEY = /^(\$(id|state|patch|reset|subscribe|onAction|dispose)|_(p|r|bridge|getters))$/

/** A reason for which a module stays on Vuex. */
export interface StayReason {
  cause: ModuleCause
  location: Location
  /** Text to append to the cause's message. */
  detail?: string
}

export interface ModuleDefinition {
  module: VuexModuleNode
  file: AppFile
  /** The options object. Undefined if the file exports `state`, `getters` and so on by name. */
  options?: Path<t.ObjectExpression>
  /** For a module of named exports, the specifier of its `import * as cart`. Nuxt needs none. */
  importer?: Placed
  parts: Partial<Record<ModulePart, AppValue>>
  /** Whether the `state` function may return nothing, which Vuex treats as an empty object. */
  needsFallback?: boolean
  /** The tables whose handlers move to the Pinia store. Others stay in the forwarding module. */
  tables: Partial<Record<TypeKind, HandlerTable>>
}

const stay = (cause: ModuleCause, where: Placed | Location): StayReason => ({
  cause,
  location: 'line' in where ? where : locationOf(where),
})

export interface Definitions {
  /** The definitions of the modules that can move. */
  definitions: Map<VuexModuleNode, ModuleDefinition>
  obstacles: Map<VuexModuleNode, StayReason[]>
}

export const handlersOf = ({ tables }: ModuleDefinition): ModuleHandler[] =>
  TYPE_KINDS.flatMap((kind) => tables[kind]?.handlers ?? [])

/** Reads every module's definition. If `common` is given, all modules stay for that reason. */
export function definitionsOf(
  app: App,
  tree: ModuleTree,
  common: StayReason | undefined,
): Definitions {
  const definitions = new Map<VuexModuleNode, ModuleDefinition>()
  const obstacles = new Map<VuexModuleNode, StayReason[]>()
  const owners = new Map<t.Node, VuexModuleNode>()
  for (const module of tree.all.filter(({ isEmpty, shape }) => !isEmpty && !shape.movedTo)) {
    const found = common ?? moduleDefinitionOf(app, module)
    if ('cause' in found) addTo(obstacles, module, found)
    else {
      const path = found.options ?? found.file.parsed.script.path
      for (const twin of owners.has(path.node) ? [owners.get(path.node)!, module] : [])
        addTo(obstacles, twin, stay('sharedOptions', { file: found.file, path }))
      owners.set(path.node, module)
      definitions.set(module, found)
    }
  }
  for (const module of obstacles.keys()) definitions.delete(module)
  return { definitions, obstacles }
}

function moduleDefinitionOf(app: App, module: VuexModuleNode): ModuleDefinition | StayReason {
  const { location, failure, isDynamic, path, hasOddState, hasUnknownState } = module.shape
  const place =
    location ?? app.shape.definitions.state.get(path.join('/')) ?? startOf(app.shape.file)
  if (failure)
    return {
      ...stay('throws', failure.loc),
      detail: `${causeOf(failure)} Move that code into a function.`,
    }
  if (isDynamic || !path.every(isKnown)) return stay('registered', place)
  const found = isFile(app.shape.file)
    ? locateModule(app, module, place)
    : inFolder(app, path, place)
  if ('cause' in found) return found
  if (hasOddState) return stay('oddState', place)
  if (module.shape.initialKeys.some((key) => PINIA_KEY.test(key))) return stay('reservedKey', place)
  if (isCommonJs(found.file)) return stay('commonJs', place)

  const { file, options } = found
  const definition: ModuleDefinition = { ...found, module, parts: {}, tables: {} }
  for (const name of MODULE_PARTS) {
    const property = options && propertyOf(options, name)
    const part = property ? valueAt(app, { file, path: propertyValueOf(property) }) : undefined
    definition.parts[name] = options ? part : exportOf(app, file, name)
  }
  const { state } = definition.parts
  if (state && isEmptyState(state.path)) delete definition.parts.state
  definition.needsFallback = state && hasUnknownState && !fallsBackOnObject(app, state)
  if (definition.needsFallback && !state!.path.isFunction()) return stay('unknownState', state!)
  for (const kind of TYPE_KINDS) {
    const part = definition.parts[kind]
    definition.tables[kind] = part && readTable(app, module, kind, part)
  }
  return (options && obstacleIn(app, { file, path: options })) ?? definition
}

type ModuleSource = Pick<ModuleDefinition, 'file' | 'options' | 'importer'>

/** Finds a module's options object, or else the file whose named exports make up the module. */
function locateModule(
  app: App,
  module: VuexModuleNode,
  place: Location,
): ModuleSource | StayReason {
  const options = moduleOptionsOf(app, module)
  if (options) return { file: options.file, options: options.path }
  const file = module.shape.location && app.fileAt(place.file)
  const [read, other] = file
    ? readsOfValue(app, { file, path: file.parsed.script.path, holders: [] })
    : []
  const variable = read && !other ? variableOf(read.path) : undefined
  const isPlain = variable && variable.references.length === 1 && !exportOf(app, file!, 'default')
  return isPlain
    ? { file: file!, importer: { file: read.file, path: variable.declaration } }
    : stay('madeByCode', place)
}

const literalsByProperty = memoize(({ parsed }: AppFile) => {
  const literals = parsed.script.path.descendants('ObjectExpression')
  return new Map(literals.flatMap((path) => path.node.properties.map(({ start }) => [start, path])))
})

/** Returns the object literal with a property that starts at the module's recorded location. */
function moduleOptionsOf(
  app: App,
  { shape }: VuexModuleNode,
): Placed<t.ObjectExpression> | undefined {
  const file = shape.location && app.fileAt(shape.location.file)
  if (!file) return undefined

  const { line, column } = shape.location!
  const path = literalsByProperty(file).get(file.source.offsetAt(line, column))
  return path && { file, path }
}

/** Finds the file of a module in a Nuxt store folder, such as `store/cart.js`. */
function inFolder(app: App, path: string[], place: Location): ModuleSource | StayReason {
  const named = (...names: string[]): string[] =>
    ['js', 'ts', 'mjs'].map((end) => `${join(app.shape.file, ...names)}.${end}`).filter(isFile)
  const [part] = MODULE_PARTS.flatMap((name) => named(...path, name))
  const [own, other] = [...(path.length ? named(...path) : []), ...named(...path, 'index')]
  const file = own && !other && !part ? app.fileAt(own) : undefined
  if (!file) return stay('severalFiles', part ? startOf(part) : place)
  const whole = exportOf(app, file, 'default')
  if (!whole) return exportsOf(file).size ? { file } : stay('commonJs', startOf(own))
  return whole.file === file && whole.path.is('ObjectExpression')
    ? { file, options: whole.path }
    : stay('madeByCode', whole)
}

/** Checks that the options are plain, have no other use, and can move to the top of their file. */
function obstacleIn(
  app: App,
  { file, path: options }: Placed<t.ObjectExpression>,
): StayReason | undefined {
  const properties = options.list('properties')
  const computed = properties.find(
    ({ node }) => keyName(node) === undefined || ('kind' in node && node.kind === 'get'),
  )
  if (computed) return stay('madeByCode', { file, path: computed })

  const holder = withTypeWrappers(options)
  const value = valueAt(app, {
    file,
    path: holder.key === 'init' ? holder.parentPath!.get('id') : options,
  })
  const reads = readsOfValue(app, value)
  const other = reads.find(({ path }) => path.key === 'object') ?? reads[1]
  if (other) return stay('sharedOptions', other)

  // `defineStore` is called at the top level, where a function's variables are out of scope.
  const parts = properties.filter(({ node }) => MODULE_PARTS.includes(keyName(node) as ModulePart))
  const names = options.functionParent
    ? parts.flatMap((part) => part.descendants('Identifier'))
    : []
  const local = names.find((path) => {
    const declaration = roleOf(path) && variableOf(path)?.declaration
    return declaration?.functionParent && !declaration.isInside(options)
  })
  return local && stay('usesVariables', { file, path: local })
}
