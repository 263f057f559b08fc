// Decides whether a component can get a Pinia store as a computed property such as `cartStore`, and
// whether that name is free.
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

/** The options and class members whose code runs before computed properties exist. */
const BEFORE_COMPUTED = [
  'data',
  'beforeCreate',
  'props',
  'setup',
  'provide',
  'inject',
  'constructor',
]

/** Vue's own functions that take a component's options, such as `defineComponent`. */
const TAKES_OPTIONS = /^(define\w+|extend|component|create(SSR)?App|createComponent|Vue|markRaw)$/

/**
 * Whether a computed property can safely be added to the component `owner`. It can't if a spread or
 * other code may replace the `computed` option, or may use the options without it.
 */
export function canTakeMember(app: App, file: AppFile, owner: Path | undefined): owner is Path {
  if (!owner?.is('ObjectExpression')) return !!owner
  return (
    canExtend(owner.node, 'computed') &&
    !propertyOf(owner, 'functional') &&
    !isWrapped(owner) &&
    !filesTakenApart(app).has(file.path)
  )
}

/** Whether the options at `path` are passed to a function that isn't one of Vue's. */
function isWrapped(path: Path): boolean {
  const { key, listKey, parentPath: parent } = withTypeWrappers(path)
  if (key === 'init') return !!variableOf(parent!.get('id'))?.references.some(isWrapped)
  return (
    listKey === 'arguments' &&
    (!TAKES_OPTIONS.test(calleeName(parent!.node as t.CallExpression) ?? '') || isWrapped(parent!))
  )
}

/**
 * Whether a use of a component copies some of its options, as `...Base.methods` does. The copied
 * functions then run on a component that lacks any added computed property.
 */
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

/**
 * Creates a cached search for the files whose default export has a use that passes `matchesUse`. To
 * save time, only the importers whose text matches `pattern` are parsed.
 */
const searchForDefaultExports = (
  pattern: RegExp,
  matchesUse: (use: Path) => boolean,
): ((app: App) => Set<string | undefined>) =>
  memoize(({ graph }: App) => {
    const importedBy = (file: string): (string | undefined)[] =>
      (graph.programOf(file)?.descendants('ImportDefaultSpecifier') ?? [])
        .filter((each) => variableOf(each.get('local'))?.references.some(matchesUse))
        .map((each) => graph.resolver.file(importOf(each)!.request, file))
    return new Set(
      graph
        .search(pattern)
        .filter((file) => !graph.isTest(file))
        .flatMap(importedBy),
    )
  })

/** The components that others copy from, as in `Base.methods`, `...Base` or `assign({}, Base)`. */
const filesTakenApart = searchForDefaultExports(
  /\w\.(methods|computed|watch)\b(?!\()|(\.\.\.|(assign|merge)\w*\(({}, )?)[A-Z][a-z]/,
  takesApart,
)
/** The components that others inherit from, by `extends`, `mixins` or `Base.extend()`. */
const filesInherited = searchForDefaultExports(
  /\b(extends|mixins):|(?<!\bVue)\.extend\(|\bextends (?!Vue\b)\w+ /,
  inherits,
)

/** Caches, for each component, whether its methods run only after its computed properties exist. */
const methodsRunLate = new WeakMap<object, boolean>()

/** Whether the code at `path` runs only after the computed properties of `owner` exist. */
export function hasMembersAt(app: App, file: AppFile, owner: Path, path: Path): boolean {
  // The methods of a mixin or a base component may be called early by any component that uses it.
  const isOwn = (): boolean =>
    !!file.parsed.blocks &&
    !filesInherited(app).has(file.path) &&
    defaultComponentOf(file.references)?.node === owner.node
  const option = path.findParent((each) => each.parent === owner.node)!
  return (
    getOrInsert(
      methodsRunLate,
      owner.node,
      () => isOwn() && !callsMethodEarly(app, { file, path: owner }),
    ) &&
    !!bodyAround(path)?.isFunction() &&
    !BEFORE_COMPUTED.includes(keyName(option.node)!)
  )
}

/** Whether the component or a mixin may call a method before computed properties exist. */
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

/**
 * Returns the member name that `path` may define: a key, an assigned member or an array's string.
 */
function memberNameAt(path: Path): string | undefined {
  const isKey =
    /^(Object|Class)(Property|Method)$/.test(path.node.type) && path.parent.type !== 'ObjectPattern'
  if (isKey || (path.key === 'left' && isMember(path))) return keyName(path.node)
  return path.listKey === 'elements' ? literalText(path.node) : undefined
}

/** Maps each member name in the app that looks like `cartStore` to the code that defines it. */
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

/**
 * Whether some component or mixin may already have a member called `name` that holds anything other
 * than the result of the store function `use`.
 */
export function isMemberName(app: App, name: string, use: string): boolean {
  const callsIt = new RegExp(String.raw`\b${escapeRegExp(use)}\(`)
  const definitions = storeMembersOf(app).get(name) ?? []
  return definitions.some((code) => !callsIt.test(code))
}
