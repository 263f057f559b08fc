// Gives components their stores as members, and takes out the members that held the Vuex store.
import type * as t from '../../syntax/ast'
import type { Path } from '../../syntax/path'
import { propertyOf, valueOf } from '../../syntax/values'
import type { Module } from '../analyze/modules'
import type { FileRewrite } from './file'
import type { StoreReach } from './reach'
import { objectOf } from './stores'
import { reindent, spanOfItem } from './style'

export function rewriteMembers(rewrite: FileRewrite, reach: StoreReach): void {
  const { draft, file } = rewrite
  const { source, style } = draft
  for (const site of rewrite.sites.filter((each) => each.form === 'member')) {
    const { node, parent } = site.property
    const isOnly =
      (parent as t.ObjectExpression).properties.length === 1 && !site.property.isFunction()
    draft.replace(
      isOnly ? { start: parent.start + 1, end: parent.end - 1 } : spanOfItem(source.text, node),
      '',
    )
  }

  for (const { owner, modules } of rewrite.members.values()) {
    if (owner.is('BlockStatement')) {
      const lines = [...modules].map(
        (module) => `const ${reach.nameOf(module)} = ${rewrite.useOf(module)}()${style.end}\n`,
      )
      draft.insert(owner.node.end, `\n${lines.join('')}`)
    } else if (owner.is('ClassBody')) {
      const indent = source.indentAt(owner.node.start) + style.unit
      const getters = [...modules].map(
        (module) => `\n${indent}get ${reindent(methodFor(rewrite, reach, module), '', indent)}\n`,
      )
      draft.insert(owner.node.start + 1, getters.join(''))
    } else if (owner.is('ObjectExpression'))
      addComputed(rewrite, owner, entriesFor(rewrite, reach, [...modules]))
    else if (!file.parsed.blocks!.script)
      draft.newScript = `export default ${objectOf(draft, [`computed: ${objectOf(draft, entriesFor(rewrite, reach, [...modules]))}`])}${style.end}`
  }
}

function methodFor(rewrite: FileRewrite, reach: StoreReach, module: Module): string {
  const { unit, end, gap } = rewrite.draft.style
  const pinia = rewrite.plan.analysis.root.isSingleton ? '' : 'this.$pinia'
  return `${reach.nameOf(module)}${gap}() {\n${unit}return ${rewrite.useOf(module)}(${pinia})${end}\n}`
}

/** `mapStores` names a member by the store's id, and needs its function as the file loads. */
function entriesFor(rewrite: FileRewrite, reach: StoreReach, modules: Module[]): string[] {
  const suffix = rewrite.file.references.context.storeSuffix()
  const mapped = modules.filter(
    (each) => reach.nameOf(each) === each.store!.id + suffix && rewrite.isReady(each.store!.file),
  )
  const spread = (): string =>
    `...${rewrite.draft.imported('pinia', 'mapStores')}(${mapped.map((each) => rewrite.useOf(each)).join(', ')})`
  return [
    ...(mapped.length ? [spread()] : []),
    ...modules
      .filter((each) => !mapped.includes(each))
      .map((each) => methodFor(rewrite, reach, each)),
  ]
}

function addComputed(
  { draft }: FileRewrite,
  options: Path<t.ObjectExpression>,
  entries: string[],
): void {
  const { source, style } = draft
  const option = propertyOf(options, 'computed')
  const indent = option
    ? source.indentAt(option.node.start)
    : source.indentAt(options.node.start) + style.unit
  const table = option && valueOf(option)
  if (table?.is('ObjectExpression')) {
    const inner = `\n${indent}${style.unit}`
    const lines = entries.map((entry) => inner + reindent(entry, '', indent + style.unit))
    return draft.insert(
      table.node.start + 1,
      lines.join(',') + (table.node.properties.length ? ',' : `${style.lastComma}\n${indent}`),
    )
  }
  const computed = (...others: string[]): string =>
    `computed: ${objectOf(draft, [...entries, ...others], indent)}`
  if (option)
    return draft.rewrite(option.node, () =>
      computed(`...${reindent(draft.render(table!.node), indent, '')}`),
    )

  // Vue's style guide puts it before these.
  const properties = options.list('properties')
  const next = properties.find(({ node }) =>
    /^(async )?(watch|methods|before(?!Route)|created|mounted|updated|activated|destroyed|unmounted|render)/.test(
      source.slice(node),
    ),
  )
  const last = properties.at(-1)
  if (next) draft.insert(next.node.start, `${computed()},\n${indent}`)
  else if (last) draft.insert(last.node.end, `,\n${indent}${computed()}`)
  else draft.insert(options.node.start + 1, `\n${indent}${computed()}${style.lastComma}\n`)
}
