// Rewrites the reads of getters, and the calls of `commit` and `dispatch`.
import type { Entry } from '../../check/use'
import { isIdentifierName } from '../../compiler/text-tests'
import type { Span } from '../../diagnostics/source'
import { matches } from '../../shape/patterns'
import type { TypeKind } from '../../shape/types'
import { keyName, unwrap } from '../../syntax/babel'
import { isMember } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import { spanOf } from '../app'
import type { AppFile, Placed } from '../app'
import { respondersTo } from '../modules'
import type { Responder } from '../modules'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'
import type { Where } from '../reasons'
import { takeOutOfPattern } from './patterns'
import { storeAt, vuexAt } from './reach'

export const NOT_REWRITTEN =
  "This way to use the store isn't rewritten. Use $store, useStore() or Vuex's own map helpers."

/** The modules that answer a full name, if they move. Throws if only some do, or others may answer too. */
export function movedResponders(
  plan: Plan,
  where: Where,
  kind: TypeKind,
  name: string,
): Responder[] {
  const { modules } = plan.model
  const responders = respondersTo(modules, kind, name)
  const moved = responders.filter(({ module }) => plan.moving.has(module))
  if (!moved.length) return []
  const staying = responders.find((each) => !moved.includes(each))?.module
  if (staying)
    throw new Obstacle(
      where,
      `The module ${staying.name} answers "${name}" too, and stays. Move both at once.`,
    )
  const mayAnswer = modules.some(
    ({ shape }) =>
      shape.isDynamic &&
      shape.namespace === moved[0].module.shape.namespace &&
      shape.names[kind].some((key) => matches(shape.namespace + key, name)),
  )
  if (mayAnswer)
    throw new Obstacle(
      where,
      `A module that is registered at run time may answer "${name}" too. Give this one a namespace.`,
    )
  // Of several getters with one name, Vuex keeps the first.
  return kind === 'getters' ? moved.slice(0, 1) : moved
}

