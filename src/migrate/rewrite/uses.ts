// Rewrites the reads of state and of getters, and the calls of `commit` and `dispatch`.
import { addTo } from '../../collections'
import type * as t from '../../syntax/ast'
import { unwrap } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { variableOf } from '../../syntax/values'
import { parametersOf } from '../analyze/handlers'
import type { SiteOf } from '../analyze/site'
import { outermostOf } from '../analyze/state-sites'
import type { FileRewrite } from './file'
import type { StoreReach } from './reach'
import { spanOfItem } from './style'

type Read = SiteOf<'state' | 'getter'>

const isPartOfPattern = ({ path }: Read): boolean =>
  path.is('ObjectPattern') || path.is('ObjectProperty')

export function rewriteUses(rewrite: FileRewrite, reach: StoreReach): void {
  const { sites, gone } = rewrite
  for (const site of sites) if ('root' in site && site.root) gone.add(site.root.node)
  const patterns = new Map<t.Node, Read[]>()
  for (const site of sites) {
    if (site.form === 'call') rewriteCall(rewrite, reach, site)
    else if (site.form === 'choice') rewriteChoice(rewrite, reach, site)
    else if (site.form === 'binder' && site.text !== undefined)
      rewrite.draft.replace(site.span, site.text)
    else if (site.form !== 'state' && site.form !== 'getter') continue
    else if (readsOwnParameter(rewrite, site) || !isPartOfPattern(site))
      rewriteRead(rewrite, reach, site)
    else addTo(patterns, outermostOf(site.path).node, site)
  }
  for (const parts of patterns.values()) takeOutOfPattern(rewrite, reach, parts)
}

const isDeclared = ({ module, keys }: SiteOf<'state'>): boolean =>
  !!keys?.every((key) => module.declares(key))

/** Pinia gives a getter its store in the place of the state, so that parameter can stay. */
function readsOwnParameter({ gone, keepState }: FileRewrite, site: Read): boolean {
  const { handler, path } = site
  const [first] =
    site.form === 'state' && handler?.kind === 'getters' && handler.module === site.module
      ? parametersOf(handler.fn!.path)
      : []
  const variable = variableOf(path)
  const isIt =
    first &&
    (first.node === path.node
      ? isDeclared(site as SiteOf<'state'>)
      : variable?.id.node === first.node &&
        (keepState.has(handler!) || variable.references.every(({ node }) => gone.has(node))))
  if (isIt) keepState.add(handler!)
  return !!isIt
}

function rewriteRead(rewrite: FileRewrite, reach: StoreReach, site: Read): void {
  const { draft, file } = rewrite
  const { path, module } = site
  const end =
    site.form === 'getter' ? draft.style.member(site.member) : isDeclared(site) ? '' : '.$state'
  const isOwn = readsOwnParameter(rewrite, site)
  if (isOwn && !end) return
  const span = file.references.spanOf(path)
  // In `{ state }`, the name is a key as well.
  const key =
    path.parent.type === 'ObjectProperty' && path.parent.shorthand
      ? `${file.source.slice(span)}: `
      : ''
  draft.replace(span, key + (isOwn ? file.source.slice(span) : reach.codeFor(site, module)) + end)
}

/** Gives the parts of one pattern declarations of their own, one for each store. */
function takeOutOfPattern(rewrite: FileRewrite, reach: StoreReach, parts: Read[]): void {
  const { draft, takenOut } = rewrite
  const outer = outermostOf(parts[0].path)
  const statement = outer.listKey === 'params' ? undefined : outer.parentPath!.parentPath!
  const keyword = (statement?.node as t.VariableDeclaration | undefined)?.kind ?? 'const'
  const byStore = new Map<string, string[]>()
  const lines: string[] = []
  const withoutType = ({ node }: Path): string =>
    draft.render({
      start: node.start,
      end: (node as t.ObjectPattern).typeAnnotation?.start ?? node.end,
    })
  for (const site of parts) {
    const { path } = site
    const store =
      reach.codeFor(site, site.module) +
      (site.form === 'getter' || isDeclared(site) ? '' : '.$state')
    const key = site.form === 'getter' ? site.member : site.keys?.[0]
    const value = path.is('ObjectProperty') ? path.get('value') : path
    const target = withoutType(value)
    // All of a state is always there, so its default goes.
    if (value === path || key === undefined)
      lines.push(
        `${keyword} ${value.is('AssignmentPattern') ? withoutType(value.get('left')) : target} = ${store}`,
      )
    else {
      const isShort =
        key === variableOf(value.is('AssignmentPattern') ? value.get('left') : value)?.name
      addTo(byStore, store, isShort ? target : `${draft.style.key(key)}: ${target}`)
    }
    takenOut.add(path.node)
  }
  for (const [store, names] of byStore)
    lines.push(`${keyword} ${draft.style.braces(names.join(', '))} = ${store}`)
  for (const line of lines) {
    if (statement) draft.insertBefore(statement, line)
    else rewrite.addPrologue(outer.parentPath!, line)
  }
  if (statement) removeTaken(rewrite, statement, outer)
}

