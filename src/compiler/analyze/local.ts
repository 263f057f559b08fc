// Reads the `local` option, which registers a Vuex module for each instance of a component.
import type { Source } from '../../diagnostics/source'
import { keyName } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { propertyValueOf } from '../../syntax/values'
import { isMethodKind } from '../model'
import { assertDistinct } from './bindings'
import { ModuleReader } from './module-reader'
import type { ScopedValue } from './module-reader'
import type { LocalMember, LocalOption } from './types'

/** Collects the member names of every module that the option may return. */
export function readLocal(source: Source, option: Path): LocalOption {
  const reader = new ModuleReader(source)
  const factories = reader.resolve({ path: propertyValueOf(option), parameters: new Map() })
  const members = new Map<string, LocalMember>()
  const names: Path[] = []

  const modules = factories.flatMap((factory) => {
    const { path } = factory
    if (path.isFunction() && !path.node.async) return reader.results(factory)
    throw path.isLiteral() || path.is('ObjectExpression') || path.isFunction()
      ? source.error('invalid-option', option.node, 'local', 'a function that returns a module')
      : reader.unreadable(path)
  })
  if (!modules.length) throw reader.unreadable(option)

  for (const module of modules) {
    const properties = reader.properties(module)
    const find = (key: string): ScopedValue | undefined =>
      properties.findLast(({ path }) => keyName(path.node) === key)
    const name = find('name')
    const nested = find('modules')
    if (!name)
      throw source.error('invalid-option', module.path.node, 'A local module', 'given a name')
    if (nested)
      throw source.error('invalid-option', nested.path.node, 'A local module', 'without modules')
    names.push(reader.argumentFor({ ...name, path: propertyValueOf(name.path) }).path)

    for (const kind of ['state', 'getters', 'actions', 'mutations'] as const) {
      const section = find(kind)
      for (const member of section ? reader.members(kind, section) : []) {
        members.set(`${kind} ${JSON.stringify(member.key)}`, member)
      }
    }
  }

  const all = [...members.values()]
  assertNoClash(source, all)
  return { members: all, names }
}

/**
 * A getter may share its name with a state key, and a mutation with an action. But one name can't
 * be both a computed property and a method.
 */
function assertNoClash(source: Source, members: LocalMember[]): void {
  const byRole = new Map(
    members.map((member) => [`${isMethodKind(member.kind)} ${JSON.stringify(member.key)}`, member]),
  )
  assertDistinct(
    source,
    [...byRole.values()].flatMap(({ key, span }) =>
      typeof key === 'string' ? [{ name: key, span }] : [],
    ),
  )
}
