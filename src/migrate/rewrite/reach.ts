// How the code at a place gets hold of a Pinia store, or of the Vuex store that it has left.
import { bodyAround, defaultComponentOf, ownerOf } from '../../check/follow/components'
import { isTypeWrapper, keyName, unwrap } from '../../syntax/babel'
import { isMember, variableOf } from '../../syntax/values'
import { isFunctional } from '../../syntax/file'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import { escapeRegExp } from '../../syntax/text'
import type { AppFile, Placed } from '../app'
import type { Handler } from '../definition'
import { getsStore } from '../effects'
import type { Module } from '../modules'
import type { Plan } from '../plan'
import { Obstacle } from '../reasons'

/** The local name of a store's function. */
export function useOf(plan: Plan, file: AppFile, module: Module): string {
  // It becomes no store, so only Vuex can go on answering for a key that it never had.
  if (module.isEmpty)
    throw new Obstacle({ file: file.path, line: 1, column: 1 }, 'It has no state.')
  const moduleFile = plan.model.definitions.get(module)!.file
  const draft = plan.draftOf(file)
  if (moduleFile === file) return module.exportName
  // While Vuex still loads that file, it has to be the first to, as it was.
  const { creation, isSingleton } = plan.model.root
  const isLoadedByVuex =
    plan.keepsVuex && isSingleton && (module.children.length || plan.model.isGlobbed(module))
  if (isLoadedByVuex && creation!.file !== file && creation!.file !== moduleFile)
    draft.imports.addRequest(plan.requestFor(file, creation!.file.path))
  return draft.imported(plan.requestFor(file, moduleFile.path), module.exportName)
}

/** Code for `module`'s store, in the place of `placed`, which leads to the Vuex store. */
export function storeAt(plan: Plan, placed: Placed, module: Module): string {
  const code = codeFor(plan, placed, module)
  let { path } = placed
  while (path.key === 'object' || isTypeWrapper(path.parent)) path = path.parentPath!
  // `new` would take the first brackets for its own.
  const isNewed = path.key === 'callee' && path.parent.type === 'NewExpression'
  return isNewed && code.endsWith(')') ? `(${code})` : code
}

function codeFor(plan: Plan, placed: Placed, module: Module): string {
  const { file, path } = placed
  const handler = plan.handlerAround(placed)
  if (handler?.module === module) return selfIn(plan, handler, path)
  const use = useOf(plan, file, module)
  if (handler) return atStartOf(plan, handler, placed, module, `${use}()`)
  if (file.references.embeddings.has(path.root.node)) return asMember(plan, placed, module, use)

  const origin = originOf(path)
  const declaration = variableOf(origin)?.declaration
  const statement = declaration?.parentPath
  // A block may get the Vuex store twice, and declares each Pinia store once.
  const first =
    statement && declaresStore(statement) && statement.parentPath!.list('body').find(declaresStore)
  if (first) return after(plan, { file, path: first }, module, `${use}()`)
  if (getsStore(origin)) return `${use}()`

  const { root } = plan.model
  const isComponents = file.source.slice(path.node).startsWith('this.$store')
  if (root.isSingleton)
    return isComponents || isInComponent(placed) ? `${use}()` : `${use}(${piniaIn(plan, file)})`
  if (isComponents) return `${use}(this.$pinia)`
  // The plugin that we add puts it on each request's store.
  const store = root.isMadeByFramework && storeIn(placed)
  if (store) return `${use}(${file.source.slice(store.node)}.$pinia)`
  const body = bodyAround(path)
  const isInAction =
    body &&
    file.references.context.handlersAt(body.node.start).some(({ kind }) => kind !== 'getters')
  if (root.isMadeByFramework && (isInAction || origin.is('ThisExpression')))
    return `${use}(this.$pinia)`
  throw new Obstacle(
    placed,
    "Each request has its own store, and this code can't reach that request's Pinia. Hand it the Pinia store.",
  )
}

function declaresStore(statement: Path): boolean {
  const isListed = statement.is('VariableDeclaration') && statement.listKey === 'body'
  const [only, other] = isListed ? statement.list('declarations') : []
  return (
    !other &&
    !!only?.is('VariableDeclarator') &&
    !!only.node.init &&
    getsStore(unwrap(only.get('init')))
  )
}

export const piniaIn = (plan: Plan, file: AppFile): string =>
  file.path === plan.piniaFile
    ? 'pinia'
    : plan.draftOf(file).imported(plan.requestFor(file, plan.piniaFile), 'pinia')

/** The Vuex store, for a function that moves and still uses what stays. */
export function vuexAt(plan: Plan, placed: Placed): string {
  const { creation, exportName, isMadeByFramework } = plan.model.root
  const handler = plan.handlerAround(placed)
  // The plugin that we add gives each Pinia store its request's.
  if (isMadeByFramework && handler) return `${selfIn(plan, handler, placed.path)}.$vuex`
  if (!exportName)
    throw new Obstacle(
      placed,
      "This uses a module that stays, and the Vuex store can't be imported here. Move both at once.",
    )
  if (creation!.file !== placed.file)
    return plan
      .draftOf(placed.file)
      .imported(plan.requestFor(placed.file, creation!.file.path), exportName, 'vuexStore')
  const { parent } = creation!.path
  if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier') {
    const seen = scopeOf(placed.path).find(parent.id.name)
    if (seen?.declaration.node === parent) return parent.id.name
  }
  if (parent.type !== 'ExportDefaultDeclaration')
    throw new Obstacle(
      placed,
      "This uses a module that stays, and can't name the Vuex store. Move both at once.",
    )
  return (plan.vuexName ??= plan.draftOf(placed.file).name('vuexStore'))
}

