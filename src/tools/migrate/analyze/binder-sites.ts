// A binder's path starts with a store's id on Pinia, which is mostly what it starts with already.
import { bindingsIn } from '../../../compiler/analyze/libraries'
import { allTargetsOf, isFixedSegment, keyOf } from '../../../compiler/model'
import type { Binding, BindingTarget } from '../../../compiler/model'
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

function onTarget(collector: Collector, binding: Binding, { kind, path }: BindingTarget): void {
  const { file, store, sites } = collector
  const keys = path.segments.map((segment) =>
    isFixedSegment(segment) ? keyOf(segment) : undefined,
  )
  if (kind === 'pass') return

  /** Puts `start` in the place of the first `count` segments. */
  function restart(module: VuexModuleNode, count: number, start: string): void {
    const old = { start: path.start, end: count ? path.segments[count - 1].end : path.start }
    const last = path.segments.at(-1)!
    // A path from a config or a constant is written elsewhere.
    const isInPlace = keys.at(-1) === undefined || file.source.slice(last) === keys.at(-1)
    const written = isInPlace
      ? file.source.slice(old).replace(/\s/g, '')
      : keys.slice(0, count).join('/')
    if (written !== start && !isInPlace) return collector.leave('unusual-form', [module], path)
    const isKeyed = /:\s*['"`]$/.test(file.source.text.slice(path.start - 9, path.start))
    const needsName =
      count === keys.length &&
      binding.span === last &&
      !isKeyed &&
      !start.endsWith(`/${binding.name}`)
    const text = needsName ? `${start} AS ${binding.name}` : start
    collector.sure({ form: 'binder', text: written === start ? undefined : text }, [module], old)
  }

  if (kind === 'state') {
    const module = store.tree.along(keys)
    const depth = module.shape.path.length
    const key = keys[depth]
    if (key === undefined && !module.isLeaf)
      collector.leave('whole-state', module.withDescendants, path)
    else if (!module.store || (key !== undefined && !module.declares(key)))
      collector.leave('unusual-form', [module], path)
    else restart(module, depth, depth ? module.store.id : `${module.store.id}/`)
  } else if (keys.includes(undefined)) collector.leave('changing-name', store.tree.all, path)
  else {
    const modules = store.tree.reachedBy([[kind, keys.join('/')]])
    const [only, other] = collector.membersFor(kind, keys.join('/')) ?? []
    if (only && !other) restart(only.module, keys.length, `${only.module.store!.id}/${only.member}`)
    else collector.leave(modules.length ? 'unusual-form' : 'unknown-name', modules, path)
  }
  sites.at(-1)!.uses = Number(!keys.includes(undefined))
}
