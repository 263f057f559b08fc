// Rewrites the body of a module's function: what it gains at its start, and what it returns.
import type * as t from '../../syntax/ast'
import { returnsOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import type { Handler } from '../definition'
import type { Plan } from '../plan'
import { reindent } from '../style'
import { withBrackets } from './names'

/** What the new head of a function leaves to its body. */
interface Head {
  /** Where the body starts. */
  start: number
  isArrow: boolean
  indent: string
  /** Those that stood in the old head. */
  comments: string[]
}

export function rewriteBody(
  plan: Plan,
  handler: Handler,
  { start, isArrow, indent, comments }: Head,
): void {
  const { file, path: fn, kind } = handler
  const draft = plan.draftOf(file)
  const { end, unit } = draft.style
  const body = fn.get('body')
  const lines = [...(plan.prologues.get(fn.node) ?? [])]

  if (!body.is('BlockStatement')) {
    if (isArrow && !lines.length && !comments.length) return
    const inner = `\n${indent}${unit}`
    const from = file.source.indentAt(start)
    // `commit` returns nothing.
    const isBare = kind === 'mutations' && !body.is('ObjectExpression')
    const [open, close] = [
      { start, end: body.node.start },
      { start: body.node.end, end: fn.node.end },
    ]
    const hasComments = /\/[/*]/.test(file.source.slice(open) + file.source.slice(close))
    const span =
      hasComments || (isBare && /^(\{|function\b)/.test(file.source.slice(body.node)))
        ? { start, end: fn.node.end }
        : body.node
    draft.rewrite({ start, end: fn.node.end }, () => {
      const code = reindent(draft.render(span), from, indent + unit)
      const guard = lines.length && isBare && !end && /^[([`]/.test(code) ? ';' : ''
      const above = [...lines.map((line) => line + end), ...comments]
      return `{${above.map((line) => inner + line).join('')}${inner}${isBare ? guard : 'return '}${code}${end}\n${indent}}`
    })
    return
  }

  const [first] = body.node.body
  const isTall = !first || file.source.slice({ start, end: first.start }).includes('\n')
  const guard = first && /^[([`]/.test(file.source.slice(first)) ? ';' : end
  const margin = first ? file.source.indentAt(first.start) : indent + unit
  for (const comment of comments) {
    const inline = comment.startsWith('//') ? ` ${comment}\n${margin}` : ` ${comment}`
    draft.insert(start + 1, isTall ? `\n${margin}${comment}` : inline)
  }
  if (lines.length)
    draft.insert(
      start + 1,
      lines
        .map((line, at) =>
          isTall ? `\n${margin}${line}${at === lines.length - 1 ? guard : end}` : ` ${line};`,
        )
        .join(''),
    )
  for (const value of kind === 'mutations' ? returnsOf(fn) : []) {
    const span = withBrackets({ file, path: value })
    draft.rewrite(span, () => `void (${draft.render(value.node)})`)
  }
  if (throwsAtOnce(handler)) returnPromises(plan, handler, margin)
}

function statementsOf(fn: Path, type: t.Node['type']): Path[] {
  const found: Path[] = []
  fn.walk((path) => {
    if (path.node.type === type) found.push(path)
    return !path.isFunction()
  })
  return found
}

/** Such an error comes out of `dispatch` itself, and `async` would put it into the promise. */
export const throwsAtOnce = ({ kind, path: fn }: Handler): boolean =>
  kind === 'actions' && !fn.node.async && statementsOf(fn, 'ThrowStatement').length > 0

function returnPromises(plan: Plan, { file, path: fn }: Handler, margin: string): void {
  const draft = plan.draftOf(file)
  for (const statement of statementsOf(fn, 'ReturnStatement')) {
    const { argument, start } = statement.node as t.ReturnStatement
    if (!argument) draft.insert(start + 'return'.length, ' Promise.resolve()')
    else if (!/^(new Promise\b|Promise\.)/.test(file.source.slice(argument))) {
      const span = withBrackets({ file, path: statement.get('argument') })
      const [open, close] = argument.type === 'SequenceExpression' ? ['((', '))'] : ['(', ')']
      draft.rewrite(span, () => `Promise.resolve${open}${draft.render(span)}${close}`)
    }
  }
  const { body } = fn.node
  const end = body.start + file.source.slice(body).slice(0, -1).trimEnd().length
  if (!neverEnds(body)) draft.insert(end, `\n${margin}return Promise.resolve()${draft.style.end}`)
}

function neverEnds(node: t.Node | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return neverEnds(node.body.at(-1))
  if (node?.type === 'IfStatement') return neverEnds(node.consequent) && neverEnds(node.alternate)
  return node?.type === 'ReturnStatement' || node?.type === 'ThrowStatement'
}
