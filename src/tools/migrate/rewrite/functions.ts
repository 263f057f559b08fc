// Rewrites a function's signature, adds statements at its start, and adjusts what it returns.
import type * as t from '../../../syntax/ast'
import { keyName } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { returnsOf } from '../../../syntax/values'
import { commentsAround, reindent } from '../../changes/style'
import type { FileRewrite } from './file'

type FunctionBlock = Extract<t.Node, { type: 'BlockStatement' }>

export interface NewForm {
  fn: Path<t.Function>
  /** Set if the function is to become a method: the property to replace, and the method's key. */
  method?: { property: Path; key: string }
  needsThis: boolean
  /** The statements to add at the start of the body. */
  prologue: string[]
  parameters(): string[]
  /** The return type annotation, including its colon. */
  resultType?: string
  /**
   * Makes the function return nothing like `commit`, or a promise like `dispatch`. An action
   * doesn't become `async`, because that would turn synchronous errors into rejections.
   */
  returns?: 'nothing' | 'promise'
}

export function rewriteFunction(rewrite: FileRewrite, form: NewForm): void {
  const { draft } = rewrite
  const { source, style } = draft
  const { fn, method, returns, prologue } = form
  const { node } = fn
  const body = fn.get('body')
  const start = body.is('BlockStatement') ? body.node.start : rewrite.spanOf(body).start
  const isArrow = fn.is('ArrowFunctionExpression') && !form.needsThis
  const head = { start: (method?.property ?? fn).node.start, end: start }
  draft.replace(head, () => functionHeadOf(rewrite, form, isArrow))

  // The head is replaced as a whole, so its comments move into the body.
  const indent = source.indentAt(head.start)
  const parts = [
    (node as { key?: t.Node }).key ?? (method?.property.node as t.ObjectProperty | undefined)?.key,
    ...node.params,
    node.returnType,
  ].filter((part) => !!part)
  const comments = commentsAround(source.text, head, parts).map((comment) =>
    reindent(comment, source.indentAt(start), indent + style.unit),
  )
  if (!body.is('BlockStatement')) {
    const above = [...prologue.map((line) => line + style.end), ...comments]
    if (!isArrow || above.length) toBlock(rewrite, form, { start, indent, above })
    return
  }

  const lineBreak = lineBreakIn(rewrite, body.node, indent)
  const added = lineBreak
    ? prologueOnOwnLines(rewrite, body.node, comments, prologue, lineBreak)
    : prologueOnSameLine(comments, prologue, indent + style.unit)
  if (added) draft.insert(start + 1, added)
  if (returns === 'nothing') discardResults(rewrite, fn)
  if (returns === 'promise' && !node.async) returnPromises(rewrite, fn, lineBreak)
}

/** Returns the code before the function's body, such as `async save(payload) `. */
function functionHeadOf({ draft }: FileRewrite, form: NewForm, isArrow: boolean): string {
  const { fn, method, resultType = '' } = form
  const { async, typeParameters, id } = fn.node as t.FunctionExpression
  const lead = async ? 'async ' : ''
  const generics = typeParameters ? draft.source.slice(typeParameters) : ''
  const signature = `${generics}(${form.parameters().join(', ')})${resultType}`
  if (isArrow) return `${method ? `${method.key}: ` : ''}${lead}${signature} => `
  if (method) return `${lead}${method.key}${draft.style.gap}${signature} `
  return `${lead}function ${id ? id.name + draft.style.gap : ''}${signature} `
}

/**
 * Returns a line break with the indentation of a block's statements, or undefined if the first
 * statement is on the line of the opening brace.
 */
function lineBreakIn(
  { draft: { source, style } }: FileRewrite,
  { start, body: [first] }: FunctionBlock,
  indent: string,
): string | undefined {
  if (!first) return `\n${indent}${style.unit}`
  const isOnOwnLine = source.slice({ start, end: first.start }).includes('\n')
  return isOnOwnLine ? `\n${source.indentAt(first.start)}` : undefined
}

