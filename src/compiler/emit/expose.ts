import { exportedName } from '../../syntax/babel'
import { defaultExportOf, Properties } from '../../syntax/options'
import { findAttribute, isFunctional } from '../../syntax/file'
import { allTargetsOf } from '../model'
import type { Analysis } from '../analyze/types'
import { quote } from '../literals'
import { object } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { addMembers, asProperties, noMembers, storeMakingHook } from './members'
import type { Members } from './members'
import { removeListed } from './options'
import type { Output } from './output'

/**
 * Gives the template the sites and the members that feed its props. Returns a statement for the
 * end of the module, if one is needed.
 */
export function exposeToTemplate(
  output: Output,
  gained: Members[],
  { templateSites, declared }: Analysis,
): Code | undefined {
  const { file, names, sites, setupBlock } = output
  const bindings = templateSites.flatMap(({ binders }) => binders.bindings)
  if (output.isSetup) {
    // Each store is made here, as one that a render makes has no component for its own hooks.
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

  for (const statement of file.script.module?.body ?? []) {
    if (statement.type === 'ExportNamedDeclaration') {
      const specifier = statement.specifiers.find((entry) => exportedName(entry) === 'default')
      if (specifier?.type !== 'ExportSpecifier') continue
      if (statement.specifiers.length > 1) removeListed(output, specifier)
      else editor.removeWithSpace(statement)
      const { name } = specifier.local
      return statement.source
        ? importing(name, file.source.slice(statement.source))
        : exporting(name)
    }
  }

  const exported = defaultExportOf(file.script.path)
  if (!exported) return ['export default ', members]
  const options = Properties.of(exported)?.path
  // An object in a constant may be another component's too, unless it has been read as a child.
  const isInPlace =
    options && (isChild || options.node === exported.node || options.isInside(exported))
  if (isInPlace && options.is('ObjectExpression'))
    addMembers(output.additionsTo(options.node), added)
  else if (exported.key === 'id') {
    const statement = exported.parentPath!.parent
    const keywords = /\bexport\s+default\s+/.exec(file.source.slice(statement))!
    const start = statement.start + keywords.index
    editor.replace({ start, end: start + keywords[0].length }, '')
    return exporting(file.source.slice(exported.node))
  } else editor.wrap(exported.node, `${names.helper('withMembers')}(`, [', ', members, ')'])
  return undefined
}
