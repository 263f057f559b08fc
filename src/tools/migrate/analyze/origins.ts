// Traces a use back to where its code got the Vuex store: an import, `this`, a parameter or a call.
import { helperCall } from '../../../analysis/follow/calls'
import {
  bodyAround,
  defaultComponentOf,
  owningComponentOf,
} from '../../../analysis/follow/components'
import { isFollowed } from '../../../analysis/follow/reference'
import type { Reference } from '../../../analysis/follow/reference'
import { memoize } from '../../../collections'
import type * as t from '../../../syntax/ast'
import { calleeName, keyName, literalText, unwrap } from '../../../syntax/babel'
import { isFunctional } from '../../../syntax/file'
import type { Path } from '../../../syntax/path'
import { isMember } from '../../../syntax/values'
import type { AppFile } from './app'
import type { RootStore } from './root'
import type { Origin, SiteWithOrigin } from './site'

/** The store or an action's context, a state object, `getters`, or `commit` or `dispatch`. */
export type VuexValue = Reference & { is: 'store' | 'state' | 'getters' | 'sender' }

export const isVuexValue = (value: Reference | undefined): value is VuexValue =>
  isFollowed(value) && /^(store|state|getters|sender)$/.test(value.is)

export const isRootStore = (value: Reference | undefined): boolean =>
  value?.is === 'store' && !value.namespace

/**
 * Returns where the Vuex value at `given` comes from. Returns undefined if it is passed in by other
 * code, such as the caller of a plain function, and so can't be replaced here.
 */
export function storeOriginOf(file: AppFile, given: Path): Origin | undefined {
  const { references } = file
  const path = unwrap(given)
  const value = references.of(path)
  // A project may put parts of the store on every component, as in `this.$getters`.
  const name = isMember(path) ? keyName(path.node) : (path.node as t.Identifier).name
  const isGlobalProperty =
    !!name?.startsWith('$') &&
    !!references.context.alias(name) &&
    !(value as { isLoose?: boolean }).isLoose
  const fallback = isRootStore(value) || isGlobalProperty ? ({ is: 'other' } as const) : undefined
  if (
    references.embeddings.has(path.root.node) &&
    !references.variableOf(path) &&
    !isVuexChain(file, path)
  )
    return fallback && { is: 'template', owner: ownerOfMarkup(file, path) }
  if (isMember(path)) {
    const object = unwrap(path.get('object'))
    if (isVuexValue(references.of(object))) return storeOriginOf(file, object)
    if (!object.is('ThisExpression'))
      return references.of(object)?.is === 'import' ? fallback && { is: 'import' } : fallback
    return fallback && { is: 'component', owner: owningComponentOf(bodyAround(object)) }
  }
  if (path.is('ThisExpression'))
    return { is: 'parameter', fn: bodyAround(path) as Path<t.Function> }
  if ('callee' in path.node) {
    const name = calleeName(path.node) ?? ''
    const isInjected = /^(useStore|inject|vuexContext)$/.test(name)
    return name === 'bind' ? undefined : { is: 'call', call: path, isInjected }
  }
  return originOfVariable(file, path, fallback)
}

function originOfVariable(
  file: AppFile,
  path: Path,
  fallback: Origin | undefined,
): Origin | undefined {
  const { references } = file
  const variable = references.variableOf(path)
  if (!variable) return fallback
  const { declaration } = variable
  if (variable.isImport) return fallback && { is: 'import' }
  if (declaration.listKey === 'params') {
    const fn = declaration.parentPath as Path<t.Function>
    if (isCalledByVuex(file, fn)) return { is: 'parameter', fn }
    // Vuex always passes a plugin the store, and so does a framework in its context. Any other
    // function may have an unseen caller that passes something else.
    const isFromLibrary =
      references.context.shape.plugins.has(`${file.path}:${fn.node.start}`) ||
      references.of(declaration)?.is === 'app context'
    return isFromLibrary ? fallback : undefined
  }
  return declaration.is('VariableDeclarator') && declaration.node.init
    ? originOfDeclared(file, declaration)
    : fallback
}

