// Finds the sites in binders, `vuex:` and `defineVuex`. On Pinia a path starts with a store's id,
// which usually equals the module's namespace, so most paths stay as they are.
import { bindingsIn } from '../../../compiler/analyze/libraries'
import { isStoreKind } from '../../../compiler/analyze/mapping'
import { allTargetsOf, isFixedSegment, keyOf } from '../../../compiler/model'
import type { Binding, BindingTarget, StorePath } from '../../../compiler/model'
import { keyName, withTypeWrappers } from '../../../syntax/babel'
import { holds } from '../../../syntax/editor'
import type { AppFile } from './app'
import type { Collector } from './collector'
import type { VuexModuleNode } from './modules'

export function onBinders(collector: Collector): void {
  const { analysis } = collector.file
  if (!analysis) return
  for (const binding of [
    ...bindingsIn(analysis),
    ...analysis.macros.flatMap(({ bindings }) => bindings),
  ])
    for (const target of allTargetsOf([binding]).filter(({ pinia }) => !pinia))
      onTarget(collector, binding, target)

  const needVuex = [
    ...analysis.definitions.flatMap(({ local, validators, vuex }) => [
      local?.property,
      validators?.property,
      vuex?.expressions.length ? vuex.property : undefined,
    ]),
    ...analysis.macros.map(({ expressions, choice, call }) =>
      expressions.length || choice ? call : undefined,
    ),
  ]
  for (const span of needVuex) if (span) collector.leave('vuex-only', [], span)
}

/** Returns the key of each segment, with undefined for a segment that is computed at run time. */
const fixedKeysOf = ({ segments }: StorePath): (string | undefined)[] =>
  segments.map((segment) => (isFixedSegment(segment) ? keyOf(segment) : undefined))

function onTarget(collector: Collector, binding: Binding, { kind, path }: BindingTarget): void {
  if (kind === 'pass') return
  const { store, sites } = collector
  const keys = fixedKeysOf(path)
  if (kind === 'state') {
    const module = store.tree.along(keys)
    const depth = module.shape.path.length
    const key = keys[depth]
    if (key === undefined && !module.isLeaf)
      collector.leave('whole-state', module.withDescendants, path)
    else if (!module.store || (key !== undefined && !module.declares(key)))
      collector.leave('unusual-form', [module], path)
    else {
      const prefix = depth ? module.store.id : `${module.store.id}/`
      replacePrefix(collector, binding, path, { module, count: depth, prefix })
    }
  } else if (keys.includes(undefined)) collector.leave('changing-name', store.tree.all, path)
  else {
    const modules = store.tree.reachedBy([[kind, keys.join('/')]])
    const [only, other] = collector.membersFor(kind, keys.join('/')) ?? []
    if (only && !other) {
      const prefix = `${only.module.store!.id}/${only.member}`
      replacePrefix(collector, binding, path, { module: only.module, count: keys.length, prefix })
    } else collector.leave(modules.length ? 'unusual-form' : 'unknown-name', modules, path)
  }
  sites.at(-1)!.uses = Number(!keys.includes(undefined))
}

/** Adds a site that replaces the first `count` segments of `path` with `prefix`. */
function replacePrefix(
  collector: Collector,
  binding: Binding,
  path: StorePath,
  { module, count, prefix }: { module: VuexModuleNode; count: number; prefix: string },
): void {
  const { file } = collector
  const keys = fixedKeysOf(path)
  const old = { start: path.start, end: count ? path.segments[count - 1].end : path.start }
  const last = path.segments.at(-1)!
  // A path that comes from a config or a constant isn't written at its span, and can't be edited.
  const isInPlace = keys.at(-1) === undefined || file.source.slice(last) === keys.at(-1)
  const written = isInPlace
    ? file.source.slice(old).replace(/\s/g, '')
    : keys.slice(0, count).join('/')
  if (written === prefix)
    return collector.accept({ form: 'binder', text: undefined }, [module], old)
  if (!isInPlace) return collector.leave('unusual-form', [module], path)

  // A binding that is named after its last segment needs `AS` to keep that name.
  const needsAlias =
    count === keys.length &&
    binding.span === last &&
    !prefix.endsWith(`/${binding.name}`) &&
    !isKeyed(file, binding, path)
  const text = needsAlias ? `${prefix} AS ${binding.name}` : prefix
  collector.accept({ form: 'binder', text }, [module], old)
}

/**
 * Whether an object key names the binding, as in `vuex: { getters: { sum: 'cart/TOTAL' } }`. In
 * `vuex: { getters: 'cart/TOTAL' }` the key is a section's, and names nothing.
 */
function isKeyed({ analysis, parsed }: AppFile, binding: Binding, path: StorePath): boolean {
  const mappings = [...analysis!.definitions.map(({ vuex }) => vuex), ...analysis!.macros]
  if (!mappings.some((mapping) => mapping?.bindings.includes(binding))) return false
  const property = parsed.script.path
    .descendants('ObjectProperty')
    .findLast(({ node }) => holds(node, path))
  return !!property && isStoreKind(keyName(withTypeWrappers(property.parentPath!).parent))
}
