// Splits a component's options into units, as units.ts defines them.
import { getOrInsert } from '../../collections'
import type * as t from '../../syntax/ast'
import { literalText } from '../../syntax/babel'
import { Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import { constantOf } from '../../syntax/values'
import { OpaqueCode, usesOfThis } from './units'
import type { MemberUse, Role, Unit } from './units'

/**
 * The options that run before the first render. On a server, no later render would update a prop.
 */
const CREATION = /^(data|setup|provide|beforeCreate|created|beforeMount|serverPrefetch|fetch)$/

export function unitsInOptions(program: Path, options: Properties): Unit[] {
  const { units, watched } = collectUnits(options)
  const detached = assignUsesOfThis(program, options, units)
  return [...units.values(), ...detached, ...watched]
}

/**
 * Returns a unit without uses for each function in the options, by the function's node, and the
 * units for the names in watchers' strings.
 */
function collectUnits(options: Properties): { units: Map<t.Node, Unit>; watched: Unit[] } {
  const units = new Map<t.Node, Unit>()
  function add(role: Role, given: Path | undefined, member?: string): void {
    const body = given && constantOf(given)
    if (!body?.isFunction()) return
    // Vue passes the instance as the first argument to computed getters and to `data`.
    const takesInstance = (role === 'render' && member) || member === 'data'
    if (takesInstance && body.node.params.length) throw new OpaqueCode()
    units.set(body.node, {
      role,
      member: role === 'creation' ? undefined : member,
      body,
      uses: [],
      isData: role === 'creation' && member === 'data',
    })
  }

  for (const { name, value } of options.known) {
    if (CREATION.test(name)) add('creation', value, name)
    else add(name === 'render' ? 'render' : 'callback', value)
  }
  for (const { name, value } of options.membersOf('methods')) add('method', value, name)
  for (const { name, value } of options.membersOf('computed')) {
    const accessors = Properties.of(value)
    // A function inside a map helper's argument gets the state, not the instance. If it uses
    // `this`, it becomes a detached unit.
    if (value.findParent((path) => path.is('SpreadElement'))) continue
    add('render', accessors?.get('get') ?? value, name)
    add('setter', accessors?.get('set'), name)
  }
  const watched = options.membersOf('watch').flatMap(({ name, value }) => {
    const { role, handler } = watcherOf(value)
    add(role, handler)
    return watchedBy(name, role, value, handler)
  })
  return { units, watched }
}

/**
 * Adds each use of `this` to the unit of its function. Returns new, detached units for the
 * functions that aren't among `units`.
 */
function assignUsesOfThis(program: Path, options: Properties, units: Map<t.Node, Unit>): Unit[] {
  const others = new Map<t.Node, Unit>()
  for (const self of program.descendants('ThisExpression')) {
    const body = self.findParent((path) => path.isFunction() && !path.is('ArrowFunctionExpression'))
    if (!body) continue
    const uses = usesOfThis(self, (offset) => offset)
    // In a function that Vue doesn't call, `this` may not be the instance, so an assignment there
    // can't be rewritten safely.
    if (
      !units.has(body.node) &&
      uses.some(({ writtenAt }) => writtenAt) &&
      mayWriteBound(uses, options)
    )
      throw new OpaqueCode()
    const unit =
      units.get(body.node) ??
      getOrInsert(others, body.node, () => ({ role: 'callback', body, uses: [], isDetached: true }))
    unit.uses.push(...uses)
  }
  return [...others.values()]
}

function mayWriteBound(uses: MemberUse[], options: Properties): boolean {
  const own = ['data', 'computed', 'setup'].flatMap((option) => options.membersOf(option))
  return uses.some(({ name }) => !own.some((member) => member.name === name))
}

function watcherOf(value: Path): { role: Role; handler: Path } {
  const settings = Properties.of(value)
  if (!settings) return { role: 'watcher', handler: value }
  const handler = settings.get('handler')
  if (!handler) throw new OpaqueCode()
  if (settings.names.includes('flush')) return { role: 'callback', handler }
  return { role: settings.names.includes('immediate') ? 'creation' : 'watcher', handler }
}

/**
 * Returns units for the names in a watcher's strings: the watched key, and a handler that names a
 * method.
 */
function watchedBy(key: string, role: Role, value: Path, handler: Path): Unit[] {
  const use = (name: string, path: Path, isCall: boolean): MemberUse[] => [
    { name, path, isRead: true, isCall },
  ]
  const method = literalText(handler.node)
  // Only a watcher with its own `flush` may see a change before the parent has rendered.
  const reader = role === 'callback' ? role : 'render'
  return [
    { role: reader, body: value, uses: use(key.split('.')[0], value, false) },
    ...(method ? [{ role, body: handler, uses: use(method, handler, true) }] : []),
  ]
}
