// Rewrites the reads of state and of getters, and the calls of `commit` and `dispatch`.
import { addTo } from '../../../collections'
import type * as t from '../../../syntax/ast'
import { unwrap } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { variableOf } from '../../../syntax/values'
import { spanOfItem } from '../../changes/style'
import { piniaMemberOf, realParametersOf } from '../analyze/handlers'
import type { SiteOf, MemberTarget } from '../analyze/site'
import { outermostOf } from '../analyze/state-sites'
import { isRepeatable, statementAround } from '../analyze/value-sites'
import { isDeclared } from '../plan/file'
import type { FileRewrite } from './file'

type Read = SiteOf<'state' | 'getter'>

export function rewriteUses(rewrite: FileRewrite): void {
  const { draft, own } = rewrite
  for (const variable of own.variables.filter(({ scope, at }) => scope !== at.node))
    draft.insertBefore(variable.at, rewrite.declarationOf(variable))
  for (const site of own.sites) {
    if (site.form === 'call') rewriteCall(rewrite, site)
    else if (site.form === 'choice') rewriteChoice(rewrite, site)
    else if (site.form === 'binder' && site.text !== undefined) draft.replace(site.span, site.text)
    else if ((site.form === 'state' || site.form === 'getter') && !own.takenOut.has(site.path.node))
      rewriteRead(rewrite, site)
  }
  for (const parts of own.patterns.values()) {
    const pattern = outermostOf(parts[0].path)
    if (pattern.listKey === 'params') continue
    const statement = pattern.parentPath!.parentPath!
    for (const line of declarationsFor(
      rewrite,
      parts,
      (statement.node as t.VariableDeclaration).kind,
    ))
      draft.insertBefore(statement, line)
    removeTaken(rewrite, statement, pattern)
  }
}

/**
 * Returns the statements to add at a function's start: variables for stores, and declarations for
 * the names that its parameters destructured.
 */
export function prologueOf(rewrite: FileRewrite, fn: Path): string[] {
  const { variables, patterns } = rewrite.own
  return [
    ...variables
      .filter(({ scope }) => scope === fn.node)
      .map((each) => rewrite.declarationOf(each)),
    ...fn
      .list('params')
      .flatMap(({ node }) => declarationsFor(rewrite, patterns.get(node) ?? [], 'const')),
  ]
}

/** Returns `.$state` for a read of state that isn't available on the Pinia store itself. */
const stateAccessOf = (site: Read): string =>
  site.form === 'state' && !isDeclared(site) ? '.$state' : ''

function rewriteRead(rewrite: FileRewrite, site: Read): void {
  const { draft, file } = rewrite
  const { path, module } = site
  const end = site.form === 'getter' ? draft.style.member(site.member) : stateAccessOf(site)
  const isOwn = rewrite.own.ownReads.has(site)
  if (isOwn && !end) return
  const span = file.references.spanOf(path)
  // In the shorthand `{ state }`, the name has to stay as the key.
  const key =
    path.parent.type === 'ObjectProperty' && path.parent.shorthand
      ? `${file.source.slice(span)}: `
      : ''
  draft.replace(span, key + (isOwn ? file.source.slice(span) : rewrite.storeAt(site, module)) + end)
}

/** Returns the declarations that replace the parts of one pattern, grouped by store. */
function declarationsFor(rewrite: FileRewrite, parts: Read[], keyword: string): string[] {
  const { draft } = rewrite
  const byStore = new Map<string, string[]>()
  const lines: string[] = []
  const withoutType = ({ node }: Path): string =>
    draft.render({
      start: node.start,
      end: (node as t.ObjectPattern).typeAnnotation?.start ?? node.end,
    })
  for (const site of parts) {
    const { path } = site
    const store = rewrite.storeAt(site, site.module) + stateAccessOf(site)
    const key = site.form === 'getter' ? site.member : site.keys?.[0]
    const value = path.is('ObjectProperty') ? path.get('value') : path
    const target = withoutType(value)
    // A state object is never undefined, so a default value for it is dropped.
    if (value === path || key === undefined)
      lines.push(
        `${keyword} ${value.is('AssignmentPattern') ? withoutType(value.get('left')) : target} = ${store}`,
      )
    else {
      const isShort =
        key === variableOf(value.is('AssignmentPattern') ? value.get('left') : value)?.name
      addTo(byStore, store, isShort ? target : `${draft.style.key(key)}: ${target}`)
    }
  }
  for (const [store, names] of byStore)
    lines.push(`${keyword} ${draft.style.braces(names.join(', '))} = ${store}`)
  return lines
}

