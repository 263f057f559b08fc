// Adds Pinia stores to components as members, and removes the members that held the Vuex store.
import { addOptions, extendOption } from '../../../syntax/add-members'
import type * as t from '../../../syntax/ast'
import { calleeName, findProperty } from '../../../syntax/babel'
import { body, object } from '../../../syntax/code'
import type { Code } from '../../../syntax/code'
import { spanOfItem } from '../../changes/style'
import type { VuexModuleNode } from '../analyze/modules'
import type { FileRewrite } from './file'

export function rewriteMembers(rewrite: FileRewrite): void {
  const { draft, file } = rewrite
  const { source, style } = draft
  for (const site of rewrite.own.sites.filter((each) => each.form === 'member')) {
    const { node, parent } = site.property
    const isOnly =
      (parent as t.ObjectExpression).properties.length === 1 && !site.property.isFunction()
    draft.replace(
      isOnly ? { start: parent.start + 1, end: parent.end - 1 } : spanOfItem(source.text, node),
      '',
    )
  }

  for (const { owner, modules } of rewrite.own.members.values()) {
    if (owner.is('BlockStatement')) {
      const lines = [...modules].map(
        (module) => `const ${rewrite.nameOf(module)} = ${rewrite.useOf(module)}()${style.end}\n`,
      )
      draft.insert(owner.node.end, `\n${lines.join('')}`)
    } else if (owner.is('ClassBody')) {
      const indent = source.indentAt(owner.node.start) + style.unit
      const getters = [...modules].map((module) => [
        `\n${indent}get `,
        storeMethodFor(rewrite, module),
        '\n',
      ])
      draft.insert(owner.node.start + 1, getters, indent)
    } else if (owner.is('ObjectExpression')) addComputed(rewrite, owner.node, [...modules])
    else if (!file.parsed.blocks!.script) {
      const options = object([computedOption(entriesFor(rewrite, [...modules]))], true)
      draft.newScript = draft.print(['export default ', options, style.end])
    }
  }
}

function storeMethodFor(rewrite: FileRewrite, module: VuexModuleNode): Code {
  const { end, gap } = rewrite.draft.style
  const pinia = rewrite.plan.analysis.root.piniaOfComponent
  return [
    `${rewrite.nameOf(module)}${gap}() `,
    body(`return ${rewrite.useOf(module)}(${pinia})${end}`),
  ]
}

/**
 * Returns the `computed` entries for the stores, or adds them to `own`, an existing `mapStores`
 * call. A store gets a method instead if `mapStores` would give it another name, or if its function
 * isn't ready at load time.
 */
function entriesFor(
  rewrite: FileRewrite,
  modules: VuexModuleNode[],
  own?: t.CallExpression,
): Code[] {
  const { draft, file, plan } = rewrite
  const suffix = file.references.context.storeSuffix()
  const canMap = (module: VuexModuleNode): boolean =>
    plan.analysis.root.canUseHelpers &&
    rewrite.nameOf(module) === module.store!.id + suffix &&
    !!plan.imports.get(file.path)?.get(module.store!.file)?.isReady
  const methods = modules
    .filter((each) => !canMap(each))
    .map((each) => storeMethodFor(rewrite, each))
  const mapped = modules
    .filter(canMap)
    .map((each) => rewrite.useOf(each))
    .join(', ')
  if (!mapped) return methods
  if (!own) return [`...${draft.imported('pinia', 'mapStores')}(${mapped})`, ...methods]
  draft.insert(own.arguments.at(-1)!.end, `, ${mapped}`)
  return methods
}

function addComputed(
  rewrite: FileRewrite,
  options: t.ObjectExpression,
  modules: VuexModuleNode[],
): void {
  const { draft, file } = rewrite
  const own = findProperty(options, 'computed')
  const table =
    own?.type === 'ObjectProperty' && own.value.type === 'ObjectExpression'
      ? own.value.properties
      : []
  const mapStores = draft.imports.ownName('pinia', 'mapStores', file.parsed.script.path.node)
  const call = table
    .flatMap((each) =>
      each.type === 'SpreadElement' && each.argument.type === 'CallExpression' ? each.argument : [],
    )
    .find((each) => !!mapStores && calleeName(each) === mapStores && each.arguments.length)
  const entries = entriesFor(rewrite, modules, call)
  if (!entries.length) return
  // The new entries go first, because another edit may remove the last existing entry.
  if (own?.type === 'ObjectProperty') extendOption(draft, own, entries, 'first')
  else addOptions(draft, options, [{ name: 'computed', code: computedOption(entries) }])
}

const computedOption = (entries: Code[]): Code => ['computed: ', object(entries, true)]
