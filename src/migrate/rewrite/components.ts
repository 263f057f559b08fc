// Writes the variables and the members through which code reaches its stores.
import type * as t from '../../syntax/ast'
import { defaultMembersOf } from '../../check/follow/components'
import { keyName } from '../../syntax/babel'
import { propertyOf, valueOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import { isImport } from '../../syntax/script'
import type { AppFile, Placed } from '../app'
import type { Plan } from '../plan'
import { reindent, spanOfItem } from '../style'

export function addDeclarations(plan: Plan): void {
  for (const { file, path, lines } of plan.statementsAfter.values()) {
    const draft = plan.draftOf(file)
    const { end } = draft.style
    const { text } = file.source
    const pattern = path.list('declarations')[0].get('id')
    const properties = pattern.is('ObjectPattern') ? pattern.node.properties : []
    const gone = properties.filter((property) => plan.takenOut.has(property))
    const isLastOnLine = /^[ \t]*(\/\/.*)?(\r?\n|$)/.test(text.slice(path.node.end))
    const separator = isLastOnLine ? `${end}\n${file.source.indentAt(path.node.start)}` : '; '
    draft.rewrite(path.node, () => {
      const own =
        gone.length && gone.length === properties.length
          ? []
          : [
              draft
                .render(
                  path.node,
                  gone.map((each) => ({ ...spanOfItem(text, each), text: '' })),
                )
                .replace(/;$/, ''),
            ]
      return [...own, ...lines].join(separator) + (text[path.node.end - 1] === ';' ? ';' : '')
    })
  }
  for (const { owner, stores } of plan.members.values()) {
    if ('references' in owner) addToFile(plan, owner, stores)
    else addToComponent(plan, owner, stores)
  }
}

/** Takes out a member that only held the Vuex store, as `setup` may return it. */
export function dropStoreMembers(plan: Plan, file: AppFile): void {
  const { references, parsed, source } = file
  if (!parsed.blocks || plan.keepsVuex) return
  for (const [name, { definition, resolve }] of defaultMembersOf(references)) {
    const property = definition.is('ObjectMethod') ? definition : definition.parentPath!
    const table = property.parent
    if (
      resolve()?.is !== 'store' ||
      table.type !== 'ObjectExpression' ||
      keyName(property.node) !== name
    )
      continue
    const draft = plan.draftOf(file)
    let isRead = false
    for (const program of references.programs) {
      const isMarkup = references.embeddings.has(program.node)
      program.walk((path) => {
        const isIt =
          path.is('Identifier') && path.node.name === name && (isMarkup || path.key === 'property')
        isRead ||= isIt && !draft.covers(references.spanOf(path))
      })
    }
    if (isRead) continue
    const isOnly = table.properties.length === 1
    const inside = { start: table.start + 1, end: table.end - 1 }
    // Others may still add to `computed`.
    draft.replace(
      isOnly && !definition.isFunction() ? inside : spanOfItem(source.text, property.node),
      '',
    )
  }
}

function methodsFor(
  plan: Plan,
  file: AppFile,
  stores: Map<string, string>,
  indent: string,
  lead: string = '',
): string[] {
  const { unit, end, gap } = plan.draftOf(file).style
  const pinia = plan.model.root.isSingleton ? '' : 'this.$pinia'
  return Array.from(
    stores,
    ([name, use]) =>
      `${indent}${lead}${name}${gap}() {\n${indent}${unit}return ${use}(${pinia})${end}\n${indent}}`,
  )
}

/** A `<script setup>`, or a component that has no script yet. */
function addToFile(plan: Plan, file: AppFile, stores: Map<string, string>): void {
  const draft = plan.draftOf(file)
  const { unit, end } = draft.style
  const { setup, setupRange } = file.parsed.script
  if (!setup) {
    const computed = methodsFor(plan, file, stores, unit + unit).join(',\n')
    draft.newScript = `export default {\n${unit}computed: {\n${computed}\n${unit}}\n}${end}`
    return
  }
  const first = setup.body.find((each) => !isImport(each))
  const lines = Array.from(
    stores,
    ([name, use]) =>
      `${file.source.indentAt(first?.start ?? setupRange!.end)}const ${name} = ${use}()${end}\n`,
  ).join('')
  draft.insert(
    setupRange!.end,
    file.source.text[setupRange!.end - 1] === '\n' ? lines : `\n${lines}`,
  )
}

function addToComponent(plan: Plan, { file, path }: Placed, stores: Map<string, string>): void {
  const draft = plan.draftOf(file)
  const { unit } = draft.style
  const indentOf = ({ node }: Path): string => file.source.indentAt(node.start)
  if (path.is('ClassBody')) {
    const getters = methodsFor(plan, file, stores, indentOf(path) + unit, 'get ')
    return draft.insert(path.node.start + 1, `\n${getters.join('\n\n')}\n`)
  }
  const option = propertyOf(path as Path<t.ObjectExpression>, 'computed')
  const indent = option ? indentOf(option) : indentOf(path) + unit
  const methods = `\n${methodsFor(plan, file, stores, indent + unit).join(',\n')}`
  const table = option && valueOf(option)
  if (table?.is('ObjectExpression'))
    return draft.insert(
      table.node.start + 1,
      methods + (table.node.properties.length ? ',' : `\n${indent}`),
    )
  if (option)
    return draft.rewrite(
      option.node,
      () =>
        `computed: {${methods},\n${indent}${unit}...${reindent(draft.render(table!.node), indent, indent + unit)}\n${indent}}`,
    )

  // Vue's style guide puts it before these.
  const properties = path.list('properties')
  const next = properties.find(({ node }) =>
    /^(async )?(watch|methods|before|created|mounted)/.test(file.source.slice(node)),
  )
  const computed = `computed: {${methods}\n${indent}}`
  const last = properties.at(-1)
  if (next) draft.insert(next.node.start, `${computed},\n${indent}`)
  else if (last) draft.insert(last.node.end, `,\n${indent}${computed}`)
  else draft.insert(path.node.start + 1, `\n${indent}${computed}\n`)
}