/** `this`, or a variable where a nested function has another. */
export function selfIn(plan: Plan, handler: Handler, path: Path): string {
  plan.needStore.add(handler)
  const body = bodyAround(path)
  if (!body?.isInside(handler.path)) return 'this'
  const name = plan.draftOf(handler.file).name(`${handler.module.word}Store`)
  plan.addPrologue(handler, `const ${name} = this`)
  return name
}

/** Before anything is awaited, while Pinia still knows whose request this is. */
function atStartOf(
  plan: Plan,
  handler: Handler,
  { file, path }: Placed,
  module: Module,
  call: string,
): string {
  const isAtOnce =
    path.functionParent?.node === handler.path.node &&
    handler.path.node.body.type !== 'BlockStatement' &&
    !handler.path.node.async
  if (
    isAtOnce ||
    (!path.isInside(handler.path.get('body')) && path.node !== handler.path.node.body)
  )
    return call
  const name = plan.draftOf(file).name(`${module.word}Store`)
  plan.addPrologue(handler, `const ${name} = ${call}`)
  return name
}

function after(plan: Plan, statement: Placed, module: Module, call: string): string {
  const name = plan.draftOf(statement.file).name(`${module.word}Store`)
  plan.addStatementAfter(statement, `const ${name} = ${call}`)
  return name
}

/** A template, or a watcher's string, can use only what its component has. */
function asMember(plan: Plan, placed: Placed, module: Module, use: string): string {
  const { file, path } = placed
  const { setupPath } = file.parsed.script
  const { start } = file.references.spanOf(path)
  let string: Path | undefined
  file.parsed.script.path.walk((each) => {
    if (each.isLiteral() && each.node.start <= start && start < each.node.end) string = each
  })
  const own = string ? undefined : setupPath?.list('body').find(declaresStore)
  if (own) return after(plan, { file, path: own }, module, `${use}()`)
  if (!string && isFunctional(file.parsed))
    throw new Obstacle(
      placed,
      'A functional template has no members, and would need the store as one. Hand it the value as a prop.',
    )
  const owner = string
    ? componentAround(string)
    : setupPath
      ? undefined
      : defaultComponentOf(file.references)
  if (owner ? maySpreadComputed(owner) : string || (!setupPath && file.parsed.blocks?.script))
    throw new Obstacle(
      placed,
      "This needs the store as a member, and the component's options aren't written out here. Use the store in a computed property.",
    )
  const name = plan
    .draftOf(file)
    .name(`${module.word}Store`, undefined, (wanted) => !!owner && mayBeMember(plan, file, wanted))
  const key = owner?.node ?? file
  if (!plan.members.has(key))
    plan.members.set(key, { owner: owner ? { file, path: owner } : file, stores: new Map() })
  plan.members.get(key)!.stores.set(name, use)
  return name
}

/** Whether a spread may bring the `computed` that counts. */
const maySpreadComputed = (owner: Path): boolean =>
  owner.is('ObjectExpression') &&
  owner.node.properties.findLastIndex(({ type }) => type === 'SpreadElement') >
    owner.node.properties.findLastIndex((each) => keyName(each) === 'computed')

/** As a prop in a list, or in a mixin, of which the file shows nothing. */
function mayBeMember({ model }: Plan, { source }: AppFile, name: string): boolean {
  const word = escapeRegExp(name)
  return (
    new RegExp(`['"]${word.replace(/[A-Z]/g, '-?$&')}['"]`, 'i').test(source.text) ||
    model.app.graph.search(new RegExp(String.raw`\bthis\.${word}\b|\b${word}\s*\(\)\s*\{`)).length >
      0
  )
}

function componentAround(string: Path): Path | undefined {
  const option = string.findParent(
    (each) =>
      each.parentPath?.is('ObjectExpression') === true &&
      /^(watch|template)$/.test(keyName(each.node) ?? ''),
  )
  return (
    option?.parentPath ??
    string.findParent((each) => each.is('ClassBody')) ??
    ownerOf(bodyAround(string))
  )
}

/** Whether it runs only once the app has installed Pinia. */
function isInComponent({ file, path }: Placed): boolean {
  const { setupRange } = file.parsed.script
  if (setupRange && setupRange.start <= path.node.start && path.node.end <= setupRange.end)
    return true
  const hook = path.findParent((each) => each.isFunction() && !each.functionParent)
  return !!hook?.findParent(
    (each) => each.is('ObjectProperty') && /^(computed|methods)$/.test(keyName(each.node) ?? ''),
  )
}

/** What a chain of members starts with. */
function originOf(given: Path): Path {
  const path = unwrap(given)
  return isMember(path) ? originOf(path.get('object')) : path
}

/** The part of a chain of members that is the store itself. */
function storeIn({ file, path: given }: Placed): Path | undefined {
  const path = unwrap(given)
  const reference = file.references.of(path)
  if (reference?.is === 'store' && !reference.namespace) return path
  return isMember(path) ? storeIn({ file, path: path.get('object') }) : undefined
}
