// Makes the generated members available to a component's template.
import { exportedName } from '../../syntax/babel'
import { object } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { findAttribute, isFunctional } from '../../syntax/file'
import { defaultExportOf, Properties } from '../../syntax/options'
import type { Analysis } from '../analyze/types'
import { quote } from '../literals'
import { allTargetsOf } from '../model'
import { addMembers, asProperties, noMembers, storeMakingHook } from './members'
import type { Members } from './members'
import { removeListed } from './options'
import type { Output } from './output'

/**
 * Adds the use sites, and the members that supply the props' values, to the component. Returns a
 * statement for the end of the module, if one is needed.
 */
export function exposeToTemplate(
  output: Output,
  gained: Members[],
  { templateSites, declared }: Analysis,
): Code | undefined {
  const { file, names, sites, setupBlock } = output
  const bindings = templateSites.flatMap(({ binders }) => binders.bindings)
  if (output.isSetup) {
    // Create each Pinia store during setup. One that is first used in a render would have no
    // current component for its own lifecycle hooks.
    for (const { pinia } of allTargetsOf(bindings))
      pinia?.stores.forEach((store) => setupBlock.piniaStore(store))
    return undefined
  }
  const members = noMembers()
  for (const each of gained) addMembers(members, each)
  members.hook = isFunctional(file) ? undefined : storeMakingHook(names, bindings)
  members.methods.push(...sites)
  if (!asProperties(members).length) return undefined
  return addToDefaultExport(output, members, declared.length > 0)
}

/** Adds members to an Options API component, however its default export is written. */
function addToDefaultExport(output: Output, added: Members, isChild: boolean): Code | undefined {
  const { editor, names, file } = output
  const members = object(asProperties(added), true)
  const exporting = (component: string): Code => [
    `export default ${names.helper('withMembers')}(${component}, `,
    members,
    ')',
  ]
  const importing = (imported: string, from: string): Code => {
    const component = names.marked('component', 'default export')
    const specifier = imported === 'default' ? component : `{ ${imported} as ${component} }`
    return [`import ${specifier} from ${from}\n`, exporting(component)]
  }

  const src = file.blocks!.script && findAttribute(file.blocks!.script, 'src')
  if (src) {
    const from = quote(src.value?.content ?? '')
    return [`export * from ${from}\n`, importing('default', from)]
  }

  const specifier = removeDefaultSpecifier(output)
  if (specifier)
    return specifier.from ? importing(specifier.name, specifier.from) : exporting(specifier.name)

  const exported = defaultExportOf(file.script.path)
  if (!exported) return ['export default ', members]
  const options = Properties.of(exported)?.path
  // An object in a constant may be shared with another component, so it isn't edited. The exception
  // is a child with declared props, whose options have been analyzed.
  const isInPlace =
    options && (isChild || options.node === exported.node || options.isInside(exported))
  if (isInPlace && options.is('ObjectExpression'))
    addMembers(output.additionsTo(options.node), added)
  else if (exported.key === 'id') {
    // `export default class Name {}` becomes a declaration, and a new export follows it.
    const statement = exported.parentPath!.parent
    const keywords = /\bexport\s+default\s+/.exec(file.source.slice(statement))!
    const start = statement.start + keywords.index
    editor.replace({ start, end: start + keywords[0].length }, '')
    return exporting(file.source.slice(exported.node))
  } else editor.wrap(exported.node, `${names.helper('withMembers')}(`, [', ', members, ')'])
  return undefined
}

/**
 * Removes an `export { name as default }`. Returns that name, and the quoted module specifier if
 * the statement has one.
 */
function removeDefaultSpecifier(output: Output): { name: string; from?: string } | undefined {
  const { editor, file } = output
  for (const statement of file.script.module?.body ?? []) {
    if (statement.type !== 'ExportNamedDeclaration') continue
    const specifier = statement.specifiers.find((entry) => exportedName(entry) === 'default')
    if (specifier?.type !== 'ExportSpecifier') continue
    if (statement.specifiers.length > 1) removeListed(output, specifier)
    else editor.removeWithSpace(statement)
    const from = statement.source ? file.source.slice(statement.source) : undefined
    return { name: specifier.local.name, from }
  }
  return undefined
}
