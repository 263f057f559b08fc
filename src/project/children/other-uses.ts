// The uses of a component that are no tag of a template: in JSX, a call such as `h`, a route or a mixin.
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
  /** The attributes that it may give the child, or the members that it may add. `*` stands for any. */
  names: string[]
}

const ANY = ['*']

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

function namesGivenAt(reference: Path): string[] {
  const { key, listKey, parentPath } = withTypeWrappers(reference)
  const parent = parentPath!
  if (parent.is('JSXOpeningElement')) return parent.list('attributes').flatMap(nameOfAttribute)
  if (listKey === 'arguments' && key === 0) {
    const [, data] = parent.list('arguments')
    return data ? attributeNamesIn(data) : []
  }
  const option = keyName((listKey === 'elements' ? parent.parentPath! : parent).node)
  // Another component builds on it, and may declare or read anything.
  if (parent.is('SpreadElement') || /^(extends?|mixins)$/.test(option ?? '')) return ANY
  return option === 'component' ? routeProps(parent.parentPath!) : []
}

function nameOfAttribute(attribute: Path): string[] {
  if (!attribute.is('JSXAttribute')) return ANY
  const { name } = attribute.node
  return [name.type === 'JSXIdentifier' ? name.name : name.name.name]
}

/** With those of the objects in it, as Vue 2 has attributes under `attrs` and `props`. */
function attributeNamesIn(data: Path): string[] {
  if (data.isLiteral() || data.isFunction() || data.is('ArrayExpression')) return []
  const properties = Properties.of(data)
  if (!properties || properties.isOpen) return ANY
  const inner = ['attrs', 'props'].flatMap((name) => properties.get(name) ?? [])
  return [...properties.names, ...inner.flatMap(attributeNamesIn)]
}

/** A router gives a page its route's `props`, which with `true` are the parameters of the path. */
function routeProps(record: Path): string[] {
  const route = Properties.of(record)
  const [props, path] = [route?.get('props'), route?.get('path')]
  if (!props) return []
  if (props.isFunction()) return ANY
  if (!props.is('BooleanLiteral')) return attributeNamesIn(props)
  return (path && stringOf(path)?.match(/(?<=:)\w+/g)) ?? []
}
