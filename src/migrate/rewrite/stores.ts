// Turns a module's options into a call of `defineStore`, and takes the module out of Vuex.
import type * as t from '../../syntax/ast'
import type { Span } from '../../diagnostics/source'
import { isTypeWrapper, keyName, unwrap } from '../../syntax/babel'
import { propertyOf, valueOf } from '../../syntax/values'
import type { Edit } from '../../syntax/editor'
import type { Path } from '../../syntax/path'
import type { App, Placed } from '../app'
import { optionsOf, PARTS } from '../definition'
import type { Definition, Part } from '../definition'
import type { Draft } from '../draft'
import type { Module } from '../modules'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'
import { commentAbove, reindent, spanOfItem, spanOfLines } from '../style'
import { readsOf, readsOfValue, valueAt } from '../values'
import { dropVuexTypes } from './types'
import { adapterNamed } from '../../shape/adapters'

export const statementOf = (path: Path): Path =>
  path.findParent((each) => each.parentPath?.is('Program') === true)!

/** The property of its parent's `modules` that is this module. */
export function registrationOf(app: App, module: Module): Placed | undefined {
  const parent = module.parent && optionsOf(app, module.parent)
  const property = parent && propertyOf(parent.path, 'modules')
  const table = property && valueAt(app, { file: parent.file, path: valueOf(property) })
  const entry = table?.path.is('ObjectExpression')
    ? propertyOf(table.path, module.shape.path.at(-1)!)
    : undefined
  return entry && { file: table!.file, path: entry }
}

/** Whether Vuex goes on holding the module, empty, for its modules' sake or its parent's. */
export const leavesShell = (plan: Plan, module: Module): boolean =>
  !plan.model.root.isMadeByFramework &&
  plan.keepsVuex &&
  (!module.parent ||
    plan.model.isGlobbed(module) ||
    module.descendants.some((each) => !plan.moving.has(each) || plan.model.isGlobbed(each)))

export function rewriteStore(plan: Plan, module: Module): void {
  const definition = plan.model.definitions.get(module)!
  const { file, options } = definition
  const draft = plan.draftOf(file)
  const { style } = draft
  if (!module.isEmpty && draft.has(module.exportName))
    throw new Obstacle(
      { file, path: options ?? file.parsed.script.path },
      `This file has a "${module.exportName}" already. Rename that.`,
    )
  if (/\b(module\.)?exports\b\s*[.=]/.test(file.source.text))
    throw new Obstacle(
      { file, path: options ?? file.parsed.script.path },
      'This file is CommonJS. Use import and export.',
    )
  for (const table of definition.tables) dropVuexTypes(plan, table, table.kind)
  declareAddedKeys(plan, module, definition)
  const define = (inner: string): string =>
    `export const ${module.exportName} = ${draft.imported('pinia', 'defineStore')}(${style.quote(module.id)}, ${inner})${style.end}`
  if (!module.isEmpty) draft.imported('pinia', 'defineStore')
  if (!options) return module.isEmpty ? undefined : rewriteExports(plan, module, define)

  const changes = changesOf(plan, module, definition)
  const properties = options.list('properties')
  const without = (test: (name: string) => boolean): Edit[] =>
    properties
      .filter(({ node }) => test(keyName(node)!))
      .map(({ node }) => ({ ...spanOfItem(file.source.text, node), text: '' }))
  const isPart = (name: string): boolean => PARTS.includes(name as Part)
  const statement = statementOf(options)
  const inner = (): string =>
    tidyCommas(
      draft.render({ start: options.node.start + 1, end: options.node.end - 1 }, [
        ...changes,
        ...without((name) => !isPart(name)),
      ]),
      file.source.slice(options.node),
    )
  const store = (): string =>
    define(reindent(`{${inner()}}`, file.source.indentAt(options.node.start), ''))

  const isShell = leavesShell(plan, module)
  const { creation } = plan.model.root
  const isWhole =
    holdsOnly(statement, options) ||
    (!module.parent && !!creation && statement.node === statementOf(creation.path).node)
  if (!isShell && module.parent) leaveParent(plan, module, options)
  const comment = isShell ? '' : takeComment(plan, module)
  if (!module.isEmpty) plan.statementAt(file, statement).before.push(() => comment + store())
  if (!isShell && isWhole) plan.statementAt(file, statement).isRemoved = true
  if (isShell)
    draft.rewrite(
      options.node,
      () =>
        `{${tidyCommas(draft.render({ start: options.node.start + 1, end: options.node.end - 1 }, without(isPart)), file.source.slice(options.node))}}`,
    )
}

