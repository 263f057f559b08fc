// Finds the code that observes commits and dispatches: the store's plugins, even conditional ones,
// and wrappers that replace `commit` or `dispatch`.
import { sourcePackageOf } from '../../../analysis/follow/calls'
import type { Location } from '../../../diagnostics/diagnostic'
import type { TypeKind } from '../../../project/store/types'
import { calleeName, keyName } from '../../../syntax/babel'
import { isModuleExports } from '../../../syntax/exports'
import type { Path } from '../../../syntax/path'
import { constantOf, isMember, propertyOf, propertyValueOf } from '../../../syntax/values'
import { locationOf, startOf } from './app'
import type { App, AppFile, Placed } from './app'
import type { RootStore } from './root'
import { readsOfValue, valueAt } from './values'

export interface VuexPlugin {
  location: Location
  /** Whether it comes from an unknown package, and so may wrap methods or replace the state. */
  isUnknown: boolean
}

export interface Wrapper extends Placed {
  kinds: TypeKind[]
}

/** The packages whose plugins only subscribe, register modules or set the initial state. */
const KNOWN_PLUGIN =
  /^(vuex-(persist(edstate)?|shared-mutations|pathify)|@vuex-orm\/core|unplugin-vuex-asr)($|\/)/
/**
 * Selects the files to parse for wrappers. Matches `store.commit =`, `store[name] =`,
 * `Object.assign(store` and `extends Vuex.Store`.
 */
const MAY_WRAP =
  /\b(commit|dispatch)['"]?\]?\s*=[^=>]|store\[.*\]\s*=[^=]|\b(defineProperty|assign)\(\s*\w*store|extends [\w.]*Store\b/i

/** Returns the store's plugins, except for Vuex's own logger, which only prints. */
export function pluginsOf(app: App, { options, creation }: RootStore): VuexPlugin[] {
  const { shape } = app
  if (!options?.path.node.properties.every(({ type }) => type !== 'SpreadElement')) {
    const location = creation ? locationOf(creation) : startOf(shape.file)
    const hasPlugins = shape.hasPlugins || shape.hasPathMethods || shape.plugins.size > 0
    return hasPlugins ? [{ location, isUnknown: !!shape.hasPlugins }] : []
  }
  const property = propertyOf(options.path, 'plugins')
  const all = property
    ? pluginsIn(app, { file: options.file, path: propertyValueOf(property) })
    : []
  return all.flatMap((plugin) => {
    const { file, path } = valueAt(app, plugin)
    const source = sourcePackageOf(file.references, path)
    if (path.is('CallExpression') && /^vuex($|\/)/.test(source ?? '')) return []
    return { location: locationOf(plugin), isUnknown: !!source && !KNOWN_PLUGIN.test(source) }
  })
}

export function wrappersOf(app: App, { creation }: RootStore): Wrapper[] {
  return app.graph
    .search(MAY_WRAP)
    .flatMap((path) =>
      app.graph.isTest(path) || app.foreign.has(path) ? [] : (app.fileAt(path) ?? []),
    )
    .flatMap((file) =>
      file.parsed.script.path.descendants().flatMap((path) => {
        const names = replacedAt(file, path, file === creation?.file)
        const kinds = (['mutations', 'actions'] as const).filter((kind) =>
          names.includes(kind === 'mutations' ? 'commit' : 'dispatch'),
        )
        return kinds.length ? { file, path, kinds } : []
      }),
    )
}

/** Returns the names of the store's members that the code at `path` may replace. */
function replacedAt(
  { references, source }: AppFile,
  path: Path,
  makesStore: boolean,
): (string | undefined)[] {
  const isStore = (object: Path | undefined): boolean =>
    !!object && references.of(object)?.is === 'store'
  if (path.is('ClassMethod')) return makesStore ? [keyName(path.node)] : []
  if (path.is('CallExpression')) {
    const isMerge = /^(defineProperty|assign)$/.test(calleeName(path.node) ?? '')
    return isMerge && isStore(path.list('arguments')[0]) ? source.slice(path.node).split(/\W+/) : []
  }
  if (path.key !== 'left' || path.parent.type !== 'AssignmentExpression' || !isMember(path))
    return []
  const [object, name] = [path.get('object'), keyName(path.node)]
  if (isStore(object)) return name ? [name] : ['commit', 'dispatch']
  // The object may be the store under any name, so assigning a function counts, except to `this` or
  // to CommonJS exports.
  const isFunction = constantOf(path.parentPath!.get('right')).isFunction()
  const isExports =
    isModuleExports(object) || (object.is('Identifier') && object.node.name === 'exports')
  return isFunction && !object.is('ThisExpression') && !isExports ? [name] : []
}

/**
 * Returns every plugin that the expression `list` may contain, on all branches of its conditions.
 * An expression that can't be analysed is returned as one plugin.
 */
function pluginsIn(app: App, list: Placed): Placed[] {
  const value = valueAt(app, list)
  const { path } = value
  const within = (parts: Path[], { file }: Placed = value): Placed[] =>
    parts.flatMap((part) => pluginsIn(app, { file, path: part }))

  if (path.is('ConditionalExpression'))
    return within([path.get('consequent'), path.get('alternate')])
  if (path.is('LogicalExpression') && path.node.operator === '&&')
    return within([path.get('right')])
  if (path.is('SpreadElement')) return within([path.get('argument')])
  if (isMethodCall(path, 'filter')) return within([path.get('callee').get('object')])
  if (!path.is('ArrayExpression')) return path.isLiteral() ? [] : [list]

  const reads = readsOfValue(app, value)
  const pushes = reads.flatMap(({ file, path: read }) => {
    const call = read.key === 'object' ? read.parentPath!.parentPath! : read
    return isMethodCall(call, 'push') ? { file, path: call } : []
  })
  if (reads.length - pushes.length > 1) return [list]
  return [
    ...within(path.list('elements')),
    ...pushes.flatMap((push) => within(push.path.list('arguments'), push)),
  ]
}

const isMethodCall = (path: Path, name: string): boolean =>
  path.is('CallExpression') && isMember(path.get('callee')) && calleeName(path.node) === name