/**
 * Removes the parts that have their own declarations from a pattern, or all of it if none is left.
 */
function removeTaken(
  { draft, own: { takenOut } }: FileRewrite,
  statement: Path,
  pattern: Path,
): void {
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

function rewriteCall(rewrite: FileRewrite, site: SiteOf<'call'>): void {
  const { draft, file } = rewrite
  const { span } = site
  const args = site.path.list('arguments')
  // `commit({ type: 'add', amount })` passes the whole object as the payload.
  const isObjectStyle = unwrap(args[0]).is('ObjectExpression')
  const [given, options] = isObjectStyle ? args : args.slice(1)
  const kept = given && !isPlaceholder(rewrite, site, given) ? given : undefined
  const callees = site.targets.map(
    ({ module, member }) => `${rewrite.storeAt(site, module)}.${member}`,
  )
  if (callees.length !== 1) return rewriteAsSeveralCalls(rewrite, site, callees, kept)
  if (!kept) return draft.replace(span, `${callees[0]}()`)

  // The line break before the arguments stays, and so do comments before the payload.
  const name = rewrite.spanOf(args[0])
  const payload = rewrite.spanOf(kept)
  const [space] = /\n\s*$/.exec(file.source.slice({ start: span.start, end: name.start })) ?? ['']
  const between = isObjectStyle
    ? ''
    : file.source.slice({ start: name.end, end: payload.start }).replace(/^\s*,\s*/, '')
  draft.replace({ start: span.start, end: payload.start }, `${callees[0]}(${space}${between}`)
  if (options) draft.replace({ start: payload.end, end: rewrite.spanOf(args.at(-1)!).end }, '')
}

/** Whether a payload is a `null` that nothing reads, as in `commit('a', null, { root: true })`. */
function isPlaceholder({ plan }: FileRewrite, site: SiteOf<'call'>, payload: Path): boolean {
  const takesNone = ({ module, member }: MemberTarget): boolean =>
    [...plan.analysis.handlers.values()].some(
      (each) =>
        each.module === module &&
        piniaMemberOf(each) === member &&
        realParametersOf(each.fn!.path).length < 2,
    )
  return payload.is('NullLiteral') && !plan.isObserved && site.targets.every(takesNone)
}

/** Calls each module that handles the name, and evaluates the payload only once. */
function rewriteAsSeveralCalls(
  rewrite: FileRewrite,
  { path: call, span, kind }: SiteOf<'call'>,
  callees: string[],
  given: Path | undefined,
): void {
  const { draft, file } = rewrite
  const payload = given && rewrite.spanOf(given)
  const name = isRepeatable(given) ? undefined : draft.name('payload', `payload ${span.start}`)
  if (name)
    draft.insertBefore(statementAround(call)!, () => `const ${name} = ${draft.render(payload!)}`)
  draft.rewrite(span, () => {
    const calls = callees.map(
      (each) => `${each}(${name ?? (payload ? draft.render(payload) : '')})`,
    )
    return kind === 'actions'
      ? `Promise.all([${calls.join(', ')}])`
      : calls.join(`${draft.style.end}\n${file.source.indentAt(span.start)}`)
  })
}

/** `commit(isOn ? 'stop' : 'start')` becomes `store[isOn ? 'stop' : 'start']()`. */
function rewriteChoice(rewrite: FileRewrite, site: SiteOf<'choice'>): void {
  const { draft, file } = rewrite
  const { start, end } = site.span
  for (const [side, member] of site.sides) draft.replace(side.node, draft.style.quote(member))
  const [name, payload, ...options] = site.path
    .list('arguments')
    .map((each) => rewrite.spanOf(each))
  draft.replace({ start, end: name.start }, `${rewrite.storeAt(site, site.module)}[`)
  if (!payload) return draft.replace({ start: name.end, end }, ']()')
  const between = { start: name.end, end: payload.start }
  draft.replace(between, `](${file.source.slice(between).replace(/^\s*, */, '')}`)
  if (options.length) draft.replace({ start: payload.end, end: options.at(-1)!.end }, '')
}
