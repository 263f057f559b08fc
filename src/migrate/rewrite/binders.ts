// A binder's path starts with a store's id on Pinia, which is mostly what it starts with already.
import { bindingsIn } from '../../compiler/analyze/libraries'
import { allTargetsOf, isFixedSegment, keyOf } from '../../compiler/model'
import type { Binding, Target } from '../../compiler/model'
import type { AppFile } from '../app'
import { respondersTo } from '../modules'
import type { Module } from '../modules'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'
import { movedResponders } from './names'

export function rewriteBinders(plan: Plan, file: AppFile): void {
  const { analysis } = file
  for (const binding of analysis
    ? [...bindingsIn(analysis), ...analysis.macros.flatMap(({ bindings }) => bindings)]
    : [])
    for (const target of allTargetsOf([binding]))
      if (!target.pinia) rewriteTarget(plan, file, binding, target)
}

function rewriteTarget(plan: Plan, file: AppFile, binding: Binding, target: Target): void {
  const { kind, path } = target
  const { modules } = plan.model
  const where = { source: file.source, span: path }
  const keys = path.segments.map((segment) =>
    isFixedSegment(segment) ? keyOf(segment) : undefined,
  )
  if (kind === 'pass') return

  /** Puts `start` in the place of the first `count` segments. */
  function restart(count: number, start: string): void {
    const old = count
      ? { start: path.start, end: path.segments[count - 1].end }
      : { start: path.start, end: path.start }
    const written = file.source.slice(old).replace(/\s/g, '')
    const last = path.segments.at(-1)!
    const isInPlace = keys.at(-1) === undefined || file.source.slice(last) === keys.at(-1)
    if ((isInPlace ? written : keys.slice(0, count).join('/')) === start) return
    if (!isInPlace)
      throw new Obstacle(
        where,
        `This path comes from a config or a constant, and would have to start with "${start}". Write the binder out.`,
      )
    const isKeyed = /:\s*['"`]$/.test(file.source.text.slice(path.start - 9, path.start))
    const needsName =
      count === keys.length &&
      binding.span === last &&
      !isKeyed &&
      !start.endsWith(`/${binding.name}`)
    plan.draftOf(file).replace(old, needsName ? `${start} AS ${binding.name}` : start)
  }

  if (kind === 'state') {
    const module = modules.findLast(({ shape }) => shape.path.every((key, at) => keys[at] === key))!
    const depth = module.shape.path.length
    const concerned: Module[] =
      keys[depth] === undefined ? [module, ...module.descendants] : [module]
    if (!concerned.some((each) => plan.moving.has(each))) return
    return plan.attempt(concerned, () => {
      if (concerned.length > 1)
        throw new Obstacle(
          where,
          `This may take the state of the modules of ${module.name}, which Pinia keeps apart. Bind their keys.`,
        )
      if (keys[depth] !== undefined && !module.declares(keys[depth]))
        throw new Obstacle(
          where,
          `The state of ${module.name} doesn't start with "${keys[depth]}". Declare it there.`,
        )
      restart(depth, depth ? module.id : `${module.id}/`)
    })
  }
  if (keys.includes(undefined)) return
  const name = keys.join('/')
  plan.attempt(
    respondersTo(modules, kind, name).map(({ module }) => module),
    () => {
      const [first, other] = movedResponders(plan, where, kind, name)
      if (other)
        throw new Obstacle(
          where,
          `Several modules answer "${name}", and a binder can call one store. Bind an action that calls them all.`,
        )
      if (first) restart(keys.length, `${first.module.id}/${first.module.nameOf(kind, first.key)}`)
    },
  )
}
