import { exportedName } from '../../syntax/babel'
import { defaultExportOf, Properties } from '../../syntax/options'
import { findAttribute, isFunctional } from '../../syntax/file'
import type { TemplateSite } from '../analyze/types'
import { quote } from '../literals'
import { object } from '../../syntax/code'
import type { Code } from '../../syntax/code'
import { addMembers, asProperties, storeFunctionsOf, storeMakingHook } from './members'
import type { Members } from './members'
import { removeListed } from './options'
import type { Output } from './output'
import type { Feeders } from './props'

/**
 * Gives the template the sites and the members that feed its props. Returns a statement for the
 * end of the module, if one is needed.
 */
export function exposeToTemplate(
  output: Output,
  feeders: Feeders,
  tags: TemplateSite[],
): Code | undefined {
  const { file, names, sites, setupEnding } = output
  const { members } = feeders
  const bindings = tags.flatMap(({ binders }) => binders.bindings)
  if (!file.script.setupRange) {
    members.hook = isFunctional(file) ? undefined : storeMakingHook(names, bindings)
    members.methods.push(...sites)
    return asProperties(members).length ? addToDefaultExport(output, members) : undefined
  }
  // Beside `<script setup>`, the template sees the module's constants as they are.
  if (feeders.names.length) {
    const call = [`${names.helper('useMapped')}(`, object(asProperties(members), true), ')']
    setupEnding.unshift(['const ', object(feeders.names), ' = ', call])
  }
  const constants = Array.from(feeders.constants, ([value, name]) => `const ${name} = ${value}`)
  // Each store is made here, as one that a render makes has no component for its own hooks.
  const others = storeFunctionsOf(names, bindings)
    .map((use) => `${use}()`)
    .filter((made) => !feeders.constants.has(made))
  if (constants.length || others.length) setupEnding.unshift([...constants, ...others].join('\n'))
  return undefined
}

/** Adds members to an Options API component, however its default export is written. */
function addToDefaultExport(output: Output, added: Members): Code | undefined {
  const { editor, names, file } = output
  const members = object(asProperties(added), true)
  const exporting = (component: string): Code => [
    `export default ${names.helper('withMembers')}(${component}, `,
    members,
    ')',
  ]
  const importing = (imported: string, from: string): Code => {
    const component = names.numbered('component')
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
  // An object in a constant may be another component's too.
  const isInPlace = options && (options.node === exported.node || options.isInside(exported))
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
