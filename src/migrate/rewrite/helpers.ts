// Rewrites the calls of Vuex's map helpers, and the functions that are given to them or to `store.watch`.
import { addTo, getOrInsert } from '../../collections'
import type * as t from '../../syntax/ast'
import { keyName } from '../../syntax/babel'
import { importOf } from '../../syntax/imports'
import { scopeOf } from '../../syntax/scope'
import { isMember, returnsOf } from '../../syntax/values'
import { parametersOf } from '../analyze/handlers'
import { itemsOf } from '../analyze/helper-sites'
import type { Module } from '../analyze/modules'
import type { SiteOf, SureSite } from '../analyze/site'
import type { FileRewrite } from './file'
import { rewriteFunction } from './functions'
import { commentsAround, reindent, spanOfItem } from './style'

type Item = SiteOf<'mapped' | 'function'>

/** An entry that leaves Vuex's helper: for one of Pinia's, or as a member that is written out. */
type Moved =
  { module: Module; name: string; key: string; isWhole?: boolean } | { code: () => string }

/** Has `(state) => state.cart.count` count as the name that it reads, which Pinia's helper can map. */
export function withPlainReads(sites: SureSite[]): SureSite[] {
  const byResult = new Map<t.Node, SiteOf<'state' | 'getter'>>()
  for (const site of sites) {
    if (site.form === 'getter') byResult.set(site.path.node, site)
    else if (site.form === 'state')
      byResult.set(
        site.keys && isMember(site.path.parentPath!) ? site.path.parent : site.path.node,
        site,
      )
  }
  const absorbed = new Set<SureSite>()
  const changed = sites.map((site): SureSite => {
    if (site.form !== 'function' || site.kind !== 'state' || !site.item) return site
    const { fn, item, call, list, kind } = site
    const isShort =
      !fn.node.async && (fn.node.body.type !== 'BlockStatement' || fn.node.body.body.length === 1)
    const read =
      isShort &&
      parametersOf(fn).every((each) => each.is('Identifier')) &&
      byResult.get(returnsOf(fn)[0]?.node)
    const name = keyName(item.node)
    if (!read || read.origin.is !== 'parameter' || !name) return site
    absorbed.add(read)
    const what = read.form === 'state' ? { state: read } : { targets: [read] }
    return { ...site, form: 'mapped', call, list: list!, kind, item, name, ...what }
  })
  return changed.filter((site) => !absorbed.has(site))
}

export function rewriteHelpers(rewrite: FileRewrite): void {
  const byCall = new Map<t.Node, Item[]>()
  for (const site of rewrite.sites) {
    if (site.form === 'function') rewriteGivenFunction(rewrite, site)
    if ((site.form === 'function' || site.form === 'mapped') && site.list)
      addTo(byCall, site.call.node, site)
  }
  const isEmptied = (call: t.Node): boolean =>
    !!byCall.has(call) && byCall.get(call)!.length >= itemsOf(byCall.get(call)![0].list!).length
  const names = new Map<string, string>()
  function helperNamed(name: string): string {
    const { draft, file } = rewrite
    const { path } = file.parsed.script
    const imported = draft.imports.ownName('pinia', name, path.node)
    if (imported) return imported
    const own = scopeOf(path).find(name)
    const isFreed =
      importOf(own?.declaration)?.request === 'vuex' &&
      own!.references.every((use) => use.key === 'callee' && isEmptied(use.parent))
    // Vuex's is given another name, under which nothing uses it, and so it goes with the dead code.
    if (isFreed && !names.has(name))
      draft.replace(own!.declaration.node, `${name} as ${draft.name(`${name}OfVuex`)}`)
    names.set(
      name,
      isFreed
        ? draft.imports.add('pinia', name, () => name)
        : draft.imported('pinia', name, draft.has(name) ? name.replace('map', 'mapPinia') : name),
    )
    return names.get(name)!
  }
  for (const items of byCall.values()) replaceCall(rewrite, items, helperNamed)
}

function rewriteGivenFunction(
  rewrite: FileRewrite,
  { fn, count, item, call }: SiteOf<'function'>,
): void {
  const { draft, plan } = rewrite
  const { key, computed } = (item?.node ?? {}) as Partial<t.ObjectProperty>
  rewriteFunction(rewrite, {
    fn,
    method: item && {
      property: item,
      key: computed ? `[${draft.source.slice(key!)}]` : draft.source.slice(key!),
    },
    needsThis: !!item,
    parameters: () =>
      parametersOf(fn)
        .slice(count)
        .map(({ node }) => draft.render(node)),
    resultType: fn.node.returnType ? draft.source.slice(fn.node.returnType) : undefined,
  })
  if (item) return
  // These are what Vuex calls. Vue 2's `watch` would end with a component whose hook is running.
  const watch = plan.analysis.root.isVue2
    ? `new ${draft.imported('vue', 'default', 'Vue')}().$watch`
    : draft.imported('vue', 'watch', draft.has('watch') ? 'vueWatch' : 'watch')
  draft.replace(call.get('callee').node, watch)
}

