// Rewrites the calls of Vuex's map helpers, and the functions that are given to them or to `store.watch`.
import type * as t from '../../../syntax/ast'
import { importOf } from '../../../syntax/imports'
import { scopeOf } from '../../../syntax/scope'
import { realParametersOf } from '../analyze/handlers'
import { helperItemsOf } from '../analyze/helper-sites'
import type { VuexModuleNode } from '../analyze/modules'
import type { SiteOf } from '../analyze/site'
import { isDeclared } from '../plan/file'
import type { HelperEntry } from '../plan/types'
import type { FileRewrite } from './file'
import { rewriteFunction } from './functions'
import { commentsAround, reindent, spanOfItem } from '../../changes/style'
import { prologueOf } from './uses'

export function rewriteHelpers(rewrite: FileRewrite): void {
  const { sites, helpers } = rewrite.own
  for (const site of sites) if (site.form === 'function') rewriteGivenFunction(rewrite, site)
  function isEmptied(call: t.Node): boolean {
    const entries = helpers.get(call)
    return !!entries && entries.length >= helperItemsOf(entries[0].site.list!).length
  }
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
  for (const items of helpers.values()) replaceCall(rewrite, items, helperNamed)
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
    prologue: prologueOf(rewrite, fn),
    parameters: () =>
      realParametersOf(fn)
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

/** The member that stands for an entry which doesn't go into Pinia's helper. */
function writtenOutMemberFor(
  rewrite: FileRewrite,
  site: HelperEntry['site'],
  indent: string,
): string {
  const { draft, file, plan } = rewrite
  const { style, source } = draft
  if (site.form === 'function')
    return reindent(draft.render(site.item!.node), source.indentAt(site.item!.node.start), indent)
  const { name, kind, state, targets = [] } = site
  const storeOf = (module: VuexModuleNode): string =>
    `${rewrite.useOf(module)}(${plan.analysis.root.piniaOfComponent})`
  const isMethod = kind === 'mutations' || kind === 'actions'
  const values = state
    ? [
        storeOf(state.module) +
          (isDeclared(state) ? '' : '.$state') +
          (state.keys ?? []).map(style.member).join(''),
      ]
    : targets.map(
        ({ module, member }) =>
          storeOf(module) + style.member(member) + (isMethod ? '(payload)' : ''),
      )
  const result = values.length > 1 ? `Promise.all([${values.join(', ')}])` : values[0]
  const lines = (kind === 'mutations' ? values : [`return ${result}`]).map(
    (line) => `\n${indent}${style.unit}${line}${style.end}`,
  )
  const payload = file.isTyped ? 'payload?: any' : 'payload'
  return `${style.key(name!)}${style.gap}(${isMethod ? payload : ''}) {${lines.join('')}\n${indent}}`
}

function replaceCall(
  rewrite: FileRewrite,
  moved: HelperEntry[],
  helperNamed: (name: string) => string,
): void {
  const { draft } = rewrite
  const { style, source } = draft
  const sites = moved.map(({ site }) => site)
  const [{ call, kind }] = sites
  const list = sites[0].list!
  const items = helperItemsOf(list)
  const indent = source.indentAt(call.node.start)
  const named = moved.flatMap(({ site, becomes }) => {
    if (becomes !== 'mapped' || site.form !== 'mapped' || !site.item) return []
    const { name = '', state, targets: [target] = [] } = site
    return {
      module: state?.module ?? target.module,
      name,
      key: state ? state.keys?.[0] : target.member,
    }
  })
  const calls = [...new Set(named.map(({ module }) => module))].map((module) => {
    const own = named.filter((each) => each.module === module)
    const isList = own.every(({ name, key }) => name === key)
    const entries = own.map(({ name, key }) => {
      const value = key === undefined ? '(store) => store.$state' : style.quote(key)
      return isList ? value : `${style.key(name)}: ${value}`
    })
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
    const written = moved.flatMap(({ site, becomes }) => {
      if (becomes === 'mapped') return []
      const member = writtenOutMemberFor(rewrite, site, indent)
      return becomes === 'member' ? member : `...{ ${member} }`
    })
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
