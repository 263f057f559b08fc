// Whether a component can have a Pinia store as a member, and under which name.
import { bodyAround, defaultComponentOf } from '../../check/follow/components'
import { addTo, getOrInsert, memoize } from '../../collections'
import type * as t from '../../syntax/ast'
import { keyName, literalText } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { escapeRegExp } from '../../syntax/text'
import { isMember, propertyOf, valueOf } from '../../syntax/values'
import { camelize } from '../../syntax/vue'
import type { App, AppFile, Placed } from './app'
import { valueAt } from './values'

const BEFORE_COMPUTED = [
  'data',
  'beforeCreate',
  'props',
  'setup',
  'provide',
  'inject',
  'constructor',
]

const known = new WeakMap<object, boolean>()

/** Whether the code at `path` only runs once the computed properties of `owner` are there. */
export function hasMembersAt(app: App, file: AppFile, owner: Path, path: Path): boolean {
  // A mixin can't know who calls its methods.
  const isOwn = (): boolean =>
    !!file.parsed.blocks && defaultComponentOf(file.references)?.node === owner.node
  const option = path.findParent((each) => each.parent === owner.node)!
  return (
    getOrInsert(
      known,
      owner.node,
      () => isOwn() && !callsMethodEarly(app, { file, path: owner }),
    ) &&
    !!bodyAround(path)?.isFunction() &&
    !BEFORE_COMPUTED.includes(keyName(option.node)!)
  )
}

function callsMethodEarly(app: App, { file, path: owner }: Placed, depth: number = 0): boolean {
  const members = owner.list(owner.is('ClassBody') ? 'body' : 'properties')
  const isFound = members
    .filter((each) => each.is('ClassProperty') || BEFORE_COMPUTED.includes(keyName(each.node)!))
    .flatMap((member) => member.descendants('ThisExpression'))
    .some(
      ({ parentPath: use }) =>
        !isMember(use!) || (use.key === 'callee' && !keyName(use.node)?.startsWith('$')),
    )
  const inherited =
    owner.is('ObjectExpression') && depth < 5
      ? ['mixins', 'extends'].flatMap((name) => propertyOf(owner, name) ?? [])
      : []
  return (
    isFound ||
    inherited
      .map(valueOf)
      .flatMap((value) => (value.is('ArrayExpression') ? value.list('elements') : value))
      .map((path) => valueAt(app, { file, path }))
      .some((mixin) => mixin.path.is('ObjectExpression') && callsMethodEarly(app, mixin, depth + 1))
  )
}

/** The name that `path` gives a member, if it is a key, an assignment's target or an item of a list. */
function memberNameAt(path: Path): string | undefined {
  const isKey =
    /^(Object|Class)(Property|Method)$/.test(path.node.type) && path.parent.type !== 'ObjectPattern'
  if (isKey || (path.key === 'left' && isMember(path))) return keyName(path.node)
  return path.listKey === 'elements' ? literalText(path.node) : undefined
}

/** By each member of the app that is named like a store, the code that defines it. */
const storeMembersOf = memoize(({ graph }: App) => {
  const definitions = new Map<string, string[]>()
  for (const file of graph.search(/[\w-]store\d*\b/i)) {
    const text = graph.textOf(file)
    for (const path of graph.programOf(file)?.descendants() ?? []) {
      const word = camelize(memberNameAt(path) ?? '')
      const { shorthand, start, end } = path.node as t.ObjectProperty
      if (/Store\d*$/.test(word))
        addTo(definitions, word, shorthand ? text : text.slice(start, end))
    }
  }
  return definitions
})

/** Whether any component or mixin may have a member of that name which isn't the store that `use` gives. */
export function isMemberName(app: App, name: string, use: string): boolean {
  const callsIt = new RegExp(String.raw`\b${escapeRegExp(use)}\(`)
  const definitions = storeMembersOf(app).get(name) ?? []
  return definitions.some((code) => !callsIt.test(code))
}
