// Gives a function a new head, what its body gains at its start, and what it is to return.
import type * as t from '../../syntax/ast'
import type { Path } from '../../syntax/path'
import { returnsOf } from '../../syntax/values'
import type { FileRewrite } from './file'
import { commentsAround, reindent } from './style'

export interface NewForm {
  fn: Path<t.Function>
  /** The property that it is the value of, and the key under which it is to be a method. */
  method?: { property: Path; key: string }
  needsThis: boolean
  parameters(): string[]
  /** With its colon. */
  resultType?: string
  /** As `commit` and `dispatch` do. */
  returns?: 'nothing' | 'promise'
}

export function rewriteFunction(rewrite: FileRewrite, form: NewForm): void {
  const { draft } = rewrite
  const { source, style } = draft
  const { fn, method, returns } = form
  const { node } = fn
  const body = fn.get('body')
  const start = body.is('BlockStatement') ? body.node.start : rewrite.spanOf(body).start
  // Such an error comes out of `dispatch` itself, and `async` would put it into the promise.
  const throwsAtOnce =
    returns === 'promise' && !node.async && fn.ownCode().some((each) => each.is('ThrowStatement'))
  const lead = node.async || (returns === 'promise' && !throwsAtOnce) ? 'async ' : ''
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
  const lines = [...(rewrite.prologues.get(node) ?? [])]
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
  if (throwsAtOnce) returnPromises(rewrite, fn, below)
}

function toBlock(
  { draft }: FileRewrite,
  { fn, returns }: NewForm,
  { start, indent, above }: { start: number; indent: string; above: string[] },
): void {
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
    return `{${above.map((line) => inner + line).join('')}${inner}${isBare ? guard : returns === 'nothing' ? 'void ' : 'return '}${code}${style.end}\n${indent}}`
  })
}

function returnPromises(rewrite: FileRewrite, fn: Path<t.Function>, below: string): void {
  const { draft } = rewrite
  for (const statement of fn.ownCode().filter((each) => each.is('ReturnStatement'))) {
    const { argument, start } = statement.node
    if (!argument) draft.insert(start + 'return'.length, ' Promise.resolve()')
    else if (!/^(new Promise\b|Promise\.)/.test(draft.source.slice(argument))) {
      const span = rewrite.spanOf(statement.get('argument'))
      const [open, close] = argument.type === 'SequenceExpression' ? ['((', '))'] : ['(', ')']
      draft.rewrite(span, () => `Promise.resolve${open}${draft.render(span)}${close}`)
    }
  }
  const { body } = fn.node
  const end = body.start + draft.source.slice(body).slice(0, -1).trimEnd().length
  if (!neverEnds(body)) draft.insert(end, `${below}return Promise.resolve()${draft.style.end}`)
}

function neverEnds(node: t.Node | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return neverEnds(node.body.at(-1))
  if (node?.type === 'IfStatement') return neverEnds(node.consequent) && neverEnds(node.alternate)
  return node?.type === 'ReturnStatement' || node?.type === 'ThrowStatement'
}
