import { nearest } from '../../diagnostics/nearest'
import type * as t from '../../syntax/ast'
import { keyName } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import type { CodeRange } from '../../syntax/script'
import { constantOf } from '../../syntax/values'
import type { BindingContext } from './bindings'
import { readMapping } from './mapping'
import type { Macro } from './types'

/**
 * Reads a call of `defineVuex`. Returns undefined for any other call, and if the user has declared
 * or imported that name.
 */
export function readMacro(
  reader: BindingContext,
  path: Path<t.CallExpression>,
  setup: CodeRange | undefined,
): Macro | undefined {
  const { source } = reader
  const call = path.node
  if (call.callee.type !== 'Identifier' || call.callee.name !== 'defineVuex') return undefined
  if (scopeOf(path).find('defineVuex')) return undefined

  const isInSetup = setup && call.start >= setup.start && call.end <= setup.end
  if (!isInSetup && !path.functionParent) throw source.error('misplaced-macro', call.callee)
  const [option, choice, extra] = path.list('arguments')
  if (!option || extra || !isStoreChoice(choice)) {
    const expected = 'given one object, and at most a second one, { key }, that chooses the store'
    throw source.error('invalid-option', call, 'defineVuex', expected)
  }
  const mapping = readMapping(reader, option, "defineVuex's argument", true)

  // If all bound names are known, check those that the result is destructured into.
  const { parent } = path
  const names = [...mapping.bindings, ...mapping.expressions].map(({ name }) => name)
  if (
    parent.type === 'VariableDeclarator' &&
    parent.id.type === 'ObjectPattern' &&
    !names.includes(undefined)
  ) {
    for (const property of parent.id.properties) {
      const name = keyName(property)
      if (name === undefined || names.includes(name)) continue
      throw source.error('unbound-name', property, name, nearest(name, names as string[]))
    }
  }
  return { call, path, choice, ...mapping }
}

/** Whether the second argument is absent, or may be an object whose only property is `key`. */
function isStoreChoice(given: Path | undefined): boolean {
  const path = given && constantOf(given)
  if (!path?.is('ObjectExpression'))
    return !path || !(path.isLiteral() || path.is('CallExpression'))
  return path.node.properties.every((property) => (keyName(property) ?? 'key') === 'key')
}
