// Finds where a module's options are written, or why it has to stay.
import { join } from 'node:path'
import { addTo, memoize } from '../../../collections'
import type * as t from '../../../syntax/ast'
import type { Location } from '../../../diagnostics/diagnostic'
import { causeOf } from '../../../diagnostics/diagnostic'
import { isFile } from '../../../project/files'
import { isKnown } from '../../../project/store/patterns'
import { TYPE_KINDS } from '../../../project/store/types'
import type { TypeKind } from '../../../project/store/types'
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
import { fallsBackOnObject, givesNothing } from './state'
import { exportOf, exportsOf, readsOfValue, valueAt } from './values'
import type { AppValue } from './values'

export const MODULE_PARTS = ['state', ...TYPE_KINDS] as const
export type ModulePart = (typeof MODULE_PARTS)[number]

/** What a Pinia store has of its own. */
const PINIA_KEY = /^(\$(id|state|patch|reset|subscribe|onAction|dispose)|_(p|r|bridge|getters))$/

export interface Stay {
  cause: ModuleCause
  location: Location
  /** Follows the cause's message. */
  detail?: string
}

export interface ModuleDefinition {
  module: VuexModuleNode
  file: AppFile
  /** Missing where its parts are its file's exports. */
  options?: Path<t.ObjectExpression>
  /** Then the specifier of the `import * as cart` that takes them, unless a framework does. */
  importer?: Placed
  parts: Partial<Record<ModulePart, AppValue>>
  /** Whether its state's function may give nothing, for which Vuex took an empty object. */
  needsFallback?: boolean
  /** Those whose handlers become the Pinia store's. The others stay in the forwarding module. */
  tables: Partial<Record<TypeKind, HandlerTable>>
}

const stay = (cause: ModuleCause, where: Placed | Location): Stay => ({
  cause,
  location: 'line' in where ? where : locationOf(where),
})

export interface Definitions {
  /** Of the modules that can move. */
  definitions: Map<VuexModuleNode, ModuleDefinition>
  obstacles: Map<VuexModuleNode, Stay[]>
}

export const handlersOf = ({ tables }: ModuleDefinition): ModuleHandler[] =>
  TYPE_KINDS.flatMap((kind) => tables[kind]?.handlers ?? [])

/** `common` is an obstacle for every module. */
export function definitionsOf(app: App, tree: ModuleTree, common: Stay | undefined): Definitions {
  const definitions = new Map<VuexModuleNode, ModuleDefinition>()
  const obstacles = new Map<VuexModuleNode, Stay[]>()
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

function moduleDefinitionOf(app: App, module: VuexModuleNode): ModuleDefinition | Stay {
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
  if (state && givesNothing(state.path)) delete definition.parts.state
  definition.needsFallback = state && hasUnknownState && !fallsBackOnObject(app, state)
  if (definition.needsFallback && !state!.path.isFunction()) return stay('unknownState', state!)
  for (const kind of TYPE_KINDS) {
    const part = definition.parts[kind]
    definition.tables[kind] = part && readTable(app, module, kind, part)
  }
  return (options && obstacleIn(app, { file, path: options })) ?? definition
}

type Home = Pick<ModuleDefinition, 'file' | 'options' | 'importer'>

function locateModule(app: App, module: VuexModuleNode, place: Location): Home | Stay {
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

/** The literal that has a property at the module's location. */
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

function inFolder(app: App, path: string[], place: Location): Home | Stay {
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

function obstacleIn(
  app: App,
  { file, path: options }: Placed<t.ObjectExpression>,
): Stay | undefined {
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

  // The store is declared at the top of its file, where a function's variables aren't.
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
