// Gives a function a new head, what its body gains at its start, and what it is to return.
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import { returnsOf } from '../../../syntax/values'
import type { FileRewrite } from './file'
import { commentsAround, reindent } from '../../changes/style'

export interface NewForm {
  fn: Path<t.Function>
  /** The property that it is the value of, and the key under which it is to be a method. */
  method?: { property: Path; key: string }
  needsThis: boolean
  /** The statements that its body gains at its start. */
  prologue: string[]
  parameters(): string[]
  /** With its colon. */
  resultType?: string
  /** As `commit` and `dispatch` do. An action doesn't become `async`, which would turn its errors into rejections. */
  returns?: 'nothing' | 'promise'
}

export function rewriteFunction(rewrite: FileRewrite, form: NewForm): void {
  const { draft } = rewrite
  const { source, style } = draft
  const { fn, method, returns, prologue: lines } = form
  const { node } = fn
  const body = fn.get('body')
  const start = body.is('BlockStatement') ? body.node.start : rewrite.spanOf(body).start
  const lead = node.async ? 'async ' : ''
  const isArrow = fn.is('ArrowFunctionExpression') && !form.needsThis
  const { id, key } = node as { id?: t.Identifier; key?: t.Node }
  const head = { start: (method?.property ?? fn).node.start, end: start }
  draft.replace(head, () => {
    const signature = `${node.typeParameters ? source.slice(node.typeParameters) : ''}(${form.parameters().join(', ')})${form.resultType ?? ''}`
    if (isArrow) return `${method ? `${method.key}: ` : ''}${lead}${signature} => `
    return `${lead}${method ? method.key : `function ${id?.name ?? ''}`}${method || id ? style.gap : ''}${signature} `
  })

  const indent = source.indentAt(head.start)
  const parts = [
    key ?? (method?.property.node as t.ObjectProperty | undefined)?.key,
    ...node.params,
    node.returnType,
  ].filter((part) => !!part)
  const comments = commentsAround(source.text, head, parts).map((comment) =>
    reindent(comment, source.indentAt(start), indent + style.unit),
  )
  if (!body.is('BlockStatement')) {
    if (!isArrow || lines.length || comments.length)
      toBlock(rewrite, form, {
        start,
        indent,
        above: [...lines.map((line) => line + style.end), ...comments],
      })
    return
  }

  const [first] = body.node.body
  const margin =
    first && source.slice({ start, end: first.start }).includes('\n')
      ? source.indentAt(first.start)
      : undefined
  const guard = first && /[([`]/.test(source.text[first.start]) ? ';' : style.end
  const below = `\n${margin ?? indent + style.unit}`
  const isTall = margin !== undefined || !first
  const added = [
    ...comments.map((comment) =>
      isTall ? below + comment : ` ${comment}${comment.startsWith('//') ? below : ''}`,
    ),
    ...lines.map((line, at) =>
      isTall ? `${below}${line}${at === lines.length - 1 ? guard : style.end}` : ` ${line};`,
    ),
  ]
  if (added.length) draft.insert(start + 1, added.join(''))
  for (const value of returns === 'nothing' ? returnsOf(fn) : []) {
    const span = rewrite.spanOf(value)
    const isSimple = /^(Identifier|(Call|Member)Expression|\w+Literal)$/.test(value.node.type)
    draft.rewrite(span, () =>
      (isSimple ? ` void ${draft.render(span)}` : ` void (${draft.render(value.node)})`).slice(
        Number(source.text[span.start - 1] === ' '),
      ),
    )
  }
  if (returns === 'promise' && !node.async) returnPromises(rewrite, fn, isTall ? below : undefined)
}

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

/** `code`, which is that of `value`, as a promise. */
function asPromise({ own, file }: FileRewrite, { node }: Path, code: string): string {
  const isPromise =
    ('callee' in node &&
      /^Promise(\.\w+)?$|\.(then|catch|finally)$/.test(file.source.slice(node.callee))) ||
    own.sites.some(
      (site) => site.form === 'call' && site.kind === 'actions' && site.path.node === node,
    )
  if (isPromise) return code
  return node.type === 'SequenceExpression' && !code.startsWith('(')
    ? `Promise.resolve((${code}))`
    : `Promise.resolve(${code})`
}

/** `below` starts a new line in the body, unless all of that stands on one. */
function returnPromises(
  rewrite: FileRewrite,
  fn: Path<t.Function>,
  below: string | undefined,
): void {
  const { draft } = rewrite
  for (const statement of fn.ownCode().filter((each) => each.is('ReturnStatement'))) {
    const value = statement.get('argument')
    const span = value.node && rewrite.spanOf(value)
    const gap = span && draft.source.text[span.start - 1] !== ' ' ? ' ' : ''
    if (span) draft.rewrite(span, () => gap + asPromise(rewrite, value, draft.render(span)))
    else draft.insert(statement.node.start + 'return'.length, ' Promise.resolve()')
  }
  const { body } = fn.node
  if (neverEnds(body)) return
  const code = draft.source.slice(body).slice(0, -1).trimEnd()
  const closing =
    code.length < draft.source.slice(body).length - 1
      ? ''
      : (below?.slice(0, -draft.style.unit.length) ?? ' ')
  // The last statement may lack its semicolon, or have a line comment after it.
  const gap =
    below ??
    (draft.source.slice(body).includes('\n')
      ? `\n${draft.source.indentAt(body.end - 1)}${draft.style.unit}`
      : code.endsWith(';')
        ? ' '
        : '; ')
  draft.insert(
    body.start + code.length,
    `${gap}return Promise.resolve()${draft.style.end}${closing}`,
  )
}

function neverEnds(node: t.Node | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return neverEnds(node.body.at(-1))
  if (node?.type === 'IfStatement') return neverEnds(node.consequent) && neverEnds(node.alternate)
  if (node?.type === 'TryStatement')
    return neverEnds(node.block) && (!node.handler || neverEnds(node.handler.body))
  return node?.type === 'ReturnStatement' || node?.type === 'ThrowStatement'
}
