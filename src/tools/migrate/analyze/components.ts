// Whether a component can have a Pinia store as a member, and under which name.
import { bodyAround, defaultComponentOf } from '../../../analysis/follow/components'
import { addTo, getOrInsert, memoize } from '../../../collections'
import type * as t from '../../../syntax/ast'
import { calleeName, keyName, literalText, withTypeWrappers } from '../../../syntax/babel'
import { importOf } from '../../../syntax/imports'
import { canExtend, Properties } from '../../../syntax/options'
import type { Path } from '../../../syntax/path'
import { escapeRegExp } from '../../../syntax/text'
import { isMember, propertyOf, variableOf } from '../../../syntax/values'
import { camelize } from '../../../syntax/vue'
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

const TAKES_OPTIONS = /^(define\w+|extend|component|create(SSR)?App|createComponent|Vue|markRaw)$/

/** Whether a member can be added to it. A spread or other code may bring the `computed` that counts. */
export function canTakeMember(app: App, file: AppFile, owner: Path | undefined): owner is Path {
  if (!owner?.is('ObjectExpression')) return !!owner
  return (
    canExtend(owner.node, 'computed') &&
    !propertyOf(owner, 'functional') &&
    !isWrapped(owner) &&
    !filesTakenApart(app).has(file.path)
  )
}

/** Whether a function other than Vue's gets the options at `path`. */
function isWrapped(path: Path): boolean {
  const { key, listKey, parentPath: parent } = withTypeWrappers(path)
  if (key === 'init') return !!variableOf(parent!.get('id'))?.references.some(isWrapped)
  return (
    listKey === 'arguments' &&
    (!TAKES_OPTIONS.test(calleeName(parent!.node as t.CallExpression) ?? '') || isWrapped(parent!))
  )
}

/** As in `...Base.methods`, whose functions then run on a component that lacks the others. */
function takesApart({ key, listKey, parent, parentPath }: Path): boolean {
  if (key === 'object') return /^(methods|computed|watch)$/.test(keyName(parent) ?? '')
  if (listKey === 'arguments')
    return /^(assign|merge)/.test(calleeName(parent as t.CallExpression) ?? '')
  const object = parent.type === 'SpreadElement' && parentPath!.parentPath!
  return !!object && object.is('ObjectExpression') && !!propertyOf(object, 'computed')
}

const inherits = ({ key, parent, parentPath }: Path): boolean =>
  key === 'superClass' ||
  /^(extends?|mixins)$/.test(
    keyName(parent.type === 'ArrayExpression' ? parentPath!.parent : parent) ?? '',
  )

/** The files whose default export is used in that way. Only importers that match `pattern` are parsed. */
const filesUsedSo = (
  pattern: RegExp,
  isUsedSo: (use: Path) => boolean,
): ((app: App) => Set<string | undefined>) =>
  memoize(({ graph }: App) => {
    const importedBy = (file: string): (string | undefined)[] =>
      (graph.programOf(file)?.descendants('ImportDefaultSpecifier') ?? [])
        .filter((each) => variableOf(each.get('local'))?.references.some(isUsedSo))
        .map((each) => graph.resolver.file(importOf(each)!.request, file))
    return new Set(
      graph
        .search(pattern)
        .filter((file) => !graph.isTest(file))
        .flatMap(importedBy),
    )
  })

const filesTakenApart = filesUsedSo(
  /\w\.(methods|computed|watch)\b(?!\()|(\.\.\.|(assign|merge)\w*\(({}, )?)[A-Z][a-z]/,
  takesApart,
)
const filesInherited = filesUsedSo(
  /\b(extends|mixins):|(?<!\bVue)\.extend\(|\bextends (?!Vue\b)\w+ /,
  inherits,
)

const known = new WeakMap<object, boolean>()

/** Whether the code at `path` only runs once the computed properties of `owner` are there. */
export function hasMembersAt(app: App, file: AppFile, owner: Path, path: Path): boolean {
  // A mixin or a base component can't know who calls its methods.
  const isOwn = (): boolean =>
    !!file.parsed.blocks &&
    !filesInherited(app).has(file.path) &&
    defaultComponentOf(file.references)?.node === owner.node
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
  const inherited = (depth < 5 && Properties.of(owner)?.bases) || []
  return (
    isFound ||
    inherited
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
