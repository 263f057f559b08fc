// Writes a module's `defineStore` call, and replaces its Vuex options with a forwarding module.
import type { TypeKind } from '../../../project/store/types'
import type * as t from '../../../syntax/ast'
import { keyName, withTypeWrappers } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { propertyOf, returnsOf, propertyValueOf } from '../../../syntax/values'
import type { Draft } from '../../changes/draft'
import { commentsAround, endOfStatement, reindent } from '../../changes/style'
import { MODULE_PARTS } from '../analyze/definition'
import type { ModuleDefinition } from '../analyze/definition'
import { isRedundantGetter, piniaMemberOf } from '../analyze/handlers'
import type { HandlerTable } from '../analyze/handlers'
import { exportsOf } from '../analyze/values'
import type { FileRewrite } from './file'
import { BRIDGE_WRAPPERS } from './handlers'
import { annotationOf, needsTypeName, stateTypeAt, typeNameOf } from './types'

export const statementOf = (path: Path): Path =>
  path.findParent((each) => each.parent.type === 'Program')!

/** Returns an object literal with one entry to a line. Multi-line entries must be unindented. */
export function objectOf({ style }: Draft, entries: string[], indent: string = ''): string {
  const inner = `\n${indent}${style.unit}`
  const lines = entries.map((entry) => inner + reindent(entry, '', indent + style.unit))
  return entries.length ? `{${lines.join(',')}${style.lastComma}\n${indent}}` : '{}'
}

/** Code that is generated only when the draft is printed, after all edits inside it are known. */
type LazyCode = () => string

/** The `state` entry of `defineStore`, and a declaration that it needs above that call. */
interface StateCode {
  entry: LazyCode
  declaration?: LazyCode
}

export function rewriteStore(rewrite: FileRewrite, definition: ModuleDefinition): void {
  const { draft } = rewrite
  const { source, style } = draft
  const { options } = definition
  const state = stateCodeOf(rewrite, definition)
  const store = (): string => defineStoreCode(rewrite, definition, state)
  const forwarding = (indent: string): string => forwardingModuleCode(rewrite, definition, indent)

  if (!options) {
    const gap = source.text.endsWith('\n') ? '\n' : '\n\n'
    return draft.insert(
      source.text.length,
      () => `${gap}${store()}\n\nexport default ${forwarding('')}${style.end}\n`,
    )
  }
  // Options inside a function may use variables further down. `defineStore` then goes below those.
  const statement = statementOf(options).node
  const end = endOfPartDeclarations(rewrite, definition)
  if (end > statement.end) draft.insert(end, () => `\n\n${store()}`)
  else draft.insert(statement.start, () => `${store()}\n\n`)
  draft.rewrite(options.node, () => forwarding(source.indentAt(options.node.start)))
}

/** Returns the offset after the last variable in the file that holds a part of the module. */
function endOfPartDeclarations({ draft, file }: FileRewrite, { parts }: ModuleDefinition): number {
  const ends = Object.values(parts)
    .flatMap((part) => part?.holders ?? [])
    .filter((holder) => holder.file === file)
    .filter(({ variable }) => !variable.isImport && !variable.declaration.isFunction())
    .map(({ variable }) => endOfStatement(draft.source.text, statementOf(variable.id).node))
  return Math.max(0, ...ends)
}

/** Prefixes `code` with the comments above the option `name`, with `indent` removed from them. */
function withCommentsOf(
  { source }: Draft,
  { options }: ModuleDefinition,
  name: string,
  code: string,
  indent: string = '',
): string {
  const properties = options?.node.properties ?? []
  const at = properties.findLastIndex((each) => keyName(each) === name)
  if (at < 0) return code
  const start = properties[at - 1]?.end ?? options!.node.start
  const comments = commentsAround(source.text, { start, end: properties[at].start }, [])
  return [...comments.map((comment) => reindent(comment, indent, '')), code].join('\n')
}

/** Returns `export const useCartStore = defineStore(…)`, with the declarations that go with it. */
function defineStoreCode(
  rewrite: FileRewrite,
  definition: ModuleDefinition,
  state: StateCode | undefined,
): string {
  const { draft } = rewrite
  const { quote, unit, end } = draft.style
  const { module } = definition
  const { id, exportName } = module.store!
  const entries = [
    state && withCommentsOf(draft, definition, 'state', state.entry()),
    tableEntry(rewrite, definition, 'getters', ['getters']),
    tableEntry(rewrite, definition, 'actions', ['mutations', 'actions']),
  ].filter((entry) => entry !== undefined)
  const defineStore = draft.imported('pinia', 'defineStore')
  const statements = [
    `export const ${exportName} = ${defineStore}(${quote(id)}, ${objectOf(draft, entries)})${end}`,
  ]
  if (state?.declaration) statements.unshift(state.declaration() + end)
  if (needsTypeName(definition))
    statements.push(
      `export interface ${typeNameOf(module)} extends ReturnType<typeof ${exportName}> {\n${unit}$id: ${quote(id)}${end}\n}`,
    )
  return statements.join('\n\n')
}

