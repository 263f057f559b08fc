// Converts a module's getters, mutations and actions to Pinia's form. The sites in their bodies
// must have been rewritten first.
import { bodyAround } from '../../../analysis/follow/components'
import type { TypeKind } from '../../../project/store/types'
import type * as t from '../../../syntax/ast'
import { keyName } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { commentAbove, escapeRegExp } from '../../../syntax/text'
import { variableOf } from '../../../syntax/values'
import { identifiersIn } from '../../../syntax/variables'
import { spanOfItem } from '../../changes/style'
import { isRedundantGetter, piniaMemberOf, realParametersOf } from '../analyze/handlers'
import type { ModuleHandler } from '../analyze/handlers'
import type { FileRewrite } from './file'
import { rewriteFunction } from './functions'
import { parameterText, resultTypeOf, thisParameterOf } from './types'
import { prologueOf } from './uses'

export const BRIDGE_WRAPPERS: Record<TypeKind, string> = {
  getters: 'vuexGetter',
  mutations: 'vuexMutation',
  actions: 'vuexAction',
}

const RESULT_BY_KIND = { getters: undefined, mutations: 'nothing', actions: 'promise' } as const

const GETTER_PARAMETERS = ['state', 'getters', 'rootState', 'rootGetters']

/** Whether a handler's function is written in its table, and not referred to by name. */
const isInline = ({ fn, entry }: ModuleHandler): boolean =>
  !!fn && (fn.path.node === entry.path.node || fn.path.parent === entry.path.node)

/**
 * Renames, wraps or removes a handler's entry in its table. `rewriteHandler` renames inline ones.
 */
export function rewriteEntry(rewrite: FileRewrite, handler: ModuleHandler): void {
  const { draft } = rewrite
  const { source, style } = draft
  const { path } = handler.entry
  if (isRedundantGetter(handler)) {
    const isExport = path.is('Identifier')
    const { node } = isExport ? path.findParent((each) => each.parent.type === 'Program')! : path
    if (!isExport || variableOf(path)!.references.every((use) => use.node === node)) {
      draft.replace(commentAbove(source.text, node.start), '')
      if (isExport) draft.removeStatement(node)
      else draft.replace(spanOfItem(source.text, node), '')
    }
    return
  }
  if (path.is('Identifier') || isInline(handler)) return
  const key = style.key(piniaMemberOf(handler))
  const wrap = (code: string): string =>
    handler.fn ? code : `${rewrite.fromBridge(BRIDGE_WRAPPERS[handler.kind])}(${code})`
  draft.rewrite(path.node, () => {
    if (path.is('ObjectProperty')) {
      const value = wrap(draft.render(rewrite.spanOf(path.get('value'))))
      return value === key ? key : `${key}: ${value}`
    }
    const { async, generator, key: written, computed, end } = path.node as t.ObjectMethod
    const start = computed ? source.text.indexOf(']', written.end) + 1 : written.end
    return `${key}: ${wrap(`${async ? 'async ' : ''}function${generator ? '*' : ''} ${draft.render({ start, end }).trimStart()}`)}`
  })
}

export function rewriteHandler(rewrite: FileRewrite, handler: ModuleHandler): void {
  if (isRedundantGetter(handler)) return
  const { draft, own } = rewrite
  const { kind, entry } = handler
  const fn = handler.fn!.path
  const parameters = realParametersOf(fn)
  const kept = keptParametersOf(rewrite, handler, parameters)
  const dropped = parameters.filter((each) => !kept.includes(each))
  const leftovers = declareLeftovers(
    rewrite,
    handler,
    parameters.map((each) => (dropped.includes(each) ? leftoverOf(rewrite, each) : undefined)),
  )
  redirectThisToVuex(rewrite, fn)
  const documented = isInline(handler)
    ? entry.path
    : (fn.findParent((each) => each.listKey === 'body') ?? fn)
  dropParamTags(rewrite, documented, fn, dropped)

  const prologue = [...prologueOf(rewrite, fn), ...leftovers]
  const needsThis = kind !== 'getters' || own.needThis.has(handler) || leftovers.length > 0
  const key = draft.style.key(piniaMemberOf(handler))
  const keepsSignature =
    !dropped.length &&
    !needsThis &&
    !prologue.length &&
    kept.every((each) => parameterText(rewrite, handler, each) === draft.render(each.node))
  const { key: written, computed } = entry.path.node as t.ObjectProperty
  const keepsKey = !isInline(handler) || (!computed && draft.source.slice(written) === key)
  if (keepsSignature && keepsKey) return
  rewriteFunction(rewrite, {
    fn,
    method: isInline(handler) ? { property: entry.path, key } : undefined,
    needsThis,
    prologue,
    parameters: () => [
      ...(needsThis ? thisParameterOf(rewrite, handler, isInline(handler)) : []),
      ...kept.map((each) => parameterText(rewrite, handler, each)),
    ],
    resultType: resultTypeOf(rewrite, handler, needsThis),
    returns: RESULT_BY_KIND[kind],
  })
}

