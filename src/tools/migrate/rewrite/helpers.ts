// Rewrites calls of Vuex's map helpers, and the functions passed to them or to `store.watch`.
import { groupBy } from '../../../collections'
import type * as t from '../../../syntax/ast'
import { importOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { scopeOf } from '../../../syntax/scope'
import { commentsAround, reindent, spanOfItem } from '../../changes/style'
import { realParametersOf } from '../analyze/handlers'
import { helperItemsOf } from '../analyze/helper-sites'
import type { VuexModuleNode } from '../analyze/modules'
import type { SiteOf } from '../analyze/site'
import { isDeclared } from '../plan/file'
import type { HelperEntry } from '../plan/types'
import type { FileRewrite } from './file'
import { rewriteFunction } from './functions'
import { prologueOf } from './uses'

export function rewriteHelpers(rewrite: FileRewrite): void {
  const { sites, helpers } = rewrite.own
  for (const site of sites) if (site.form === 'function') rewriteGivenFunction(rewrite, site)
  function isEmptied(call: t.Node): boolean {
    const entries = helpers.get(call)
    return !!entries && entries.length >= helperItemsOf(entries[0].site.list!).length
  }
  const names = new Map<string, string>()
  /** Imports one of Pinia's helpers, as `mapPiniaState` or the like if its own name is in use. */
  function helperNamed(name: string): string {
    const { draft, file } = rewrite
    const { path } = file.parsed.script
    const imported = draft.imports.ownName('pinia', name, path.node)
    if (imported) return imported
    const own = scopeOf(path).find(name)
    const isFreed =
      importOf(own?.declaration)?.request === 'vuex' &&
      own!.references.every((use) => use.key === 'callee' && isEmptied(use.parent))
    // Renaming Vuex's import frees the name. That import is then unused, and is removed as dead
    // code.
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
  // `store.watch` calls these same functions. On Vue 2 the exported `watch` won't do, because a
  // watcher created in a component's hook would stop with that component.
  const watch = plan.analysis.root.isVue2
    ? `new ${draft.imported('vue', 'default', 'Vue')}().$watch`
    : draft.imported('vue', 'watch', draft.has('watch') ? 'vueWatch' : 'watch')
  draft.replace(call.get('callee').node, watch)
}

/** Returns a computed property or a method for an entry that Pinia's helper can't map. */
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

/** Replaces a call of Vuex's helper with Pinia's helpers, plain members, and what is left of it. */
function replaceCall(
  rewrite: FileRewrite,
  moved: HelperEntry[],
  helperNamed: (name: string) => string,
): void {
  const { draft } = rewrite
  const { source } = draft
  const sites = moved.map(({ site }) => site)
  const [{ call }] = sites
  const list = sites[0].list!
  const items = helperItemsOf(list).map(({ node }) => node)
  const indent = source.indentAt(call.node.start)
  const calls = piniaHelperCalls(rewrite, moved, helperNamed, indent)
  const isSpread = call.parent.type === 'SpreadElement'
  const isEmptied = items.length <= sites.length
  // The comments between the entries would otherwise be lost with Vuex's call.
  const comments = isEmptied ? commentsAround(source.text, list.node, items) : []
  if (!items.length && isSpread)
    return draft.replace(
      spanOfItem(source.text, call.parent),
      comments.map((comment) => `${indent}${comment}\n`).join(''),
    )

  draft.rewrite(isSpread ? call.parent : call.node, () => {
    const removals = isEmptied
      ? []
      : sites.map(({ item }) => ({ ...spanOfItem(source.text, item!.node), text: '' }))
    const allCalls = isEmptied ? calls : [draft.render(call.node, removals), ...calls]
    const members = moved
      .filter(({ becomes }) => becomes !== 'mapped')
      .map(({ site, becomes }) => {
        const member = writtenOutMemberFor(rewrite, site, indent)
        return becomes === 'member' ? member : `...{ ${member} }`
      })
    const lead = comments.map((comment) => `${comment}\n${indent}`).join('')
    const entries =
      lead + [...allCalls.map((each) => `...${each}`), ...members].join(`,\n${indent}`)
    if (isSpread) return entries
    if (allCalls.length === 1 && !members.length && !lead) return allCalls[0]
    return objectInPlaceOf(rewrite, call, entries.trimEnd(), indent)
  })
}

/** Wraps `entries` in an object literal, with parentheses where a brace would start a block. */
function objectInPlaceOf(
  { draft }: FileRewrite,
  call: Path,
  entries: string,
  indent: string,
): string {
  const inner = indent + draft.style.unit
  const object = entries ? `{\n${inner}${reindent(entries, indent, inner)}\n${indent}}` : '{}'
  return call.key === 'body' || call.key === 'expression' ? `(${object})` : object
}

/**
 * An entry for Pinia's helper, which maps the store's member `key`, or its whole state, to `name`.
 */
interface MappedName {
  module: VuexModuleNode
  name: string
  key: string | undefined
}

/** Returns one call such as `mapState(useCartStore, ['total'])` for each store that is mapped. */
function piniaHelperCalls(
  rewrite: FileRewrite,
  moved: HelperEntry[],
  helperNamed: (name: string) => string,
  indent: string,
): string[] {
  const { kind, list } = moved[0].site
  const helper = kind === 'mutations' || kind === 'actions' ? 'mapActions' : 'mapState'
  const names = moved.flatMap(({ site, becomes }): MappedName[] => {
    if (becomes !== 'mapped' || site.form !== 'mapped' || !site.item) return []
    const { name = '', state, targets: [target] = [] } = site
    return state
      ? [{ module: state.module, name, key: state.keys?.[0] }]
      : [{ module: target.module, name, key: target.member }]
  })
  return Array.from(
    groupBy(names, ({ module }) => module),
    ([module, own]) =>
      `${helperNamed(helper)}(${rewrite.useOf(module)}, ${helperArgumentFor(rewrite, own, list!, indent)})`,
  )
}

/**
 * Returns an array, or an object if any name differs from its key, laid out like the old `list`.
 */
function helperArgumentFor(
  { draft: { style, source } }: FileRewrite,
  names: MappedName[],
  list: Path,
  indent: string,
): string {
  const isArray = names.every(({ name, key }) => name === key)
  const entries = names.map(({ name, key }) => {
    const value = key === undefined ? '(store) => store.$state' : style.quote(key)
    return isArray ? value : `${style.key(name)}: ${value}`
  })
  const old = source.slice(list.node)
  const isMultiline = old.includes('\n') && (!isArray || entries.length > 1)
  if (!isMultiline) return isArray ? `[${entries.join(', ')}]` : style.braces(entries.join(', '))
  const inner = `\n${indent}${style.unit}`
  const trailingComma = /,\s*.$/.test(old) ? ',' : ''
  const lines = `${inner}${entries.join(`,${inner}`)}${trailingComma}\n${indent}`
  return isArray ? `[${lines}]` : `{${lines}}`
}