function prologueOnOwnLines(
  { draft: { source, style } }: FileRewrite,
  { body: [first] }: FunctionBlock,
  comments: string[],
  statements: string[],
  lineBreak: string,
): string {
  // Without a semicolon, a next line that starts with a bracket would continue the last new one.
  const lastEnd = first && /[([`]/.test(source.text[first.start]) ? ';' : style.end
  const ended = statements.map(
    (line, at) => line + (at === statements.length - 1 ? lastEnd : style.end),
  )
  return [...comments, ...ended].map((line) => lineBreak + line).join('')
}

const prologueOnSameLine = (comments: string[], statements: string[], indent: string): string =>
  [
    ...comments.map((comment) => ` ${comment}${comment.startsWith('//') ? `\n${indent}` : ''}`),
    ...statements.map((line) => ` ${line};`),
  ].join('')

/** Turns each `return value` into `return void value`. */
function discardResults(rewrite: FileRewrite, fn: Path<t.Function>): void {
  const { draft } = rewrite
  for (const value of returnsOf(fn)) {
    const span = rewrite.spanOf(value)
    const gap = draft.source.text[span.start - 1] === ' ' ? '' : ' '
    const isSimple = /^(Identifier|(Call|Member)Expression|\w+Literal)$/.test(value.node.type)
    draft.rewrite(span, () =>
      isSimple ? `${gap}void ${draft.render(span)}` : `${gap}void (${draft.render(value.node)})`,
    )
  }
}

/** Turns an arrow function's expression body into a block that starts with the lines `above`. */
function toBlock(
  rewrite: FileRewrite,
  { fn, returns }: NewForm,
  { start, indent, above }: { start: number; indent: string; above: string[] },
): void {
  const { draft } = rewrite
  const { source, style } = draft
  const { body, end } = fn.node
  const inner = `\n${indent}${style.unit}`
  const isBare = returns === 'nothing' && body.type !== 'ObjectExpression'
  const hasComments = /\/[/*]/.test(
    source.slice({ start, end: body.start }) + source.slice({ start: body.end, end }),
  )
  const needsBrackets = hasComments || (isBare && /^(\{|function\b)/.test(source.slice(body)))
  draft.rewrite({ start, end }, () => {
    const code = reindent(
      draft.render(needsBrackets ? { start, end } : body),
      source.indentAt(start),
      indent + style.unit,
    )
    const guard = above.length && !style.end && /^[([`]/.test(code) ? ';' : ''
    const value =
      returns === 'promise' && !fn.node.async ? asPromise(rewrite, fn.get('body'), code) : code
    const lead = returns === 'nothing' ? 'void ' : 'return '
    return `{${above.map((line) => inner + line).join('')}${inner}${isBare ? guard : lead}${value}${style.end}\n${indent}}`
  })
}

/** Wraps `code`, the new text of an expression, in `Promise.resolve` unless it is a promise. */
function asPromise({ own }: FileRewrite, { node }: Path, code: string): string {
  const isPromise =
    ('callee' in node && returnsPromise(node.callee)) ||
    own.sites.some(
      (site) => site.form === 'call' && site.kind === 'actions' && site.path.node === node,
    )
  if (isPromise) return code
  return node.type === 'SequenceExpression' && !code.startsWith('(')
    ? `Promise.resolve((${code}))`
    : `Promise.resolve(${code})`
}

/** Whether a callee is `Promise`, one of its functions, or a method such as `.then`. */
function returnsPromise(callee: t.Node): boolean {
  const isPromiseClass = (node: t.Node): boolean =>
    node.type === 'Identifier' && node.name === 'Promise'
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression')
    return isPromiseClass(callee)
  return isPromiseClass(callee.object) || /^(then|catch|finally)$/.test(keyName(callee) ?? '')
}

/** Makes every way out of a function return a promise. `lineBreak` is from `lineBreakIn`. */
function returnPromises(
  rewrite: FileRewrite,
  fn: Path<t.Function>,
  lineBreak: string | undefined,
): void {
  const { draft } = rewrite
  for (const statement of fn.ownCode().filter((each) => each.is('ReturnStatement'))) {
    const value = statement.get('argument')
    const span = value.node && rewrite.spanOf(value)
    const gap = span && draft.source.text[span.start - 1] !== ' ' ? ' ' : ''
    if (span) draft.rewrite(span, () => gap + asPromise(rewrite, value, draft.render(span)))
    else draft.insert(statement.node.start + 'return'.length, ' Promise.resolve()')
  }
  if (!alwaysExits(fn.node.body)) appendReturn(rewrite, fn.node.body, lineBreak)
}

/** Adds `return Promise.resolve()` at the end of a block. */
function appendReturn({ draft }: FileRewrite, body: t.Node, lineBreak: string | undefined): void {
  const { source, style } = draft
  const text = source.slice(body)
  const code = text.slice(0, -1).trimEnd()
  const hasSpaceBeforeBrace = code.length < text.length - 1
  const closing = hasSpaceBeforeBrace ? '' : (lineBreak?.slice(0, -style.unit.length) ?? ' ')
  // The last statement may lack its semicolon, or have a line comment after it.
  let gap = code.endsWith(';') ? ' ' : '; '
  if (text.includes('\n')) gap = `\n${source.indentAt(body.end - 1)}${style.unit}`
  draft.insert(
    body.start + code.length,
    `${lineBreak ?? gap}return Promise.resolve()${style.end}${closing}`,
  )
}

/** Whether a statement ends in a `return` or a `throw` on every branch. */
function alwaysExits(node: t.Node | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return alwaysExits(node.body.at(-1))
  if (node?.type === 'IfStatement')
    return alwaysExits(node.consequent) && alwaysExits(node.alternate)
  if (node?.type === 'TryStatement')
    return alwaysExits(node.block) && (!node.handler || alwaysExits(node.handler.body))
  return node?.type === 'ReturnStatement' || node?.type === 'ThrowStatement'
}