/** Returns the Pinia option `name`, made from Vuex's tables of those kinds, unless it is empty. */
function tableEntry(
  rewrite: FileRewrite,
  definition: ModuleDefinition,
  name: string,
  kinds: TypeKind[],
): string | undefined {
  const moving = kinds.filter((kind) => definition.tables[kind])
  const code = tableCode(rewrite, definition, moving)
  if (!code) return undefined
  let entry = code === name ? name : `${name}: ${code}`
  for (const kind of moving) entry = withCommentsOf(rewrite.draft, definition, kind, entry)
  return entry
}

/** Returns `bridged(useCartStore, { … })`, which takes the module's place in the Vuex store. */
function forwardingModuleCode(
  rewrite: FileRewrite,
  definition: ModuleDefinition,
  indent: string,
): string {
  const { draft, plan } = rewrite
  const { module } = definition
  const others = otherOptionsOf(rewrite, definition)
  const tables = (['getters', 'mutations', 'actions'] as const)
    .map((kind) => forwardedTableOf(draft, definition, kind))
    .filter((entry) => entry !== undefined)
  const isFirst = (entry: string): boolean => /^namespaced\b/m.test(entry)
  const entries = [...others.filter(isFirst), ...tables, ...others.filter((each) => !isFirst(each))]
  const options = entries.length ? `, ${objectOf(draft, entries, indent)}` : ''
  const call = `${rewrite.fromBridge('bridged')}(${module.store!.exportName}${options})`
  const { root } = plan.analysis
  const isNuxtRoot = root.isFolder && !module.parent
  return isNuxtRoot && !root.hasBridge ? `${rewrite.fromBridge('withPinia')}(${call})` : call
}

/** Returns the options that the forwarding module keeps, such as `namespaced` and `modules`. */
function otherOptionsOf({ draft, file }: FileRewrite, definition: ModuleDefinition): string[] {
  const { options } = definition
  if (!options)
    return ['namespaced', 'modules', 'plugins', 'devtools'].filter((name) =>
      exportsOf(file).has(name),
    )
  const dropped: (string | undefined)[] = [...MODULE_PARTS, 'strict']
  return options
    .list('properties')
    .filter(({ node }) => !dropped.includes(keyName(node)))
    .map((property) => copyOfOption(draft, definition, property))
}

function copyOfOption(draft: Draft, definition: ModuleDefinition, { node }: Path): string {
  const indent = draft.source.indentAt(node.start)
  const code = reindent(draft.render(node), indent, '')
  return withCommentsOf(draft, definition, keyName(node)!, code, indent)
}

/**
 * Returns a table's entry in the forwarding module. That is a list of the moved names, such as
 * `mutations: [{ ADD_ITEM: 'addItem' }]`, or the table itself if it stays on Vuex.
 */
function forwardedTableOf(
  draft: Draft,
  definition: ModuleDefinition,
  kind: TypeKind,
): string | undefined {
  const { style } = draft
  const { module, options, parts, tables } = definition
  if (!parts[kind]) return undefined
  if (!tables[kind])
    return options ? copyOfOption(draft, definition, propertyOf(options, kind)!) : kind
  const names = Array.from(module.store!.members[kind], ([name, member]) =>
    name === member
      ? style.quote(name)
      : style.braces(`${style.key(name)}: ${style.quote(member)}`),
  )
  if (!names.length) return undefined
  const line = names.join(', ')
  return `${kind}: [${line.length > 70 ? objectOf(draft, names).slice(1, -1) : line}]`
}

/** Returns the code for the store's `state`, which on Pinia has to be a function. */
function stateCodeOf(
  { draft, file, plan }: FileRewrite,
  { module, options, parts }: ModuleDefinition,
): StateCode | undefined {
  if (!parts.state) return undefined
  const property = options && propertyOf(options, 'state')
  const isShared = plan.sharedStates.has(module)
  if (!property) return { entry: () => (isShared ? 'state: () => state' : 'state') }

  const render = ({ node }: Path): string =>
    reindent(draft.render(node), draft.source.indentAt(property.node.start), '')
  const type = file.isTyped && stateTypeAt({ file, path: options })
  const annotation = type ? `: ${type}` : ''
  const value = property.is('ObjectProperty') ? property.get('value') : property
  if (module.shape.hasStateFunction) {
    if (annotation && value.isFunction()) annotateStateFunction(draft, value.node, annotation)
    return { entry: () => render(property) }
  }
  // A variable that isn't shared is turned into a function by `wrapStateInFunction`.
  if (propertyValueOf(property).is('Identifier'))
    return { entry: () => (isShared ? `state: () => ${render(value)}` : render(property)) }
  if (isShared) {
    const name = draft.name(`${module.store!.word}State`)
    return {
      entry: () => `state: () => ${name}`,
      declaration: () => `const ${name}${annotation} = ${render(value)}`,
    }
  }
  const isObject = propertyValueOf(property).is('ObjectExpression')
  return {
    entry: () => `state: ()${annotation} => ${isObject ? `(${render(value)})` : render(value)}`,
  }
}

