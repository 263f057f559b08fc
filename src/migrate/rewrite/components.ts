// Gives components their stores as members, and takes out the members that held the Vuex store.
import { addOptions, extendOption } from '../../syntax/add-members'
import type * as t from '../../syntax/ast'
import { findProperty } from '../../syntax/babel'
import { body, object } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import type { Module } from '../analyze/modules'
import type { FileRewrite } from './file'
import type { StoreReach } from './reach'
import { spanOfItem } from './style'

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
      const getters = [...modules].map((module) => [
        `\n${indent}get `,
        methodFor(rewrite, reach, module),
        '\n',
      ])
      draft.insert(owner.node.start + 1, getters, indent)
    } else if (owner.is('ObjectExpression'))
      addComputed(rewrite, owner.node, entriesFor(rewrite, reach, [...modules]))
    else if (!file.parsed.blocks!.script) {
      const options = object([computedOption(entriesFor(rewrite, reach, [...modules]))], true)
      draft.newScript = draft.print(['export default ', options, style.end])
    }
  }
}

function methodFor(rewrite: FileRewrite, reach: StoreReach, module: Module): Code {
  const { end, gap } = rewrite.draft.style
  const pinia = rewrite.plan.analysis.root.isSingleton ? '' : 'this.$pinia'
  return [
    `${reach.nameOf(module)}${gap}() `,
    body(`return ${rewrite.useOf(module)}(${pinia})${end}`),
  ]
}

/** `mapStores` names a member by the store's id, and needs its function as the file loads. */
function entriesFor(rewrite: FileRewrite, reach: StoreReach, modules: Module[]): Code[] {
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

function addComputed({ draft }: FileRewrite, options: t.ObjectExpression, entries: Code[]): void {
  const own = findProperty(options, 'computed')
  // First, as the rewrites of the entries that are there may remove the last of them.
  if (own?.type === 'ObjectProperty') extendOption(draft, own, entries, 'first')
  else addOptions(draft, options, [{ name: 'computed', code: computedOption(entries) }])
}

const computedOption = (entries: Code[]): Code => ['computed: ', object(entries, true)]
