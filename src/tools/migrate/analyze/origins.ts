// Traces a use back to where its code got the Vuex store.
import { memoize } from '../../../collections'
import type * as t from '../../../syntax/ast'
import { helperCall } from '../../../analysis/follow/calls'
import {
  bodyAround,
  defaultComponentOf,
  owningComponentOf,
} from '../../../analysis/follow/components'
import { isFollowed } from '../../../analysis/follow/reference'
import type { Reference } from '../../../analysis/follow/reference'
import { calleeName, keyName, literalText, unwrap } from '../../../syntax/babel'
import { isFunctional } from '../../../syntax/file'
import type { Path } from '../../../syntax/path'
import { isMember } from '../../../syntax/values'
import type { AppFile } from './app'
import type { RootStore } from './root'
import type { Origin, Sourced } from './site'

export type VuexValue = Reference & { is: 'store' | 'state' | 'getters' | 'sender' }

export const isVuexValue = (value: Reference | undefined): value is VuexValue =>
  isFollowed(value) && /^(store|state|getters|sender)$/.test(value.is)

export const isRootStore = (value: Reference | undefined): boolean =>
  value?.is === 'store' && !value.namespace

/** Missing where it came in a way that only the giver's rewrite could replace, as through a parameter. */
export function storeOriginOf(file: AppFile, given: Path): Origin | undefined {
  const { references } = file
  const path = unwrap(given)
  const value = references.of(path)
  // A project may put parts of the store on every component, as Vuex does the store.
  const name = isMember(path) ? keyName(path.node) : (path.node as t.Identifier).name
  const isShared =
    !!name?.startsWith('$') &&
    !!references.context.alias(name) &&
    !(value as { isLoose?: boolean }).isLoose
  const otherwise = isRootStore(value) || isShared ? ({ is: 'other' } as const) : undefined
  if (
    references.embeddings.has(path.root.node) &&
    !references.variableOf(path) &&
    !isVuexChain(file, path)
  )
    return otherwise && { is: 'template', owner: ownerOfMarkup(file, path) }
  if (isMember(path)) {
    const object = unwrap(path.get('object'))
    if (isVuexValue(references.of(object))) return storeOriginOf(file, object)
    if (!object.is('ThisExpression'))
      return references.of(object)?.is === 'import' ? otherwise && { is: 'import' } : otherwise
    return otherwise && { is: 'component', owner: owningComponentOf(bodyAround(object)) }
  }
  if (path.is('ThisExpression'))
    return { is: 'parameter', fn: bodyAround(path) as Path<t.Function> }
  if ('callee' in path.node) {
    const name = calleeName(path.node) ?? ''
    const isInjected = /^(useStore|inject|vuexContext)$/.test(name)
    return name === 'bind' ? undefined : { is: 'call', call: path, isInjected }
  }

  const variable = references.variableOf(path)
  if (!variable) return otherwise
  const { declaration } = variable
  if (variable.isImport) return otherwise && { is: 'import' }
  if (declaration.listKey === 'params') {
    const fn = declaration.parentPath as Path<t.Function>
    if (isCalledByVuex(file, fn)) return { is: 'parameter', fn }
    // A caller of the project's own function that wasn't seen may give it another store, or none.
    const isFromLibrary =
      references.context.shape.plugins.has(`${file.path}:${fn.node.start}`) ||
      references.of(declaration)?.is === 'app context'
    return isFromLibrary ? otherwise : undefined
  }
  return declaration.is('VariableDeclarator') && declaration.node.init
    ? originOfDeclared(file, declaration)
    : otherwise
}

const isVuexChain = ({ references }: AppFile, path: Path): boolean =>
  isMember(path) && isVuexValue(references.of(path.get('object')))

