// Rewrites the calls of Vuex's map helpers.
import type * as t from '../../syntax/ast'
import { helperCall, packageOf } from '../../check/follow/calls'
import { placesOf } from '../../check/follow/members'
import { STORE_KINDS } from '../../compiler/model'
import type { StoreKind } from '../../compiler/model'
import { calleeName, keyName, unwrap } from '../../syntax/babel'
import { valueOf } from '../../syntax/values'
import type { Path } from '../../syntax/path'
import type { AppFile, Placed } from '../app'
import { respondersTo } from '../modules'
import type { Module } from '../modules'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'
import { commentsAround, reindent, spanOfItem } from '../style'
import { movedResponders, NOT_REWRITTEN } from './names'
import { withoutParameters } from './parameters'
import { useOf } from './reach'

/** An entry that leaves Vuex's helper: for one of Pinia's, or as a member that is written out. */
type Moved = { item: Path } & ({ use: string; name: string; key: string } | { code: () => string })

export function rewriteHelpers(plan: Plan, file: AppFile): void {
  const lists: Path[] = []
  for (const program of file.references.programs) {
    program.walk((call) => {
      const { kind, namespace, list } =
        (call.is('CallExpression') && helperCall(file.references, call)) || {}
      const [place] = list ? placesOf(plan.model.app.shape, namespace) : []
      if (!place) return
      const owner = plan.model.modules.find(
        ({ shape }) => shape.path.join('/') === place.path.join('/'),
      )!
      const written = unwrap(list!)
      const isRewritten =
        isVuexs(file, call) &&
        STORE_KINDS.includes(kind as StoreKind) &&
        /^(Array|Object)Expression$/.test(written.node.type)
      // Even one that is given only functions would ask Vuex for its module.
      if (!isRewritten)
        return plan.refuse(owner.parent ? [owner] : [], { file, path: written }, NOT_REWRITTEN)
      lists.push(written)
      const moved = itemsOf(written).flatMap(
        (item) => movedOf(plan, { file, path: item }, kind as StoreKind, owner) ?? [],
      )
      if (moved.length) replaceCall(plan, { file, path: call }, written, kind as StoreKind, moved)
      else if (!plan.keepsVuex && !itemsOf(written).length)
        removeCall(plan, { file, path: call }, written)
    })
  }

  // Decorators, other libraries' helpers, and lists that stand elsewhere.
  for (const { use, reaches, diagnostic } of file.entries) {
    if (use.is !== 'lookup' || use.form !== 'helper' || diagnostic) continue
    const isListed = lists.some(
      ({ node }) => use.path!.parent === node || use.path!.parentPath!.parent === node,
    )
    if (isListed && !use.path!.is('SpreadElement')) continue
    const { modules } = plan.model
    const concerned = reaches.flatMap(([kind, name]) =>
      kind === 'state'
        ? modules.filter(
            ({ shape }) => shape.path.join('/') === name.split('/').slice(0, -1).join('/'),
          )
        : respondersTo(modules, kind, name).map(({ module }) => module),
    )
    plan.refuse(concerned.length ? concerned : modules, { file, path: use.path! }, NOT_REWRITTEN)
  }
}

/** Under any name. Where its package isn't known, as for one of `createNamespacedHelpers`, its name tells. */
function isVuexs({ references }: AppFile, call: Path): boolean {
  const source = packageOf(references, call)
  return source ? source === 'vuex' : /^map/.test(calleeName(call.node as t.CallExpression) ?? '')
}

