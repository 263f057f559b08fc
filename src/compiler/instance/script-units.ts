// The units of a component's options.
import { getOrInsert } from '../../collections'
import type * as t from '../../syntax/ast'
import { literalText } from '../../syntax/babel'
import { Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import { constantOf } from '../../syntax/values'
import { OpaqueCode, usesOfThis } from './units'
import type { MemberUse, Role, Unit } from './units'

/** These run before the first render, which on a server is the only one. */
const CREATION = /^(data|setup|provide|beforeCreate|created|beforeMount|serverPrefetch|fetch)$/

export function unitsInOptions(program: Path, options: Properties): Unit[] {
  const units = new Map<t.Node, Unit>()
  function add(role: Role, given: Path | undefined, member?: string): void {
    const body = given && constantOf(given)
    if (!body?.isFunction()) return
    // Vue gives these the instance as their first argument too.
    const takesInstance = (role === 'render' && member) || member === 'data'
    if (takesInstance && body.node.params.length) throw new OpaqueCode(body.node.start)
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
    // The function in a map helper's list is given the state, and is read as a callback.
    if (value.findParent((path) => path.is('SpreadElement'))) continue
    add('render', accessors?.get('get') ?? value, name)
    add('setter', accessors?.get('set'), name)
  }
  const named = options.membersOf('watch').flatMap(({ name, value }) => {
    const { role, handler } = watcherOf(value)
    add(role, handler)
    return watchedBy(name, role, value, handler)
  })

  const others = new Map<t.Node, Unit>()
  for (const self of program.descendants('ThisExpression')) {
    const body = self.findParent((path) => path.isFunction() && !path.is('ArrowFunctionExpression'))
    if (!body) continue
    const uses = usesOfThis(self, Number)
    // In any other function, `this` may or may not be the instance, so a write there can't be changed.
    if (
      !units.has(body.node) &&
      uses.some(({ writtenAt }) => writtenAt) &&
      mayWriteBound(uses, options)
    )
      throw new OpaqueCode(self.node.start)
    const unit =
      units.get(body.node) ??
      getOrInsert(others, body.node, () => ({ role: 'callback', body, uses: [], isDetached: true }))
    unit.uses.push(...uses)
  }
  return [...units.values(), ...others.values(), ...named]
}

function mayWriteBound(uses: MemberUse[], options: Properties): boolean {
  const own = ['data', 'computed', 'setup'].flatMap((option) => options.membersOf(option))
  return uses.some(({ name }) => !own.some((member) => member.name === name))
}

function watcherOf(value: Path): { role: Role; handler: Path } {
  const settings = Properties.of(value)
  if (!settings) return { role: 'watcher', handler: value }
  const handler = settings.get('handler')
  if (!handler) throw new OpaqueCode(value.node.start)
  if (settings.names.includes('flush')) return { role: 'callback', handler }
  return { role: settings.names.includes('immediate') ? 'creation' : 'watcher', handler }
}

/** The uses that a watcher's strings stand for: its key, and a handler that is a method's name. */
function watchedBy(key: string, role: Role, value: Path, handler: Path): Unit[] {
  const use = (name: string, path: Path, isCall: boolean): MemberUse[] => [
    { name, path, isRead: true, isCall },
  ]
  const method = literalText(handler.node)
  // Only a watcher with a `flush` of its own may hear of a change before the parent has rendered.
  const reader = role === 'callback' ? role : 'render'
  return [
    { role: reader, body: value, uses: use(key.split('.')[0], value, false) },
    ...(method ? [{ role, body: handler, uses: use(method, handler, true) }] : []),
  ]
}