const isVuexChain = ({ references }: AppFile, path: Path): boolean =>
  isMember(path) && isVuexValue(references.of(path.get('object')))

export function originOfDeclared(file: AppFile, declarator: Path): Origin | undefined {
  const init = unwrap(declarator.get('init'))
  // The store may be destructured from another value: `const { $store } = this`, or in Nuxt
  // `const { store } = context`.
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
  // After `const store = this.$store`, the variable may be read where `this` is something else.
  return origin?.is === 'component' ? { is: 'other' } : origin
}

/** Whether `fn` is a handler, an entry of a map helper, or an argument of `store.watch`. */
export function isCalledByVuex({ references }: AppFile, fn: Path): boolean {
  if (references.context.handlersAt(fn.node.start).length) return true
  if (fn.listKey === 'arguments') return keyName(fn.parentPath!.get('callee').node) === 'watch'
  const property = fn.key === 'value' ? fn.parentPath! : fn
  if (property === fn && !fn.is('ObjectMethod')) return false
  const list = property.parentPath!
  return list.listKey === 'arguments' && !!helperCall(references, list.parentPath!)
}

const stringsAboutStore = memoize(({ parsed, source }: AppFile) =>
  parsed.script.path
    .descendants()
    .filter((each) => each.isLiteral() && /store/i.test(source.slice(each.node))),
)

/** Returns the component that owns an expression in a template or in a watcher's path string. */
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
 * Returns code that evaluates to the right Pinia instance at a site, or undefined if there is none.
 * An app that creates several Vuex stores needs this, because the active Pinia may belong to
 * another request, and the injected one to another store.
 */
export function derivedPinia(
  root: RootStore,
  { origin, store, handler, file }: SiteWithOrigin,
): string | undefined {
  const textOf = (path: Path): string => file.source.slice(file.references.spanOf(unwrap(path)))
  if (origin.is === 'parameter') return handler ? OWN_PINIA : root.piniaOfComponent
  if (handler) return undefined
  if (origin.is === 'call') {
    const call = textOf(origin.call)
    const isHere = !!store && unwrap(store).node === origin.call.node
    if (asksBridgeForVuex(origin.call)) return origin.isInjected || isHere ? OWN_PINIA : undefined
    if (declarationFor(origin) || (origin.isInjected && isHere)) return `${call}.$pinia`
  }
  const text = store && textOf(store)
  // An expression with a call or a computed key may not be safe to evaluate a second time.
  if (!text || /[([]/.test(text)) return undefined
  // Outside `<script setup>`, a template can only use the Pinia of the component's own `$store`.
  if (origin.is === 'template' && origin.owner?.node !== file.parsed.script.setupPath?.node)
    return text.endsWith('$store') ? root.piniaOfComponent : undefined
  return text === 'this.$store' && file.parsed.blocks ? root.piniaOfComponent : `${text}.$pinia`
}

/** Whether `call` is `vuexContext(this)` or `vuexStore(this)`, which an earlier run has written. */
function asksBridgeForVuex(call: Path): boolean {
  const { name } = call.get('callee').node as t.Identifier
  const [argument, other] = call.list('arguments')
  const isBridgeFunction = name === 'vuexContext' || name === 'vuexStore'
  return isBridgeFunction && !!argument?.is('ThisExpression') && !other
}

/** The code for a store's own Pinia instance, inside that store's getters and actions. */
export const OWN_PINIA = 'this._p'

/**
 * Returns the statement `const store = useStore()` that a use gets its store from. A call with an
 * injection key doesn't count, because two such calls may return different stores.
 */
export function declarationFor(origin: Origin): Path | undefined {
  if (origin.is !== 'call' || !origin.isInjected) return undefined
  const [key] = origin.call.list('arguments')
  const isKeyed = key && !key.is('ThisExpression') && literalText(key.node) !== 'store'
  return isKeyed ? undefined : origin.statement
}
