// Finds the uses of a component outside templates: in JSX, in a call such as `h(Child, …)`, in a
// route, or as a mixin.
import { basename } from 'node:path'
import { keyName, withTypeWrappers } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { importOf } from '../../syntax/imports'
import { Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import { stringOf } from '../../syntax/strings'
import { camelize } from '../../syntax/vue'
import { stemOf, wordOf } from './mentions'

export interface OtherUse {
  file: string
  /**
   * The attributes that the file may pass to the child, or the members that it may add by extending
   * it. `*` means any name.
   */
  names: string[]
}

const ANY = ['*']

/** Collects the names that a file's script gives to `child`. Imports are matched by name only. */
export function otherUseIn({ source, script }: ParsedFile, child: string): OtherUse {
  const stem = stemOf(child)
  const names = [...scopeOf(script.path).variables.values()]
    .filter(({ name, declaration }) => {
      const origin = importOf(declaration)
      return origin && (stemOf(origin.request) === stem || wordOf(name) === stem)
    })
    .flatMap(({ references }) => references.flatMap(namesGivenAt))
  return { file: basename(source.file), names: names.map(camelize) }
}

/** Returns the names that one reference to the child's variable gives to the child. */
function namesGivenAt(reference: Path): string[] {
  const { key, listKey, parentPath } = withTypeWrappers(reference)
  const parent = parentPath!
  if (parent.is('JSXOpeningElement')) return parent.list('attributes').flatMap(nameOfAttribute)
  if (listKey === 'arguments' && key === 0) {
    const [, data] = parent.list('arguments')
    return data ? attributeNamesIn(data) : []
  }
  const option = keyName((listKey === 'elements' ? parent.parentPath! : parent).node)
  // Another component extends the child, and may declare or read any name.
  if (parent.is('SpreadElement') || /^(extends?|mixins)$/.test(option ?? '')) return ANY
  return option === 'component' ? routeProps(parent.parentPath!) : []
}

function nameOfAttribute(attribute: Path): string[] {
  if (!attribute.is('JSXAttribute')) return ANY
  const { name } = attribute.node
  return [name.type === 'JSXIdentifier' ? name.name : name.name.name]
}

/**
 * Returns the keys of the second argument of `h`, including those that Vue 2 nests under `attrs`
 * and `props`.
 */
function attributeNamesIn(data: Path): string[] {
  if (data.isLiteral() || data.isFunction() || data.is('ArrayExpression')) return []
  const properties = Properties.of(data)
  if (!properties || properties.isOpen) return ANY
  const inner = ['attrs', 'props'].flatMap((name) => properties.get(name) ?? [])
  return [...properties.names, ...inner.flatMap(attributeNamesIn)]
}

/**
 * Returns the props that a route passes to its component. With `props: true`, those are the
 * parameters of its path, such as `id` in `/users/:id`.
 */
function routeProps(record: Path): string[] {
  const route = Properties.of(record)
  const [props, path] = [route?.get('props'), route?.get('path')]
  if (!props) return []
  if (props.isFunction()) return ANY
  if (!props.is('BooleanLiteral')) return attributeNamesIn(props)
  return (path && stringOf(path)?.match(/(?<=:)\w+/g)) ?? []
}
