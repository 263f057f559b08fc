// Rewrites the calls of Vuex's map helpers.
import { helperCall, packageOf } from '../../check/follow/calls'
import { placesOf } from '../../check/follow/members'
import { STORE_KINDS } from '../../compiler/model'
import type { StoreKind } from '../../compiler/model'
import { calleeName, keyName, unwrap } from '../../syntax/babel'
import { valueOf } from '../../syntax/constants'
import type { Path } from '../../syntax/path'
import { namesIn } from '../../syntax/variables'
import type { AppFile, Placed } from '../app'
import { respondersTo } from '../modules'
import type { Module } from '../modules'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'
import { commentsAround, reindent, spanOfItem } from '../style'
import { movedResponders, NOT_REWRITTEN } from './names'
import { useOf } from './reach'

/** An entry that leaves Vuex's helper: for one of Pinia's, or as a member that is written out. */
type Moved = { item: Path } & (
  { module: Module; name: string; key: string } | { code: () => string }
)

export function rewriteHelpers(plan: Plan, file: AppFile): void {
  const lists: Path[] = []
  for (const program of file.references.programs) {
    program.walk((call) => {
      const { kind, namespace, list } =
        (call.is('CallExpression') && helperCall(file.references, call)) || {}
      const isVuexs =
        list &&
        /^map/.test(calleeName(call.node as never) ?? '') &&
        (packageOf(file.references, call) ?? 'vuex') === 'vuex'
      const [place] = isVuexs ? placesOf(plan.ground.app.shape, namespace) : []
      const written = place && unwrap(list!)
      if (
        !written ||
        !STORE_KINDS.includes(kind as StoreKind) ||
        !/^(Array|Object)Expression$/.test(written.node.type)
      )
        return
      lists.push(written)
      const owner = plan.ground.modules.find(
        ({ shape }) => shape.path.join('/') === place.path.join('/'),
      )!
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
    const { modules } = plan.ground
    const concerned = reaches.flatMap(([kind, name]) =>
      kind === 'state'
        ? modules.filter(
            ({ shape }) => shape.path.join('/') === name.split('/').slice(0, -1).join('/'),
          )
        : respondersTo(modules, kind, name).map(({ module }) => module),
    )
    plan.attempt(concerned.length ? concerned : modules, () => {
      throw new Obstacle({ file, path: use.path! }, NOT_REWRITTEN)
    })
  }
}

function movedOf(plan: Plan, placed: Placed, kind: StoreKind, owner: Module): Moved | undefined {
  const { file, path: item } = placed
  const value = unwrap(valueOf(item))
  if (item.is('SpreadElement')) return undefined
  if (value.isFunction()) return kind === 'state' ? asComputed(plan, placed, value) : undefined
  const { text } = file.references.nameOf(value)
  const name = item.is('ObjectProperty')
    ? (keyName(item.node) ?? file.references.nameOf(item.get('key')).text)
    : text
  if (text === undefined) return undefined

  let moved: Moved | undefined
  const child = owner.children.find(({ shape }) => shape.path.at(-1) === text)
  const concerned =
    kind !== 'state'
      ? respondersTo(plan.ground.modules, kind, owner.shape.namespace + text).map(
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
      `${useOf(plan, file, module)}(${plan.ground.root.isSingleton ? '' : 'this.$pinia'})`
    const indent = file.source.indentAt((item.parentPath!.parentPath as Path).node.start!)
    const method = (parameters: string, result: string): Moved => ({
      item,
      code: () =>
        `${style.key(name)}${style.gap}(${parameters}) {\n${indent}${style.unit}return ${result}${style.end}\n${indent}}`,
    })
    // In a circle of imports, a store's function may not be there yet when a component's options are.
    const mapped = (module: Module, key: string): Moved =>
      !plan.ground.importsComponents
        ? { item, module, name, key }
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
      moved = child
        ? mapped(child, '$state')
        : owner.declares(text)
          ? mapped(owner, text)
          : method('', `${storeOf(owner)}.$state${style.member(text)}`)
      return
    }
    const responders = movedResponders(plan, placed, kind, owner.shape.namespace + text)
    const [{ module, key }] = responders
    if (responders.length === 1) return void (moved = mapped(module, module.nameOf(kind, key)))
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

/** A function of `mapState` that no longer reads its parameters is a plain computed property. */
function asComputed(plan: Plan, { file, path: item }: Placed, fn: Path): Moved | undefined {
  const draft = plan.draftOf(file)
  const parameters = fn.list('params')
  const reads = parameters
    .flatMap(namesIn)
    .flatMap((id) => file.references.variableOf(id)?.references ?? [])
  const isFree = reads.length ? reads.every(({ node }) => draft.covers(node)) : !plan.keepsVuex
  if (!isFree) return undefined
  if (!parameters.length) return { item, code: () => draft.render(item.node) }
  const span = { start: parameters[0].node.start, end: parameters.at(-1)!.node.end }
  const hasBrackets = file.source.text.slice(item.node.start!, span.start!).includes('(')
  return { item, code: () => draft.render(item.node, [{ ...span, text: hasBrackets ? '' : '()' }]) }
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
  const indent = file.source.indentAt(call.node.start!)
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
  const indent = file.source.indentAt(call.node.start!)
  const isTall = file.source.slice(list.node).includes('\n')
  const isMethod = kind === 'mutations' || kind === 'actions'
  const helper = (): string =>
    draft.imported(
      'pinia',
      isMethod ? 'mapActions' : 'mapState',
      isMethod ? 'mapPiniaActions' : 'mapPiniaState',
    )

  const named = moved.filter((each) => 'module' in each)
  const calls = [...new Set(named.map(({ module }) => module))].map((module) => {
    const own = named.filter((each) => each.module === module)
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
    return `${helper()}(${useOf(plan, file, module)}, ${inner})`
  })
  const items = itemsOf(list)
  const isSpread = call.parent.type === 'SpreadElement'
  const whole = isSpread ? call.parent : call.node
  // Comments between the entries would else go with Vuex's call.
  const comments = items.length > moved.length ? [] : commentsIn(file, list)

  draft.wrap(whole, () => {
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
              ? file.source.indentAt(each.item.node.start!)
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