/** The comment above the module's entry in its parent's `modules` goes with the module. */
function takeComment(plan: Plan, module: Module): string {
  const entry = registrationOf(plan.model.app, module)
  if (!entry) return ''
  const span = commentAbove(entry.file.source.text, entry.path.node.start)
  plan.draftOf(entry.file).replace(span, '')
  return entry.file.source.slice(span).replace(/^[ \t]*(?=\/)|^[ \t]*(?= \*)/gm, '')
}

/** A last comma stays only where the original had one. */
const tidyCommas = (inner: string, original: string): string =>
  !inner.trim() ? '' : /,\s*\}$/.test(original) ? inner : inner.replace(/,(\s*)$/, '$1')

/** Whether the statement does nothing but export or name the options. */
function holdsOnly(statement: Path, options: Path): boolean {
  let holder = options.parentPath!
  while (isTypeWrapper(holder.node)) holder = holder.parentPath!
  if (
    holder.is('VariableDeclarator') &&
    (holder.parent as t.VariableDeclaration).declarations.length === 1
  )
    holder = holder.parentPath!
  return (
    holder.node === statement.node ||
    (holder.is('VariableDeclaration') &&
      holder.parent === statement.node &&
      statement.is('ExportNamedDeclaration'))
  )
}

function leaveParent(plan: Plan, module: Module, options: Path): void {
  const { app } = plan.model
  const { file } = plan.model.definitions.get(module)!
  const registration = registrationOf(app, module)
  const variable = options.findParent(
    (each) => each.is('VariableDeclarator') && unwrap(each.get('init')).node === options.node,
  )
  const value = variable
    ? valueAt(app, { file, path: variable.get('id') })
    : { file, path: options, holders: [] }
  const other = readsOfValue(app, value).find(
    ({ path }) => !registration || !path.isInside(registration.path),
  )
  if (other)
    throw new Obstacle(
      other,
      "This uses the module's options apart from the store, and they will be gone. Export what it needs by itself.",
    )
  if (registration) unregister(plan, registration)
  for (const { variable: holder } of value.holders)
    removeExportsOf(plan.draftOf(file), holder.references)
}

const unregister = (plan: Plan, { file, path }: Placed): void =>
  plan.draftOf(file).replace(spanOfItem(file.source.text, path.node), '')

export function removeExportsOf(draft: Draft, references: Path[]): void {
  const { text } = draft.file.source
  for (const { parent, parentPath } of references) {
    const isOnly =
      parent.type === 'ExportSpecifier' &&
      (parentPath!.parent as t.ExportNamedDeclaration).specifiers.length === 1
    if (parent.type === 'ExportDefaultDeclaration' || isOnly)
      draft.replace(spanOfLines(text, isOnly ? parentPath!.parent : parent), '')
    else if (parent.type === 'ExportSpecifier') draft.replace(spanOfItem(text, parent), '')
  }
}

/** What differs between the options that Vuex took and those that Pinia takes. */
function changesOf(plan: Plan, module: Module, { file, options, parts }: Definition): Edit[] {
  const draft = plan.draftOf(file)
  const { style } = draft
  const [state, getters, mutations, actions] = ['state', 'getters', 'mutations', 'actions'].map(
    (name) => propertyOf(options!, name),
  )
  const changes: Edit[] = []
  const codeOf = (property: Path): string => draft.render(property.get('value').node)

  if (state && !module.shape.hasStateFunction && !becomesFunction(plan, parts.state!)) {
    const text = (): string =>
      valueOf(state).is('ObjectExpression')
        ? `state: () => (${codeOf(state)})`
        : `state: () => ${codeOf(state)}`
    changes.push({ start: state.node.start, end: state.node.end, text })
  }
  if (getters && parts.getters!.path.is('Program'))
    changes.push({
      ...spanOf(getters),
      text: () => `getters: ${style.braces(`...${codeOf(getters)}`)}`,
    })

  const senders = [mutations, actions].filter((each) => !!each)
  const [first, second] = senders.toSorted((a, b) => a.node.start - b.node.start)
  if (!first) return changes
  const indent = file.source.indentAt(first.node.start)
  const text = (): string => {
    const isLiteral = (property: Path): boolean => property.get('value').is('ObjectExpression')
    const isNamespace = parts[keyName(first.node) as Part]!.path.is('Program')
    if (!second && !isNamespace)
      return `actions: ${codeOf(first)}`.replace(/^actions: actions$/, 'actions')
    if (!senders.some(isLiteral))
      return `actions: ${style.braces(senders.map((each) => `...${codeOf(each)}`).join(', '))}`
    const bodies = [first, second]
      .map((each) =>
        isLiteral(each)
          ? codeOf(each)
              .slice(1, -1)
              .replace(/^\s*?\n|\s+$/g, '')
              .replace(/^ (?! )|^(?=\S)/, indent + style.unit)
          : `${indent}${style.unit}...${codeOf(each)}`,
      )
      .filter((body) => body.trim())
    const ended = (body: string, at: number): string =>
      at === bodies.length - 1 ? body : withLastComma(body)
    return `actions: {\n${bodies.map(ended).join('\n')}\n${indent}}`
  }
  changes.push({ ...spanOf(first), text })
  if (second) changes.push({ ...spanOfItem(file.source.text, second.node), text: '' })
  return changes
}