/**
 * A mutation or an action keeps its payload. A getter keeps `state` if it still reads that, or if
 * that is its only parameter and was never used.
 */
function keptParametersOf(
  { own }: FileRewrite,
  handler: ModuleHandler,
  parameters: Path[],
): Path[] {
  if (handler.kind !== 'getters') return parameters.slice(1)
  const isUnused =
    parameters.length === 1 &&
    identifiersIn(parameters[0]).every((id) => !variableOf(id)!.references.length)
  const isStillRead = [...own.ownReads].some((site) => site.handler === handler)
  return isUnused || isStillRead ? parameters.slice(0, 1) : []
}

/** In a Vuex handler `this` is the Vuex store, so any that is left becomes `vuexStore(this)`. */
function redirectThisToVuex(rewrite: FileRewrite, fn: Path): void {
  for (const path of fn.descendants('ThisExpression'))
    if (bodyAround(path)?.node === fn.node && !rewrite.own.gone.has(path.node))
      rewrite.draft.replace(path.node, `${rewrite.fromBridge('vuexStore')}(this)`)
}

/** Returns a dropped parameter's code with only the names that are still read, if any are. */
function leftoverOf(rewrite: FileRewrite, path: Path): string | undefined {
  const { draft } = rewrite
  const { gone, takenOut } = rewrite.own
  const isRead = (id: Path): boolean =>
    variableOf(id)!.references.some(({ node }) => !gone.has(node))
  if (takenOut.has(path.node) || !identifiersIn(path).some(isRead)) return undefined
  if (path.is('Identifier')) return path.node.name
  if (path.is('ObjectProperty') && path.get('value').is('ObjectPattern')) {
    const inner = leftoverOf(rewrite, path.get('value'))
    return inner && `${draft.style.key(keyName(path.node)!)}: ${inner}`
  }
  if (!path.is('ObjectPattern')) return draft.render(path.node)
  const properties = path.list('properties')
  const hasRest = properties.at(-1)!.is('RestElement')
  const parts = properties.flatMap((each) =>
    hasRest ? draft.render(each.node) : (leftoverOf(rewrite, each) ?? []),
  )
  return parts.length ? draft.style.braces(parts.join(', ')) : undefined
}

/**
 * Declares the dropped parameters that are still read, as in
 * `const { commit } = vuexContext(this)`.
 */
function declareLeftovers(
  rewrite: FileRewrite,
  handler: ModuleHandler,
  leftovers: (string | undefined)[],
): string[] {
  if (!leftovers.some(Boolean)) return []
  const names = leftovers.flatMap((text, at) => {
    if (!text) return []
    return text === GETTER_PARAMETERS[at] ? text : `${GETTER_PARAMETERS[at]}: ${text}`
  })
  const target =
    handler.kind === 'actions' ? leftovers[0] : rewrite.draft.style.braces(names.join(', '))
  return [`const ${target} = ${rewrite.fromBridge('vuexContext')}(this)`]
}

/** Removes the `@param` tags of the dropped parameters from the comment above `holder`. */
function dropParamTags({ draft }: FileRewrite, holder: Path, fn: Path, dropped: Path[]): void {
  const comment = commentAbove(draft.source.text, holder.node.start)
  const text = draft.source.slice(comment)
  const tags = [
    ...text.matchAll(
      // Matches `@param {Type} name text`, and captures the name. A tag either has its own lines,
      // with any continuation lines, or shares a line with the comment's start or end.
      /(?:^[ \t]*\* *(?!.*\*\/)(?=@)| )@param +(?:\{.*?\} +)?\[?([\w$]+)(?:.*?(?= ?\*\/| @\w)|.*(?:\r?\n[ \t]*\*(?! *@|\/) +\S.*(?<!\*\/))*)/gm,
    ),
  ]
  const names = [...new Set(tags.map(([, name]) => name))]
  // A pattern has no name, so it is matched by position if every parameter has a tag.
  const gone = dropped.map(
    ({ node, key }) =>
      (node as t.Identifier).name ??
      (names.length === realParametersOf(fn).length && names[key as number]),
  )
  const rest = tags
    .filter(([, name]) => gone.includes(name))
    .reduce(
      (all, [tag]) =>
        all.replace(/^\s*\*/.test(tag) ? new RegExp(`${escapeRegExp(tag)}\\r?\\n`) : tag, ''),
      text,
    )
  if (rest === text) return
  draft.replace(
    comment,
    /^[\s/*]*$/.test(rest) ? '' : rest.replace(/^[ \t]*\*\s*\n(?=[ \t]*\*\/)/m, ''),
  )
}