function removeTaken({ draft, takenOut }: FileRewrite, statement: Path, pattern: Path): void {
  const isEmptied = (path: Path): boolean =>
    takenOut.has(path.node) ||
    (path.is('ObjectProperty')
      ? isEmptied(path.get('value'))
      : path.is('ObjectPattern') && path.list('properties').every(isEmptied))
  if (isEmptied(pattern)) return draft.removeStatement(statement.node)
  pattern.walk((path) => {
    if (!path.is('ObjectProperty') || !isEmptied(path)) return true
    draft.replace(spanOfItem(draft.source.text, path.node), '')
    return false
  })
}

function rewriteCall(rewrite: FileRewrite, reach: StoreReach, site: SiteOf<'call'>): void {
  const { draft, file, plan } = rewrite
  const { path: call, span, kind } = site
  const args = call.list('arguments')
  const isObjectStyle = unwrap(args[0]).is('ObjectExpression')
  const [given, options] = isObjectStyle ? args : args.slice(1)
  // `null` often only holds the place before the options.
  const isIgnored = given?.is('NullLiteral') && !site.takesPayload && !plan.isObserved
  const payload = given && !isIgnored ? rewrite.spanOf(given) : undefined
  const heads = site.targets.map(({ module, member }) => `${reach.codeFor(site, module)}.${member}`)
  if (heads.length === 1) {
    if (!payload) return draft.replace(span, `${heads[0]}()`)
    // A payload on a line of its own keeps it.
    const name = rewrite.spanOf(args[0])
    const [space] = /\n\s*$/.exec(file.source.slice({ start: span.start, end: name.start })) ?? ['']
    const between = isObjectStyle
      ? ''
      : file.source.slice({ start: name.end, end: payload.start }).replace(/^\s*,\s*/, '')
    draft.replace({ start: span.start, end: payload.start }, `${heads[0]}(${space}${between}`)
    if (options) draft.replace({ start: payload.end, end: rewrite.spanOf(args.at(-1)!).end }, '')
    return
  }

  // Several modules answer, and each gets the one payload.
  const isPlain =
    !payload || given.is('Identifier') || (given.isLiteral() && !given.is('TemplateLiteral'))
  const isStatement = call.parent.type === 'ExpressionStatement' && !!call.parentPath!.listKey
  const name = isPlain ? '' : draft.name('payload')
  draft.rewrite(span, () => {
    const value = payload ? draft.render(payload) : ''
    const calls = heads.map((head) => `${head}(${name || value})`)
    if (isPlain && isStatement && kind === 'mutations')
      return calls.join(`${draft.style.end}\n${file.source.indentAt(span.start)}`)
    const list = isPlain
      ? `[${calls.join(', ')}]`
      : `((${name}${file.isTyped ? ': any' : ''}) => [${calls.join(', ')}])(${value})`
    return kind === 'actions' ? `Promise.all(${list})` : `void ${list}`
  })
}

/** `commit(isOn ? 'stop' : 'start')` becomes `store[isOn ? 'stop' : 'start']()`. */
function rewriteChoice(rewrite: FileRewrite, reach: StoreReach, site: SiteOf<'choice'>): void {
  const { draft, file } = rewrite
  const { start, end } = site.span
  for (const [side, member] of site.sides) draft.replace(side.node, draft.style.quote(member))
  const [name, payload, ...options] = site.path
    .list('arguments')
    .map((each) => rewrite.spanOf(each))
  draft.replace({ start, end: name.start }, `${reach.codeFor(site, site.module)}[`)
  if (!payload) return draft.replace({ start: name.end, end }, ']()')
  const between = { start: name.end, end: payload.start }
  draft.replace(between, `](${file.source.slice(between).replace(/^\s*, */, '')}`)
  if (options.length) draft.replace({ start: payload.end, end: options.at(-1)!.end }, '')
}
