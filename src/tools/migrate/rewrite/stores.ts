// Writes a module's call of `defineStore`, and the forwarding module that takes the place of its options.
import type * as t from '../../../syntax/ast'
import type { TypeKind } from '../../../project/store/types'
import { keyName, withTypeWrappers } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { propertyOf, returnsOf, propertyValueOf } from '../../../syntax/values'
import { MODULE_PARTS } from '../analyze/definition'
import type { ModuleDefinition, ModulePart } from '../analyze/definition'
import { isEcho, piniaMemberOf } from '../analyze/handlers'
import { exportsOf } from '../analyze/values'
import type { Draft } from '../../changes/draft'
import type { FileRewrite } from './file'
import { BRIDGE_WRAPPERS } from './handlers'
import { commentsAround, endOfStatement, reindent } from '../../changes/style'
import { annotationOf, needsTypeName, stateTypeAt, typeNameOf } from './types'

export const statementOf = (path: Path): Path =>
  path.findParent((each) => each.parent.type === 'Program')!

/** An object literal with each entry on lines of its own. An entry's later lines start at the margin. */
export function objectOf({ style }: Draft, entries: string[], indent: string = ''): string {
  const inner = `\n${indent}${style.unit}`
  const lines = entries.map((entry) => inner + reindent(entry, '', indent + style.unit))
  return entries.length ? `{${lines.join(',')}${style.lastComma}\n${indent}}` : '{}'
}

export function rewriteStore(rewrite: FileRewrite, definition: ModuleDefinition): void {
  const { draft, file, plan } = rewrite
  const { module, options, parts, tables } = definition
  const { id, exportName } = module.store!
  const { source, style } = draft
  const properties = options?.list('properties') ?? []
  const comments = new Map(
    properties.map((property, at) => {
      const start = properties[at - 1]?.node.end ?? options!.node.start
      return [
        keyName(property.node),
        commentsAround(source.text, { start, end: property.node.start }, []),
      ]
    }),
  )
  const commented = (name: string, code: string, indent: string = ''): string =>
    [...(comments.get(name) ?? []).map((comment) => reindent(comment, indent, '')), code].join('\n')
  const whole = (property: Path): string => {
    const indent = source.indentAt(property.node.start)
    return commented(
      keyName(property.node)!,
      reindent(draft.render(property.node), indent, ''),
      indent,
    )
  }
  const hoisted: (() => string)[] = []
  const state = stateEntry(rewrite, definition, hoisted)

  function define(): string {
    const table = (name: string, kinds: TypeKind[]): string[] => {
      const code = tableCode(
        rewrite,
        definition,
        kinds.filter((kind) => tables[kind]),
      )
      return code
        ? [
            kinds.reduce(
              (text, kind) => (tables[kind] ? commented(kind, text) : text),
              code === name ? name : `${name}: ${code}`,
            ),
          ]
        : []
    }
    const entries = [
      ...(state ? [commented('state', state())] : []),
      ...table('getters', ['getters']),
      ...table('actions', ['mutations', 'actions']),
    ]
    const call = `export const ${exportName} = ${draft.imported('pinia', 'defineStore')}(${style.quote(id)}, ${objectOf(draft, entries)})`
    const type = `export interface ${typeNameOf(module)} extends ReturnType<typeof ${exportName}> {\n${style.unit}$id: ${style.quote(id)}${style.end}\n}`
    return [
      ...hoisted.map((text) => text() + style.end),
      call + style.end,
      ...(needsTypeName(definition) ? [type] : []),
    ].join('\n\n')
  }

  function forward(indent: string): string {
    const others = options
      ? properties
          .filter(
            ({ node }) =>
              !MODULE_PARTS.includes(keyName(node) as ModulePart) && keyName(node) !== 'strict',
          )
          .map(whole)
      : ['namespaced', 'modules', 'plugins', 'devtools'].flatMap((name) =>
          exportsOf(file).has(name) ? [name] : [],
        )
    const lists = (['getters', 'mutations', 'actions'] as const).flatMap((kind) => {
      if (!tables[kind])
        return parts[kind] ? [options ? whole(propertyOf(options, kind)!) : kind] : []
      const names = Array.from(module.store!.members[kind], ([name, member]) =>
        name === member
          ? style.quote(name)
          : style.braces(`${style.key(name)}: ${style.quote(member)}`),
      )
      const list =
        names.join(', ').length > 70 ? objectOf(draft, names).slice(1, -1) : names.join(', ')
      return names.length ? [`${kind}: [${list}]`] : []
    })
    const isFirst = (entry: string): boolean => /^namespaced\b/m.test(entry)
    const entries = [
      ...others.filter(isFirst),
      ...lists,
      ...others.filter((entry) => !isFirst(entry)),
    ]
    const call = `${rewrite.fromBridge('bridged')}(${exportName}${entries.length ? `, ${objectOf(draft, entries, indent)}` : ''})`
    const { root } = plan.analysis
    return root.isFolder && !module.parent && !root.hasBridge
      ? `${rewrite.fromBridge('withPinia')}(${call})`
      : call
  }

  if (!options) {
    const gap = source.text.endsWith('\n') ? '\n' : '\n\n'
    return draft.insert(
      source.text.length,
      () => `${gap}${define()}\n\nexport default ${forward('')}${style.end}\n`,
    )
  }
  // Options inside a function may name what the file declares further down.
  const statement = statementOf(options)
  const holders = Object.values(parts).flatMap(
    (part) => part?.holders.filter((each) => each.file === file && !each.variable.isImport) ?? [],
  )
  const end = Math.max(
    0,
    ...holders.map(({ variable }) =>
      variable.declaration.isFunction()
        ? 0
        : endOfStatement(source.text, statementOf(variable.id).node),
    ),
  )
  if (end > statement.node.end) draft.insert(end, () => `\n\n${define()}`)
  else draft.insert(statement.node.start, () => `${define()}\n\n`)
  draft.rewrite(options.node, () => forward(source.indentAt(options.node.start)))
}