export function memberAt(plan: Plan, placed: Placed, name: string): string {
  const isEmbedded = placed.file.references.embeddings.has(placed.path.root.node)
  if (!isEmbedded || isIdentifierName(name)) return plan.draftOf(placed.file).style.member(name)
  // The code there shows which quotes the string around it allows.
  const [quote] = /\\?['"`]/.exec(placed.file.source.slice(spanOf(placed))) ?? []
  if (!quote || !/^[\w/:.-]+$/.test(name))
    throw new Obstacle(
      placed,
      `"${name}" would need quotes inside this string. Use it in a method or a computed property.`,
    )
  return `[${quote}${name}${quote}]`
}

export function rewriteName(plan: Plan, file: AppFile, { use, reaches, diagnostic }: Entry): void {
  if (use.is !== 'lookup' || use.lookup.kind === 'state' || !use.path || diagnostic) return
  const { kind } = use.lookup
  const placed = { file, path: use.path }
  const names = [...new Set(reaches.map(([, name]) => name))].filter(
    (name) => respondersTo(plan.model.modules, kind, name).length,
  )
  const handler = plan.handlerAround(placed)
  const modules = names.flatMap((name) =>
    respondersTo(plan.model.modules, kind, name).map(({ module }) => module),
  )
  if (!names.length || (!handler && !modules.some((module) => plan.moving.has(module)))) return

  plan.attempt(
    modules.some((module) => plan.moving.has(module)) ? modules : [handler!.module],
    () => {
      const holder =
        use.form === 'call'
          ? use.path!.get('callee')
          : isMember(use.path!)
            ? use.path.get('object')
            : use.path!.parentPath!
      if (file.references.of(holder)?.is === 'tree') throw new Obstacle(placed, NOT_REWRITTEN)
      if (names.length > 1)
        throw new Obstacle(
          placed,
          `This may mean "${names.join('" or "')}". Give each module its own function, and write "root: true" out.`,
        )
      const moved = movedResponders(plan, placed, kind, names[0])
      if (use.form === 'call') rewriteCall(plan, placed, kind, names[0], moved)
      else rewriteGetter(plan, placed, names[0], moved[0])
    },
  )
}

function rewriteGetter(
  plan: Plan,
  placed: Placed,
  name: string,
  moved: Responder | undefined,
): void {
  const { file, path } = placed
  const draft = plan.draftOf(file)
  const read = (from: Placed): string =>
    moved
      ? storeAt(plan, from, moved.module) +
        memberAt(plan, placed, moved.module.nameOf('getters', moved.key))
      : `${vuexAt(plan, placed)}.getters${draft.style.member(name)}`
  if (isMember(path))
    return draft.replace(spanOf({ file, path: withoutGuard(placed) }), read(placed))
  const declarator = path.parentPath!.parentPath!
  const from =
    declarator.is('VariableDeclarator') && declarator.node.init ? declarator.get('init') : path
  takeOutOfPattern(plan, placed, (at = { file, path: from }) => read(at))
}

/** For `store.getters && store.getters.name`, all of that. */
function withoutGuard({ file, path }: Placed): Path {
  const parent = path.parentPath!
  const isGuarded =
    parent.is('LogicalExpression') && parent.node.operator === '&&' && path.key === 'right'
  const guard = isGuarded ? file.references.of(parent.get('left')) : undefined
  return guard?.is === 'getters' || guard?.is === 'store' ? parent : path
}

const isPlain = (path: Path): boolean =>
  path.is('Identifier') ||
  (path.isLiteral() && !path.is('TemplateLiteral')) ||
  (path.is('ObjectExpression') && !path.node.properties.length)

export function refuseOddCall(placed: Placed): void {
  const { file, path: call } = placed
  if (call.list('arguments').some((each) => each.is('SpreadElement')))
    throw new Obstacle(placed, 'These arguments are spread. Write the payload out.')
  const callee = file.source.slice(spanOf({ file, path: call.get('callee') }))
  if (/\?\./.test(callee.replace(/\$?store\?\./i, '')))
    throw new Obstacle(placed, 'This call may be skipped. Test for that with "if".')
}

function rewriteCall(
  plan: Plan,
  placed: Placed,
  kind: TypeKind,
  name: string,
  moved: Responder[],
): void {
  const { file, path: call } = placed
  const draft = plan.draftOf(file)
  const args = call.list('arguments')
  const isObjectStyle = unwrap(args[0]).is('ObjectExpression')
  const [payload, options] = isObjectStyle ? args : args.slice(1)
  const callee = { file, path: call.get('callee') }
  refuseOddCall(placed)
  const own = (path: Path): Span => withBrackets({ file, path })
  const { start, end } = spanOf(placed)

  if (!moved.length) {
    const type =
      isObjectStyle &&
      unwrap(args[0])
        .list('properties')
        .find(({ node }) => keyName(node) === 'type')
    if (type && file.references.nameOf(type.get('value')).text !== name)
      throw new Obstacle(placed, "This object's type would have to change. Pass the name first.")
    draft.replace(
      spanOf(callee),
      `${vuexAt(plan, placed)}.${kind === 'actions' ? 'dispatch' : 'commit'}`,
    )
    if (!type && file.references.nameOf(args[0]).text !== name)
      draft.replace(own(args[0]), draft.style.quote(name))
    return
  }

  const heads = moved.map(
    ({ module, key }) =>
      storeAt(plan, callee, module) + memberAt(plan, placed, module.nameOf(kind, key)),
  )
  if (heads.length === 1) {
    // `null` often only holds the place before the options.
    const isIgnored =
      payload?.is('NullLiteral') && plan.handlerOf(kind, moved[0]).path.node.params.length < 2
    if (!payload || isIgnored) return draft.replace({ start, end }, `${heads[0]}()`)
    // A payload on a line of its own keeps it.
    const [space] = /\n\s*$/.exec(file.source.slice({ start, end: own(args[0]).start })) ?? ['']
    const between = isObjectStyle
      ? ''
      : file.source
          .slice({ start: own(args[0]).end, end: own(payload).start })
          .replace(/^\s*,\s*/, '')
    draft.replace({ start, end: own(payload).start }, `${heads[0]}(${space}${between}`)
    if (options) draft.replace({ start: own(payload).end, end: own(args.at(-1)!).end }, '')
    return
  }

  // Several modules answer, and each gets the one payload.
  const given =
    payload && !isPlain(payload)
      ? draft.name('payload')
      : payload && file.source.slice(own(payload))
  const calls = heads.map((head) => `${head}(${given ?? ''})`)
  const isStatement =
    call.parent.type === 'ExpressionStatement' &&
    call.parentPath!.listKey === 'body' &&
    !file.references.embeddings.has(call.root.node)
  const all =
    kind === 'actions' ? `Promise.all([${calls.join(', ')}])` : `void [${calls.join(', ')}]`
  if (file.references.embeddings.has(call.root.node))
    throw new Obstacle(placed, `Several modules answer "${name}". Call it from a method.`)
  if (payload && !isPlain(payload)) {
    draft.replace(
      { start, end: own(payload).start },
      `${isStatement ? 'void ' : ''}((${given}) => ${all})(`,
    )
    if (options) draft.replace({ start: own(payload).end, end: own(args.at(-1)!).end }, '')
  } else {
    const lines = calls.join(`${draft.style.end}\n${file.source.indentAt(start)}`)
    // The payload may be the state, whose own rewrite this would hide.
    if (payload && file.references.of(payload))
      throw new Obstacle(
        placed,
        `Several modules answer "${name}". Put the payload into a variable.`,
      )
    draft.replace({ start, end }, isStatement && kind === 'mutations' ? lines : all)
  }
}

/** With the brackets that stand around just it. */
export function withBrackets(placed: Placed): Span {
  const span = spanOf(placed)
  const { node } = placed.path
  const opening = node.start - ((node.extra?.parenStart as number | undefined) ?? node.start)
  const count =
    placed.file.source.slice({ start: span.start - opening, end: span.start }).split('(').length - 1
  const [closing] = new RegExp(`^(\\s*\\)){${count}}`).exec(
    placed.file.source.text.slice(span.end),
  ) ?? ['']
  return { start: span.start - opening, end: span.end + closing.length }
}