function movedOf(rewrite: FileRewrite, site: Item, indent: string): Moved {
  const { draft, file, plan } = rewrite
  const { style, source } = draft
  if (site.form === 'function')
    return {
      code: () =>
        reindent(draft.render(site.item!.node), source.indentAt(site.item!.node.start), indent),
    }
  const { name, kind, state, targets = [] } = site
  const [key] = state?.keys ?? []
  const isOnStore = !state || (key !== undefined && state.module.declares(key))
  const module = state?.module ?? targets[0].module
  // Vuex hands on one argument, and Pinia's helper all.
  const fn = kind !== 'getters' && targets[0] && plan.analysis.functionOf(module, targets[0].member)
  const takesMore = fn && parametersOf(fn).some((each, at) => at > 1 || each.is('RestElement'))
  // In a circle of imports, a store's function may not be there yet when a component's options are.
  if (
    targets.length < 2 &&
    !takesMore &&
    rewrite.isReady(module.store!.file) &&
    (isOnStore || key === undefined)
  )
    return { module, name: name!, key: key ?? targets[0]?.member, isWhole: !isOnStore }

  const storeOf = (each: Module): string =>
    `${rewrite.useOf(each)}(${plan.analysis.root.isSingleton ? '' : 'this.$pinia'})`
  const isMethod = kind === 'mutations' || kind === 'actions'
  const calls = targets.map(
    (each) => `${storeOf(each.module)}${style.member(each.member)}${isMethod ? '(payload)' : ''}`,
  )
  const result = state
    ? `${storeOf(module)}${isOnStore ? '' : '.$state'}${key === undefined ? '' : style.member(key)}`
    : calls.length === 1
      ? calls[0]
      : kind === 'actions'
        ? `Promise.all([${calls.join(', ')}])`
        : `void [${calls.join(', ')}]`
  const parameter = !isMethod ? '' : file.isTyped ? 'payload?: any' : 'payload'
  return {
    code: () =>
      `${style.key(name!)}${style.gap}(${parameter}) {\n${indent}${style.unit}return ${result}${style.end}\n${indent}}`,
  }
}

/** A name may be mapped twice, but linters and TypeScript refuse a key that is written twice. */
function withoutClash({ writtenKeys }: FileRewrite, site: Item, moved: Moved): Moved {
  if (!('code' in moved)) return moved
  const { node } =
    site.call.parent.type === 'SpreadElement' ? site.call.parentPath!.parentPath! : site.call
  const keys = getOrInsert(
    writtenKeys,
    node,
    () => new Set(node.type === 'ObjectExpression' ? node.properties.map(keyName) : []),
  )
  const name = site.form === 'mapped' ? site.name : keyName(site.item!.node)
  if (keys.has(name)) return { code: () => `...{ ${moved.code()} }` }
  keys.add(name)
  return moved
}

function replaceCall(
  rewrite: FileRewrite,
  sites: Item[],
  helperNamed: (name: string) => string,
): void {
  const { draft } = rewrite
  const { style, source } = draft
  const [{ call, kind }] = sites
  const list = sites[0].list!
  const items = itemsOf(list)
  const indent = source.indentAt(call.node.start)
  const moved = items.length
    ? sites.map((site) => withoutClash(rewrite, site, movedOf(rewrite, site, indent)))
    : []
  const named = moved.filter((each) => 'module' in each)
  const calls = [...new Set(named.map(({ module }) => module))].map((module) => {
    const own = named.filter((each) => each.module === module)
    const isList = own.every(({ name, key }) => name === key)
    const entries = own.map(({ name, key, isWhole }) =>
      isList
        ? style.quote(key)
        : `${style.key(name)}: ${isWhole ? '(store) => store.$state' : style.quote(key)}`,
    )
    const inner = `\n${indent}${style.unit}`
    const lines = `${inner}${entries.join(`,${inner}`)}${/,\s*.$/.test(source.slice(list.node)) ? ',' : ''}\n${indent}`
    const isTall = source.slice(list.node).includes('\n') && (!isList || entries.length > 1)
    const argument = isList
      ? `[${isTall ? lines : entries.join(', ')}]`
      : isTall
        ? `{${lines}}`
        : style.braces(entries.join(', '))
    return `${helperNamed(kind === 'mutations' || kind === 'actions' ? 'mapActions' : 'mapState')}(${rewrite.useOf(module)}, ${argument})`
  })
  const isSpread = call.parent.type === 'SpreadElement'
  const isEmptied = items.length <= sites.length
  // Comments between the entries would else go with Vuex's call.
  const comments = isEmptied
    ? commentsAround(
        source.text,
        list.node,
        items.map(({ node }) => node),
      )
    : []
  if (!items.length && isSpread)
    return draft.replace(
      spanOfItem(source.text, call.parent),
      comments.map((comment) => `${indent}${comment}\n`).join(''),
    )

  draft.rewrite(isSpread ? call.parent : call.node, () => {
    const removals = isEmptied
      ? []
      : sites.map(({ item }) => ({ ...spanOfItem(source.text, item!.node), text: '' }))
    const kept = isEmptied ? [] : [draft.render(call.node, removals)]
    const written = moved.flatMap((each) => ('code' in each ? each.code() : []))
    const lead = comments.map((comment) => `${comment}\n${indent}`).join('')
    const parts = [...[...kept, ...calls].map((each) => `...${each}`), ...written]
    if (isSpread) return lead + parts.join(`,\n${indent}`)
    if (!written.length && parts.length === 1 && !lead) return parts[0].slice(3)
    const inside = (lead + parts.join(`,\n${indent}`)).trimEnd()
    const object = inside
      ? `{\n${indent}${style.unit}${reindent(inside, indent, indent + style.unit)}\n${indent}}`
      : '{}'
    return call.key === 'body' || call.key === 'expression' ? `(${object})` : object
  })
}
