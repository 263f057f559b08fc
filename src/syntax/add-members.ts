// Writes members into a component's options object, for the compiler and for the migration.
import type * as t from './ast'
import { keyName, unwrapNode } from './babel'
import { fitsLineAt, joined } from './code'
import type { Code } from './code'
import type { Editor } from './editor'
import { commentAbove } from './text'

type List = t.ObjectExpression | t.ArrayExpression

/**
 * The end of an object at which to add entries. If two entries have the same key, the later wins.
 */
export type End = 'first' | 'last'

/** A complete property of an options object, such as `computed: { … }`. */
export interface NewOption {
  name: string
  code: Code
}

/** The order of options in Vue's style guide, starting at the first one that we may add. */
const OPTION_ORDER = [
  /^props$/,
  /^emits$/,
  /^(setup|data)$/,
  /^computed$/,
  /^(watch|before(?!Route)\w+|created|mounted|updated|(de)?activated|destroyed|unmounted)$/,
  /^methods$/,
  /^render$/,
]

const rankOf = (name: string = ''): number =>
  OPTION_ORDER.findIndex((pattern) => pattern.test(name))

const itemsOf = (list: List): t.Node[] =>
  list.type === 'ObjectExpression' ? list.properties : list.elements.filter((item) => !!item)

/** Whether an object or array literal has a line break before its last item. */
export function isTall({ source }: Editor, list: List): boolean {
  const last = itemsOf(list).at(-1)
  return !!last && source.text.slice(list.start, last.start).includes('\n')
}

/** Adds options that `object` lacks, each at its place in the order of Vue's style guide. */
export function addOptions(editor: Editor, object: t.ObjectExpression, options: NewOption[]): void {
  const atEnd: Code[] = []
  for (const { name, code } of options) {
    const next = object.properties.find((property) => rankOf(keyName(property)) > rankOf(name))
    if (next && rankOf(name) >= 0) insertBefore(editor, object, next, [code])
    else atEnd.push(code)
  }
  if (atEnd.length) addItems(editor, object, atEnd)
}

/**
 * Adds entries to an option that holds an object. A value that is no object literal is spread:
 * `computed: shared` becomes `computed: { ...shared, entry }`.
 */
export function extendOption(
  editor: Editor,
  option: t.ObjectProperty,
  entries: Code[],
  end: End = 'last',
): void {
  const value = unwrapNode(option.value)
  if (value.type === 'ObjectExpression') return addItems(editor, value, entries, end)

  const { source, layout } = editor
  const name = option.shorthand ? `${source.slice(option.key)}: ` : ''
  const start = (option.value.extra?.parenStart as number | undefined) ?? option.value.start
  const indent = source.indentAt(option.start)
  const inner = indent + layout.unit
  const fits = fitsLineAt([name, entries], source.text, option.end)
  const [gap, closing] = fits ? [' ', ' }'] : [`\n${inner}`, `${layout.lastComma}\n${indent}}`]
  const before = end === 'first' ? entries.map((entry) => [entry, `,${gap}`]) : []
  const after = end === 'last' ? entries.map((entry) => [`,${gap}`, entry]) : []
  editor.wrap(
    { start, end: option.end },
    [`${name}{${gap}`, before, '...'],
    [after, closing],
    inner,
  )
}

/** Adds items to an object or array literal, following its line breaks and indentation. */
export function addItems(editor: Editor, list: List, items: Code[], end: End = 'last'): void {
  const { source, layout } = editor
  const own = itemsOf(list)
  if (end === 'first' && own.length) return insertFirst(editor, list, items)
  const last = own.at(-1)
  const inline = [', ', joined(items, ', ')]
  if (last && !source.slice(list).includes('\n') && fitsLineAt(inline, source.text, last.end))
    return editor.insert(last.end, inline)

  const outer = source.indentAt(list.start)
  const indent = isTall(editor, list) ? source.indentAt(last!.start) : outer + layout.unit
  const lines = [`\n${indent}`, joined(items, `,\n${indent}`), layout.lastComma]
  // Insert after the last item's comma and comments, but before the white space that precedes the
  // closing bracket.
  const at = list.start + source.text.slice(list.start, list.end - 1).trimEnd().length
  const endsLine = source.text.slice(at, list.end).includes('\n')
  if (last && !source.slice(list).includes('\n')) {
    const [space] = /^ */.exec(source.text.slice(list.start + 1, own[0].start))!
    editor.replace({ start: list.start + 1, end: list.start + 1 + space.length }, `\n${indent}`)
  }
  if (last && list.extra?.trailingComma === undefined) editor.insert(last.end, ',')
  editor.insert(at, [lines, endsLine ? '' : `\n${outer}`], indent)
  if (!endsLine) editor.replace({ start: at, end: list.end - 1 }, '')
}

/**
 * Inserts directly after the opening bracket, so that other edits can still remove or replace the
 * first item.
 */
function insertFirst(editor: Editor, list: List, items: Code[]): void {
  const indent = editor.source.indentAt(list.start) + editor.layout.unit
  const lines = items.map((item) => [`\n${indent}`, item, ','])
  editor.insert(list.start + 1, lines, indent)
}

function insertBefore(editor: Editor, list: List, next: t.Node, items: Code[]): void {
  const { source } = editor
  const indent = source.indentAt(next.start)
  const startsLine = isTall(editor, list) && source.text[next.start - indent.length - 1] === '\n'
  if (!startsLine) return editor.insert(next.start, [joined(items, ', '), ', '], indent)
  const lines = items.map((item) => [indent, item, ',\n'])
  editor.insert(commentAbove(source.text, next.start).start, lines, indent)
}