export function originOfDeclared(file: AppFile, declarator: Path): Origin | undefined {
  const init = unwrap(declarator.get('init'))
  // `const { $store } = this`, and Nuxt's `const { store } = context`.
  if (!isVuexValue(file.references.of(init))) return init.isFunction() ? undefined : { is: 'other' }
  const origin = storeOriginOf(file, init)
  const statement = declarator.parentPath!
  const isAlone = statement.listKey === 'body' && statement.list('declarations').length === 1
  if (origin?.is === 'call')
    return {
      ...origin,
      statement: origin.statement ?? (isAlone ? statement : undefined),
      isInjected: origin.isInjected && (isAlone || !!origin.statement),
    }
  // The variable may be read where `this` is another.
  return origin?.is === 'component' ? { is: 'other' } : origin
}

export function isCalledByVuex({ references }: AppFile, fn: Path): boolean {
  if (references.context.handlersAt(fn.node.start).length) return true
  const list = fn.is('ObjectMethod')
    ? fn.parentPath!
    : fn.key === 'value'
      ? fn.parentPath!.parentPath!
      : fn
  if (list.listKey !== 'arguments') return false
  const call = list.parentPath!
  return list === fn ? keyName(call.get('callee').node) === 'watch' : !!helperCall(references, call)
}

const stringsAboutStore = memoize(({ parsed, source }: AppFile) =>
  parsed.script.path
    .descendants()
    .filter((each) => each.isLiteral() && /store/i.test(source.slice(each.node))),
)

/** The component whose members an expression in a template or in a watcher's string can use. */
function ownerOfMarkup(file: AppFile, path: Path): Path | undefined {
  const { script } = file.parsed

  const { start } = file.references.spanOf(path)
  const string = stringsAboutStore(file).find(({ node }) => node.start <= start && start < node.end)
  if (!string) {
    const isBare = !file.parsed.blocks?.script
    return isFunctional(file.parsed)
      ? undefined
      : (script.setupPath ?? (isBare ? script.path : defaultComponentOf(file.references)))
  }
  const option = string.findParent(
    (each) =>
      !!each.parentPath?.is('ObjectExpression') &&
      /^(watch|template)$/.test(keyName(each.node) ?? ''),
  )
  return (
    option?.parentPath ??
    string.findParent((each) => each.is('ClassBody')) ??
    owningComponentOf(bodyAround(string))
  )
}

/**
 * Where the app makes several stores, the code that gives the Pinia of the one that a site uses.
 * The active Pinia may be another request's, and the injected one another store's.
 */
export function derivedPinia(
  root: RootStore,
  { origin, store, handler, file }: Sourced,
): string | undefined {
  const textOf = (path: Path): string => file.source.slice(file.references.spanOf(unwrap(path)))
  if (origin.is === 'parameter') return handler ? OWN_PINIA : root.piniaOfComponent
  if (handler) return undefined
  if (origin.is === 'call') {
    const call = textOf(origin.call)
    const isHere = !!store && unwrap(store).node === origin.call.node
    const isBridge = /^vuex(Context|Store)\(this\)$/.test(call)
    if (isBridge) return origin.isInjected || isHere ? OWN_PINIA : undefined
    if (declarationFor(origin) || (origin.isInjected && isHere)) return `${call}.$pinia`
  }
  const text = store && textOf(store)
  if (!text || /[([]/.test(text)) return undefined
  // Outside `<script setup>`, a template can only be given the store that its component has.
  if (origin.is === 'template' && origin.owner?.node !== file.parsed.script.setupPath?.node)
    return text.endsWith('$store') ? root.piniaOfComponent : undefined
  return text === 'this.$store' && file.parsed.blocks ? root.piniaOfComponent : `${text}.$pinia`
}

/** In a Pinia store's getters and actions, the Pinia that the store belongs to. */
export const OWN_PINIA = 'this._p'

/** The statement that names the component's own store, which is the same for each such statement. */
export function declarationFor(origin: Origin): Path | undefined {
  if (origin.is !== 'call' || !origin.isInjected) return undefined
  const [key] = origin.call.list('arguments')
  const isKeyed = key && !key.is('ThisExpression') && literalText(key.node) !== 'store'
  return isKeyed ? undefined : origin.statement
}