/** The entry for `state`, which is always a function. */
function stateEntry(
  { draft, file, plan }: FileRewrite,
  definition: ModuleDefinition,
  hoisted: (() => string)[],
): (() => string) | undefined {
  const { module, options, parts } = definition
  const property = options && propertyOf(options, 'state')
  if (!parts.state) return undefined
  const isShared = plan.sharedStates.has(module)
  if (!property) return () => (isShared ? 'state: () => state' : 'state')
  const render = ({ node }: Path): string =>
    reindent(draft.render(node), draft.source.indentAt(property.node.start), '')
  const type = file.isTyped && stateTypeAt({ file, path: options })
  const value = property.is('ObjectProperty') ? property.get('value') : property
  const isNamed = propertyValueOf(property).is('Identifier')
  if (module.shape.hasStateFunction) {
    const { returnType, params, body } = value.node as t.Function
    if (type && value.isFunction() && !returnType && !params.length)
      draft.insert(
        draft.source.text.lastIndexOf(')', (body.extra?.parenStart as number) ?? body.start) + 1,
        `: ${type}`,
      )
    return () => render(property)
  }
  if (!isShared && isNamed) return () => render(property)
  const result = type ? `: ${type}` : ''
  if (!isShared)
    return () =>
      `state: ()${result} => ${propertyValueOf(property).is('ObjectExpression') ? `(${render(value)})` : render(value)}`
  if (isNamed) return () => `state: () => ${render(value)}`
  const name = draft.name(`${module.store!.word}State`)
  hoisted.push(() => `const ${name}${result} = ${render(value)}`)
  return () => `state: () => ${name}`
}

/** `const state = { … }` becomes a function where it is. */
export function makeStateAnew({ draft }: FileRewrite, value: Path): void {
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

export function addFallback({ draft }: FileRewrite, state: Path): void {
  for (const { node } of returnsOf(state as Path<t.Function>)) {
    const [open, close] = /^(Identifier|(Call|Member)Expression)$/.test(node.type) ? ['', ''] : '()'
    draft.rewrite(node, () => `${open}${draft.render(node)}${close} || {}`)
  }
}

/** The code of the one table that has those kinds of handlers, unless it would be empty. */
function tableCode(
  rewrite: FileRewrite,
  { options, tables }: ModuleDefinition,
  all: TypeKind[],
): string | undefined {
  const { draft } = rewrite
  const { source, style } = draft
  const kinds = all.filter((kind) => !tables[kind]!.handlers.every(isEcho))
  const pieces = kinds.map((kind): { name?: string; entries: string } => {
    const { isFile, handlers } = tables[kind]!
    const value = options && propertyValueOf(propertyOf(options, kind)!)
    if (value?.is('ObjectExpression')) {
      const { start, end, properties } = value.node
      // The last entry gets a comma, as another may follow.
      const last = properties.findLast(
        (each) => !handlers.some((handler) => handler.entry.path.node === each && isEcho(handler)),
      )!
      const hasComma = /^(\s|\/\/.*\r?\n|\/\*((?!\*\/)[^])*\*\/)*,/.test(
        source.slice({ start: last.end, end }),
      )
      const needsComma = !hasComma && (kind !== kinds.at(-1) || style.lastComma)
      const inner = draft.render(
        { start: start + 1, end: end - 1 },
        needsComma ? [{ start: last.end, end: last.end, text: ',' }] : [],
      )
      const margin = source.indentAt(properties[0].start)
      return { entries: reindent(inner, margin, '').trim() }
    }
    const name = value ? draft.render(value.node) : kind
    const isAsItIs =
      !isFile ||
      handlers.every(
        (handler) => handler.fn && !isEcho(handler) && piniaMemberOf(handler) === handler.key,
      )
    const listed = handlers
      .filter((handler) => !isEcho(handler))
      .map((handler) => {
        const code = name + style.member(handler.key)
        return `${style.key(piniaMemberOf(handler))}: ${handler.fn ? code : `${rewrite.fromBridge(BRIDGE_WRAPPERS[kind])}(${code})`}`
      })
    const comma = kind !== kinds.at(-1) ? ',' : style.lastComma
    return {
      name: isAsItIs ? name : undefined,
      entries: (isAsItIs ? `...${name}` : listed.join(',\n')) + comma,
    }
  })
  if (!pieces.length) return undefined
  // Pinia may write to the table, which it can't to a file's exports.
  if (pieces.length === 1 && pieces[0].name && !tables[kinds[0]]!.isFile) return pieces[0].name
  if (pieces.every(({ name }) => name))
    return style.braces(pieces.map(({ name }) => `...${name}`).join(', '))
  return `{\n${style.unit}${reindent(pieces.map(({ entries }) => entries).join('\n'), '', style.unit)}\n}`
}
