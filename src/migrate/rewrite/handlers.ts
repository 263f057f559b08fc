// Turns a module's getters, mutations and actions into Pinia's, once their bodies are rewritten.
import type * as t from '../../syntax/ast'
import { bodyAround } from '../../check/follow/components'
import { isFollowed } from '../../check/follow/reference'
import { isIdentifierName } from '../../compiler/text-tests'
import { keyName } from '../../syntax/babel'
import { variableOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import { namesIn } from '../../syntax/variables'
import type { Placed } from '../app'
import type { Handler } from '../definition'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'
import { commentsAround, reindent, spanOfItem, spanOfLines } from '../style'
import { rewriteBody, throwsAtOnce } from './body'
import { withBrackets } from './names'
import { storeAt, vuexAt } from './reach'

export function rewriteHandler(plan: Plan, handler: Handler): void {
  const { file, path: fn, kind, key, module, entry } = handler
  const draft = plan.draftOf(file)
  if (kind === 'getters' && module.echoes.has(key)) {
    const statement = entry.path.findParent((each) => each.is('ExportNamedDeclaration'))
    return draft.replace(
      entry.path.is('Identifier')
        ? spanOfLines(file.source.text, statement!.node)
        : spanOfItem(file.source.text, entry.path.node),
      '',
    )
  }

  const parameters = fn.list('params').filter(({ node }) => (node as t.Identifier).name !== 'this')
  const rest = parameters.find((each) => each.is('RestElement'))
  if (rest) throw new Obstacle({ file, path: rest }, 'These parameters are gathered. Name each.')
  const [first] = parameters
  const isRead = first?.is('ObjectPattern') ? !isEmptied(plan, first) : plan.readsState.has(handler)
  const staysFirst =
    kind === 'getters' &&
    (isRead ||
      (first?.is('Identifier') && !variableOf(first)!.references.length && parameters.length === 1))
  const dropped = kind === 'getters' ? parameters.slice(staysFirst ? 1 : 0) : parameters.slice(0, 1)
  for (const parameter of dropped) refuseLeftovers(plan, handler, parameter)
  rewriteOwnThis(plan, handler)
  const kept = parameters.filter((each) => !dropped.includes(each))

  const isUnchanged =
    kind === 'getters' &&
    !dropped.length &&
    !plan.needStore.has(handler) &&
    !plan.prologues.has(fn.node)
  for (const call of handler.calls) {
    if (!isUnchanged || plan.readsState.get(handler)) rewriteDirectCall(plan, handler, call)
  }
  const name = module.nameOf(kind, key)
  const isInline = fn.node === entry.path.node || fn.parent === entry.path.node
  const needsThis = kind !== 'getters' || plan.needStore.has(handler)
  if (name !== key && !(isInline && needsThis)) rename(plan, handler, name)
  if (isUnchanged) return

  const body = fn.get('body')
  const start = body.is('BlockStatement')
    ? body.node.start
    : withBrackets({ file, path: body }).start
  const { style } = draft
  const isAsync = fn.node.async || kind === 'actions'
  const type = fn.node.returnType ? file.source.slice(fn.node.returnType).replace(/^:\s*/, '') : ''
  const result =
    type && kind !== 'mutations'
      ? `: ${isAsync && !type.startsWith('Promise<') ? `Promise<${type}>` : type}`
      : ''
  const signature = (): string =>
    `${fn.node.typeParameters ? file.source.slice(fn.node.typeParameters) : ''}(${kept.map(({ node }) => draft.render(node)).join(', ')})${result}`
  const lead = isAsync && !throwsAtOnce(handler) ? 'async ' : ''
  const isArrow = fn.is('ArrowFunctionExpression') && !needsThis
  if (isArrow)
    draft.replace({ start: fn.node.start, end: start }, () => `${lead}${signature()} => `)
  else if (isInline) {
    const { key: written, computed } = entry.path.node as t.ObjectMethod
    const own = computed ? `[${file.source.slice(written)}]` : file.source.slice(written)
    draft.replace(
      { start: entry.path.node.start, end: start },
      () => `${lead}${name !== key ? style.key(name) : own}${style.gap}${signature()} `,
    )
  } else {
    const { id } = fn.node as t.FunctionDeclaration
    const own = id ? (name !== key && entry.path.node === id ? name : id.name) + style.gap : ''
    draft.replace(
      { start: fn.node.start, end: start },
      () => `${lead}function ${own}${signature()} `,
    )
  }
  // A function may start on the line after its key, and a method doesn't.
  const head = isInline && !isArrow ? entry.path : fn
  const indent = file.source.indentAt(head.node.start)
  const parts = [(fn.node as t.ObjectMethod).key, ...fn.node.params, fn.node.returnType]
  const comments = commentsAround(
    file.source.text,
    { start: head.node.start, end: start },
    parts.filter((part) => !!part),
  ).map((comment) => reindent(comment, file.source.indentAt(start), indent + style.unit))
  rewriteBody(plan, handler, { start, isArrow, indent, comments })
}

const isEmptied = (plan: Plan, parameter: Path): boolean =>
  parameter.is('ObjectPattern') &&
  parameter.node.properties.some((property) => plan.takenOut.has(property))

/** A parameter goes only if every use of it has been rewritten. */
function refuseLeftovers(plan: Plan, handler: Handler, parameter: Path): void {
  const { file } = handler
  const draft = plan.draftOf(file)
  for (const id of namesIn(parameter)) {
    if (id.findParent(({ node }) => plan.takenOut.has(node))) continue
    const variable = variableOf(id)!
    if (!variable.isConstant)
      throw new Obstacle(
        { file, path: id },
        `"${variable.name}" is assigned to. Use another variable for that.`,
      )
    for (const read of variable.references) {
      if (draft.covers(read.node)) continue
      const declarator = read.key === 'init' ? read.parentPath! : undefined
      const statement = declarator?.parentPath
      if (
        !declarator?.get('id').is('ObjectPattern') ||
        statement!.listKey !== 'body' ||
        statement!.list('declarations').length > 1
      )
        throw new Obstacle(
          { file, path: read },
          `"${variable.name}" is handed on here, or is given a name that isn't known. Call it in this function, with a name that the store has.`,
        )
      // `const { commit } = context`
      refuseLeftovers(plan, handler, declarator.get('id'))
      if (!plan.statementsAfter.has(statement!.node))
        draft.replace(spanOfLines(file.source.text, statement!.node), '')
    }
  }
}

/** What an app or its framework has put on the store, or on Vue's prototype. None of it is the store's own. */
const ADDED_MEMBER = /^\s*\??\.(\$\w|app\b|_vm\s*\??\.\$(?!data\b))/

/** `this` was the Vuex store, and `arguments` began with the context. */
function rewriteOwnThis(plan: Plan, { file, path: fn, kind }: Handler): void {
  const { isMadeByFramework, exportName } = plan.model.root
  fn.walk((path) => {
    const isThis = path.is('ThisExpression')
    if (
      !isThis &&
      !(path.is('Identifier') && path.node.name === 'arguments' && path.key !== 'property')
    )
      return
    if (bodyAround(path)?.isInside(fn) || plan.draftOf(file).covers(path.node)) return
    const isStore = isThis && kind !== 'getters' && bodyAround(path)?.node === fn.node
    if (
      isStore &&
      (isMadeByFramework || exportName) &&
      ADDED_MEMBER.test(file.source.text.slice(path.node.end))
    )
      return plan.draftOf(file).replace(path.node, vuexAt(plan, { file, path }))
    const member = path.key === 'object' ? `.${keyName(path.parent) ?? '…'}` : ''
    throw new Obstacle(
      { file, path },
      isThis
        ? `"this${member}" is the Vuex store's, and a Pinia store won't have it. Import what it needs.`
        : 'This uses "arguments". Name the parameters.',
    )
  })
}

/** `load(store, payload)`, where `load` is an action that takes the store for its context. */
function rewriteDirectCall(
  plan: Plan,
  { kind, key, module }: Handler,
  { file, path: callee }: Placed,
): void {
  const [first, payload] = callee.parentPath!.list('arguments')
  const store = first && file.references.of(first)
  const isStore = isFollowed(store) && store.is === 'store' && !store.namespace
  if (
    kind !== 'actions' ||
    module.parent ||
    !isStore ||
    callee.parentPath!.parent.type !== 'ExpressionStatement'
  )
    throw new Obstacle(
      { file, path: callee },
      `This calls "${key}" apart from the store, and its parameters would change. Go through the store.`,
    )
  const draft = plan.draftOf(file)
  const head =
    storeAt(plan, { file, path: first }, module) + draft.style.member(module.nameOf(kind, key))
  draft.replace(
    {
      start: callee.node.start,
      end: payload ? withBrackets({ file, path: payload }).start : first.node.end,
    },
    `${head}(`,
  )
}

function rename(plan: Plan, { entry, calls, key }: Handler, name: string): void {
  const draft = plan.draftOf(entry.file)
  const { node } = entry.path
  if (entry.path.is('Identifier')) {
    if (calls.length || !isIdentifierName(name) || entry.path.node.name !== key || draft.has(name))
      throw new Obstacle(
        entry,
        `"${key}" is taken in Pinia's one table of names, and can't be renamed here. Give it another name.`,
      )
    return draft.replace({ start: node.start, end: node.start + key.length }, name)
  }
  const { key: written, computed, shorthand } = node as t.ObjectProperty
  const end = computed ? entry.file.source.text.indexOf(']', written.end) + 1 : written.end
  const start = computed ? entry.file.source.text.lastIndexOf('[', written.start) : written.start
  draft.replace({ start, end }, draft.style.key(name) + (shorthand ? `: ${key}` : ''))
}