function movedOf(plan: Plan, placed: Placed, kind: StoreKind, owner: Module): Moved | undefined {
  const { file, path: item } = placed
  const value = unwrap(valueOf(item))
  if (item.is('SpreadElement')) return undefined
  if (value.isFunction()) return asPlainMember(plan, placed, kind, owner)
  const { text } = file.references.nameOf(value)
  const name = item.is('ObjectProperty')
    ? (keyName(item.node) ?? file.references.nameOf(item.get('key')).text)
    : text
  if (text === undefined) return undefined

  let moved: Moved | undefined
  const child = owner.children.find(({ shape }) => shape.path.at(-1) === text)
  const concerned =
    kind !== 'state'
      ? respondersTo(plan.model.modules, kind, owner.shape.namespace + text).map(
          ({ module }) => module,
        )
      : child
        ? [child, ...child.descendants]
        : [owner]
  if (!concerned.some((module) => plan.moving.has(module))) return undefined
  plan.attempt(concerned, () => {
    if (name === undefined)
      throw new Obstacle(placed, "This member's name isn't a constant. Write it out.")
    const { style } = plan.draftOf(file)
    const storeOf = (module: Module): string =>
      `${useOf(plan, file, module)}(${plan.model.root.isSingleton ? '' : 'this.$pinia'})`
    const indent = file.source.indentAt((item.parentPath!.parentPath as Path).node.start)
    const method = (parameters: string, result: string): Moved => ({
      item,
      code: () =>
        `${style.key(name)}${style.gap}(${parameters}) {\n${indent}${style.unit}return ${result}${style.end}\n${indent}}`,
    })
    // In a circle of imports, a store's function may not be there yet when a component's options are.
    const mapped = (module: Module, key: string, isWrittenOut?: boolean): Moved =>
      !plan.model.importsComponents && !isWrittenOut
        ? { item, use: useOf(plan, file, module), name, key }
        : kind === 'state' || kind === 'getters'
          ? method('', storeOf(module) + style.member(key))
          : method(parameter, `${storeOf(module)}${style.member(key)}(payload)`)
    const parameter =
      /\.[cm]?tsx?$/.test(file.path) || /\blang=["']ts/.test(file.source.text)
        ? 'payload?: any'
        : 'payload'

    if (kind === 'state') {
      if (concerned.length > 1)
        throw new Obstacle(
          placed,
          `This takes all of the state of ${child!.name}, with that of its modules, which Pinia keeps apart. Map the keys that it needs.`,
        )
      plan.sharesWholeState ||= !!child
      moved = child
        ? mapped(child, '$state')
        : owner.declares(text)
          ? mapped(owner, text)
          : method('', `${storeOf(owner)}.$state${style.member(text)}`)
      return
    }
    const responders = movedResponders(plan, placed, kind, owner.shape.namespace + text)
    const [{ module, key }] = responders
    // Vuex hands on one argument, and Pinia's helper all.
    const takesMore =
      kind !== 'getters' && plan.handlerOf(kind, responders[0]).path.node.params.length > 2
    if (responders.length === 1)
      return void (moved = mapped(module, module.nameOf(kind, key), takesMore))
    const calls = responders
      .map(
        (each) =>
          `${storeOf(each.module)}${style.member(each.module.nameOf(kind, each.key))}(payload)`,
      )
      .join(', ')
    moved = method(parameter, kind === 'actions' ? `Promise.all([${calls}])` : `void [${calls}]`)
  })
  return moved
}

/** A function that no longer reads what Vuex hands it is a plain computed property or method. */
function asPlainMember(
  plan: Plan,
  placed: Placed,
  kind: StoreKind,
  owner: Module,
): Moved | undefined {
  const { file, path: item } = placed
  // Vuex calls it only if it has the helper's module.
  const losesModule = !!owner.parent && plan.moving.has(owner)
  const fn = { file, path: valueOf(item) }
  const edits = withoutParameters(
    plan,
    fn,
    kind === 'state' ? 2 : 1,
    losesModule || !plan.keepsVuex,
  )
  if (edits) return { item, code: () => plan.draftOf(file).render(item.node, edits) }
  if (losesModule)
    plan.refuse(
      [owner],
      placed,
      'This function would still need its module in Vuex. Write it as a plain member that uses $store.',
    )
  return undefined
}

const itemsOf = (list: Path): Path[] =>
  list.list(list.is('ArrayExpression') ? 'elements' : 'properties')

const commentsIn = ({ source }: AppFile, list: Path): string[] =>
  commentsAround(
    source.text,
    list.node,
    itemsOf(list).map(({ node }) => node),
  )

/** A helper that maps nothing would be all that still imports Vuex. */
function removeCall(plan: Plan, { file, path: call }: Placed, list: Path): void {
  const indent = file.source.indentAt(call.node.start)
  const comments = commentsIn(file, list)
    .map((comment) => `${indent}${comment}\n`)
    .join('')
  const draft = plan.draftOf(file)
  if (call.parent.type === 'SpreadElement')
    draft.replace(spanOfItem(file.source.text, call.parent), comments)
  else if (call.key === 'value')
    draft.replace(call.node, comments ? `{\n${comments}${indent}}` : '{}')
}

function replaceCall(
  plan: Plan,
  placed: Placed,
  list: Path,
  kind: StoreKind,
  moved: Moved[],
): void {
  const { file, path: call } = placed
  const draft = plan.draftOf(file)
  const { style } = draft
  const indent = file.source.indentAt(call.node.start)
  const isTall = file.source.slice(list.node).includes('\n')
  const isMethod = kind === 'mutations' || kind === 'actions'
  const helper = (): string =>
    draft.imported(
      'pinia',
      isMethod ? 'mapActions' : 'mapState',
      isMethod ? 'mapPiniaActions' : 'mapPiniaState',
    )

  const named = moved.filter((each) => 'use' in each)
  const calls = [...new Set(named.map(({ use }) => use))].map((use) => {
    const own = named.filter((each) => each.use === use)
    const isList = own.every(({ name, key }) => name === key)
    const entries = own.map(({ name, key }) =>
      isList ? style.quote(key) : `${style.key(name)}: ${style.quote(key)}`,
    )
    const lines = `\n${indent}${style.unit}${entries.join(`,\n${indent}${style.unit}`)}${/,\s*.$/.test(file.source.slice(list.node)) ? ',' : ''}\n${indent}`
    const inner = isTall
      ? isList
        ? `[${lines}]`
        : `{${lines}}`
      : isList
        ? `[${entries.join(', ')}]`
        : style.braces(entries.join(', '))
    return `${helper()}(${use}, ${inner})`
  })
  const items = itemsOf(list)
  const isSpread = call.parent.type === 'SpreadElement'
  const whole = isSpread ? call.parent : call.node
  // Comments between the entries would else go with Vuex's call.
  const comments = items.length > moved.length ? [] : commentsIn(file, list)

  draft.rewrite(whole, () => {
    const removals = moved.map(({ item }) => ({
      ...spanOfItem(file.source.text, item.node),
      text: '',
    }))
    const kept = items.length > moved.length ? [draft.render(call.node, removals)] : []
    const written = moved.flatMap((each) =>
      'code' in each
        ? reindent(
            each.code(),
            each.item.isFunction() || valueOf(each.item).isFunction()
              ? file.source.indentAt(each.item.node.start)
              : indent,
            indent,
          )
        : [],
    )
    const lead = comments.map((comment) => `${comment}\n${indent}`).join('')
    const parts = [...[...kept, ...calls].map((each) => `...${each}`), ...written]
    if (isSpread) return lead + parts.join(`,\n${indent}`)
    if (!written.length && parts.length === 1 && !lead) return parts[0].slice(3)
    const object = `{\n${indent}${style.unit}${reindent(lead + parts.join(`,\n${indent}`), indent, indent + style.unit)}\n${indent}}`
    return call.key === 'body' ? `(${object})` : object
  })
}
