// Whether a component can have a Pinia store as a member, and under which name.
import { bodyAround, defaultComponentOf } from '../../check/follow/components'
import { fromTree } from '../../files/graph'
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
  if (!known.has(owner.node)) {
    // A mixin can't know who calls its methods.
    const isOwn = !!file.parsed.blocks && defaultComponentOf(file.references)?.node === owner.node
    known.set(owner.node, isOwn && !callsMethodEarly(app, { file, path: owner }))
  }
  const option = path.findParent((each) => each.parent === owner.node)!
  return (
    known.get(owner.node)! &&
    !!bodyAround(path)?.isFunction() &&
    !BEFORE_COMPUTED.includes(keyName(option.node)!)
  )
}

function callsMethodEarly(app: App, { file, path: owner }: Placed, depth: number = 0): boolean {
  const members = owner.list(owner.is('ClassBody') ? 'body' : 'properties')
  let isFound = false
  for (const member of members.filter(
    (each) => each.is('ClassProperty') || BEFORE_COMPUTED.includes(keyName(each.node)!),
  )) {
    member.walk((path) => {
      isFound ||=
        path.is('ThisExpression') &&
        !(
          isMember(path.parentPath!) &&
          (path.parentPath.key !== 'callee' || keyName(path.parent)?.startsWith('$'))
        )
    })
  }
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

const memberNames = new WeakMap<App, Map<string, string[]>>()

/** Whether any component or mixin may have a member of that name which isn't the store that `use` gives. */
export function isMemberName(app: App, name: string, use: string): boolean {
  if (!memberNames.has(app)) {
    const definitions = new Map<string, string[]>()
    for (const file of app.graph
      .search(/[\w-]store\d*\b/i)
      .flatMap((path) => app.graph.files.onDisk(path) ?? [])) {
      const { source } = file
      const note = (path: Path): void => {
        const isKey =
          /^(Object|Class)(Property|Method)$/.test(path.node.type) &&
          path.parent.type !== 'ObjectPattern'
        const isAssigned = path.key === 'left' && isMember(path)
        const word = camelize(
          (isKey || isAssigned
            ? keyName(path.node)
            : path.listKey === 'elements'
              ? literalText(path.node)
              : '') ?? '',
        )
        const isShorthand = 'shorthand' in path.node && path.node.shorthand
        if (/Store\d*$/.test(word))
          definitions.set(word, [
            ...(definitions.get(word) ?? []),
            isShorthand ? source.text : source.slice(path.node),
          ])
      }
      fromTree(file, ({ script }) => script.path.walk(note))
    }
    memberNames.set(app, definitions)
  }
  const callsIt = new RegExp(String.raw`\b${escapeRegExp(use)}\(`)
  return !!memberNames
    .get(app)!
    .get(name)
    ?.some((code) => !callsIt.test(code))
}