const spanOf = ({ node }: Path): Span => ({ start: node.start, end: node.end })

/** After the last property, which comments may follow. */
const withLastComma = (body: string): string =>
  body.replace(
    /,?((\s*\n\s*\/\/.*|(?<=[}\w),])[ \t]+\/\/[^\n'"`]*|\s*\/\*(?:(?!\*\/)[^])*\*\/)*)$/,
    ',$1',
  )

/** `const state = { … }` becomes a function where it is, if only the module has a use for it. */
function becomesFunction(plan: Plan, state: NonNullable<Definition['parts']['state']>): boolean {
  const declarator = state.holders.at(-1)?.variable.declaration
  if (!declarator?.is('VariableDeclarator') || readsOfValue(plan.model.app, state).length > 1)
    return false
  const draft = plan.draftOf(state.file)
  const [id, init] = [declarator.node.id as t.Identifier, declarator.get('init')]
  const type = id.typeAnnotation ? state.file.source.slice(id.typeAnnotation) : ''
  if (type) draft.replace(id.typeAnnotation!, '')
  const isBare = init.is('CallExpression')
  draft.rewrite(
    init.node,
    () => `()${type} => ${isBare ? draft.render(init.node) : `(${draft.render(init.node)})`}`,
  )
  return true
}

/** Pinia makes a member only for the keys that the state starts with. */
function declareAddedKeys(plan: Plan, module: Module, { stateLiteral }: Definition): void {
  if (!module.declaredLater.length) return
  const { file, path } = stateLiteral!
  const draft = plan.draftOf(file)
  const [first] = path.node.properties
  const isTall =
    !!first && file.source.slice({ start: path.node.start, end: first.start }).includes('\n')
  const entries = module.declaredLater.map((key) => `${draft.style.key(key)}: undefined`)
  const last = path.node.properties.at(-1)
  if (!last) return draft.insert(path.node.start + 1, ` ${entries.join(', ')} `)
  draft.insert(
    last.end,
    entries
      .map((entry) => (isTall ? `,\n${file.source.indentAt(last.start)}${entry}` : `, ${entry}`))
      .join(''),
  )
}

/** A framework, or a glob, would go on handing the exported parts to Vuex. */
function rewriteExports(plan: Plan, module: Module, define: (inner: string) => string): void {
  const { file, parts } = plan.model.definitions.get(module)!
  const draft = plan.draftOf(file)
  const { style } = draft
  const present = PARTS.filter((name) => parts[name])
  const registration = registrationOf(plan.model.app, module)
  if (registration) unregister(plan, registration)
  for (const name of present) {
    const [{ variable }] = parts[name]!.holders
    const exported = variable.references.find((each) => each.is('ExportNamedDeclaration'))
    const other = readsOfValue(plan.model.app, parts[name]!).find(
      (read) => read.file !== file && !(registration && read.path.isInside(registration.path)),
    )
    if (!exported || variable.name !== name || other)
      throw new Obstacle(
        other ?? { file, path: variable.id },
        `"${name}" is to stop being an export. Write "export const ${name}", and import it nowhere.`,
      )
    draft.replace({ start: exported.node.start, end: exported.get('declaration').node.start }, '')
  }
  const called = adapterNamed(plan.model.app.shape.framework)?.calls
  const hook = module.shape.names.actions.find((name) => called?.includes(name))
  if (hook)
    throw new Obstacle(
      parts.actions!,
      `The framework calls ${hook} only on Vuex. Move its work into a plugin.`,
    )
  const senders = (['mutations', 'actions'] as const)
    .filter((name) => parts[name])
    .map((name) => `...${name}`)
  const isFunction =
    module.shape.hasStateFunction ||
    !parts.state ||
    (!readsOf(parts.state.holders[0].variable).length && becomesFunction(plan, parts.state))
  const entries = [
    parts.state && (isFunction ? 'state' : 'state: () => state'),
    parts.getters && 'getters',
    senders.length && `actions: ${style.braces(senders.join(', '))}`,
  ].filter(Boolean)
  const { text } = file.source
  draft.insert(
    text.length,
    `${text.endsWith('\n') ? '' : '\n'}\n${define(`{\n${entries.map((entry) => style.unit + entry).join(',\n')}\n}`)}\n`,
  )
}