/** Adds a return type to a `state` function that has neither a return type nor parameters. */
function annotateStateFunction(draft: Draft, fn: t.Function, annotation: string): void {
  const { returnType, params, body } = fn
  if (returnType || params.length) return
  const bodyStart = (body.extra?.parenStart as number) ?? body.start
  draft.insert(draft.source.text.lastIndexOf(')', bodyStart) + 1, annotation)
}

/** Turns `const state = { … }` into `const state = () => ({ … })`. */
export function wrapStateInFunction({ draft }: FileRewrite, value: Path): void {
  const annotation = annotationOf(value)
  const { node } = withTypeWrappers(value)
  if (annotation) draft.replace(annotation, '')
  const [open, close] = value.is('ObjectExpression') ? '()' : ['', '']
  draft.rewrite(
    node,
    () =>
      `()${annotation ? draft.source.slice(annotation) : ''} => ${open}${draft.render(node)}${close}`,
  )
}

/** Appends `|| {}` to each value that a `state` function returns. */
export function addFallback({ draft }: FileRewrite, state: Path): void {
  for (const { node } of returnsOf(state as Path<t.Function>)) {
    const [open, close] = /^(Identifier|(Call|Member)Expression)$/.test(node.type) ? ['', ''] : '()'
    draft.rewrite(node, () => `${open}${draft.render(node)}${close} || {}`)
  }
}

/** The handlers that one Vuex table contributes to a Pinia table. */
interface TablePiece {
  /** The code that refers to the whole table, if the table can be used as it is. */
  name?: string
  entries: string
}

/** Returns one table with the handlers of all those kinds, or undefined if it would be empty. */
function tableCode(
  rewrite: FileRewrite,
  { options, tables }: ModuleDefinition,
  all: TypeKind[],
): string | undefined {
  const { draft } = rewrite
  const { style } = draft
  const kinds = all.filter((kind) => !tables[kind]!.handlers.every(isRedundantGetter))
  const pieces = kinds.map((kind): TablePiece => {
    const value = options && propertyValueOf(propertyOf(options, kind)!)
    const comma = kind === kinds.at(-1) ? style.lastComma : ','
    return value?.is('ObjectExpression')
      ? pieceOfLiteral(draft, tables[kind]!, value.node, comma)
      : pieceOfReference(rewrite, tables[kind]!, value ? draft.render(value.node) : kind, comma)
  })
  if (!pieces.length) return undefined
  // Pinia may write to the table, and a namespace import is read-only, so that one is spread.
  if (pieces.length === 1 && pieces[0].name && !tables[kinds[0]]!.isFile) return pieces[0].name
  if (pieces.every(({ name }) => name))
    return style.braces(pieces.map(({ name }) => `...${name}`).join(', '))
  return `{\n${style.unit}${reindent(pieces.map(({ entries }) => entries).join('\n'), '', style.unit)}\n}`
}

/** Copies the entries of a table that is written in the options. Adds `comma` if none ends it. */
function pieceOfLiteral(
  draft: Draft,
  { handlers }: HandlerTable,
  { start, end, properties }: t.ObjectExpression,
  comma: string,
): TablePiece {
  const { source } = draft
  const last = properties.findLast(
    (each) =>
      !handlers.some((handler) => handler.entry.path.node === each && isRedundantGetter(handler)),
  )!
  // Matches a comma after any white space and comments.
  const hasComma = /^(\s|\/\/.*\r?\n|\/\*((?!\*\/)[^])*\*\/)*,/.test(
    source.slice({ start: last.end, end }),
  )
  const inner = draft.render(
    { start: start + 1, end: end - 1 },
    comma && !hasComma ? [{ start: last.end, end: last.end, text: comma }] : [],
  )
  return { entries: reindent(inner, source.indentAt(properties[0].start), '').trim() }
}

/**
 * Refers to a table that is written elsewhere as `name`. A file's exports keep their names, so they
 * are listed one by one if any has to be renamed, wrapped or dropped.
 */
function pieceOfReference(
  rewrite: FileRewrite,
  { isFile, handlers }: HandlerTable,
  name: string,
  comma: string,
): TablePiece {
  const { style } = rewrite.draft
  const listed = handlers
    .filter((handler) => !isRedundantGetter(handler))
    .map((handler) => {
      const code = name + style.member(handler.key)
      const value = handler.fn
        ? code
        : `${rewrite.fromBridge(BRIDGE_WRAPPERS[handler.kind])}(${code})`
      return `${style.key(piniaMemberOf(handler))}: ${value}`
    })
  const isUsable =
    !isFile ||
    handlers.every(
      (handler) =>
        handler.fn && !isRedundantGetter(handler) && piniaMemberOf(handler) === handler.key,
    )
  return isUsable
    ? { name, entries: `...${name}${comma}` }
    : { entries: listed.join(',\n') + comma }
}
