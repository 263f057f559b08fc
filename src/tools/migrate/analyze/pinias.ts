// Decides which Pinia instance the moved stores live in. If the app already creates one, the two
// have to become the same, or components and the bridge would see different stores.
import { MAY_DEFINE_PINIA_STORE } from '../../../project/store/text-tests'
import { calleeName, withTypeWrappers } from '../../../syntax/babel'
import { originOf } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { scopeOf } from '../../../syntax/scope'
import { propertyOf, propertyValueOf, variableOf } from '../../../syntax/values'
import { callsIn } from './app'
import type { App, Placed } from './app'
import { isInstall } from './installs'
import { exportNamesOf } from './values'

/**
 * A `createPinia()` call in the app that is to be replaced by the Vuex store's Pinia. If a factory
 * creates the Vuex store, `store` names the variable that holds it.
 */
export type OwnPinia = Placed & { store?: string }

export interface Pinias {
  /**
   * The export that has, or will have, the Pinia of an app with a single store. `id` is the
   * existing variable, if there is one.
   */
  pinia: { file: string; name: string; id?: Path }
  ownPinias: OwnPinia[]
  /**
   * A `createPinia()` call that can't be shared with the bridge, which keeps all modules on Vuex.
   */
  unshared?: Placed
}

/** `creation` is the call that creates the Vuex store, and is given only if that is a singleton. */
export function findPinias(app: App, creation: Placed | undefined): Pinias {
  const { graph, shape } = app
  const calls = callsOfCreatePinia(app)
  const isTaken = creation && scopeOf(creation.path).find('pinia')
  const pinia = { file: shape.file, name: isTaken ? 'storePinia' : 'pinia' }
  if (!creation) {
    const ownPinias = calls.map((call) => ({ ...call, store: storeBefore(app, call) }))
    return { pinia, ownPinias, unshared: ownPinias.find(({ store }) => !store) }
  }

  const [own, other] = calls
  if (!own || other) return { pinia, ownPinias: [], unshared: other }
  const { file, path } = own
  const isInStoreFile = file === creation.file
  const id = path.key === 'init' && !path.functionParent ? path.parentPath!.get('id') : undefined
  const [name = isInStoreFile ? id && variableOf(id)?.name : undefined] = exportNamesAt(path)
  const isThereFirst = isInStoreFile
    ? path.node.end < creation.path.node.start
    : ![...graph.reachedFrom([file.path])].includes(shape.file)
  if (name && isThereFirst) return { pinia: { file: file.path, name, id }, ownPinias: [] }
  const canImport = graph.importersOf(shape.file).includes(file.path)
  // A server creates a Pinia for each request, and a singleton in its place would leak state.
  const isPerRequest =
    !!path.functionParent && graph.search(/createSSRApp|server-renderer/).length > 0
  return { pinia, ownPinias: [own], unshared: canImport && !isPerRequest ? undefined : own }
}

/** Finds the calls of `createPinia`. If several files have one, those of other apps are skipped. */
function callsOfCreatePinia(app: App): Placed[] {
  const { graph, shape } = app
  const paths = graph.search(/\bcreatePinia\(/).filter((path) => !graph.isTest(path))
  const ours =
    paths.length > 1 &&
    new Set(graph.reachedFrom(graph.importersOf(shape.file), { withLater: true }))
  return paths
    .filter((path) => !ours || ours.has(path))
    .flatMap((path) => app.fileAt(path) ?? [])
    .flatMap((file) => callsIn(file, /^createPinia$/))
}

/** Returns the name of a variable that is in scope at the call and already holds the Vuex store. */
function storeBefore({ shape }: App, { file, path: call }: Placed): string | undefined {
  let found: string | undefined
  const scope = call.functionParent ?? call.root
  scope.walk((path) => {
    const variable = variableOf(path)
    const isReady =
      variable &&
      variable.declaration.node.end < call.node.start &&
      scopeOf(call).find(variable.name) === variable
    if (isReady && file.references.of(path)?.is === 'store' && (shape.framework || isInstall(path)))
      found ??= variable.name
  })
  return found
}

/** Returns the names under which the value at `path` is exported. */
function exportNamesAt(path: Path): string[] {
  const holder = withTypeWrappers(path).parentPath!
  if (holder.is('ExportDefaultDeclaration')) return ['default']
  const variable = holder.is('VariableDeclarator') && variableOf(holder.get('id'))
  return variable ? exportNamesOf(variable) : []
}

/**
 * Returns the ids in all calls of `defineStore`. The store reader's list isn't enough, because it
 * doesn't run components, and some scripts fail in its sandbox.
 */
export const piniaIdsIn = (app: App): string[] =>
  app.graph
    .search(MAY_DEFINE_PINIA_STORE)
    .flatMap((path) => (app.graph.isTest(path) ? [] : (app.fileAt(path) ?? [])))
    .flatMap((file) =>
      file.parsed.script.path.descendants('CallExpression').map((path) => ({ file, path })),
    )
    .filter(
      ({ path }) =>
        (originOf(path.get('callee'))?.steps.at(-1) ?? calleeName(path.node)) === 'defineStore',
    )
    .flatMap(({ file, path }) => {
      const [first] = path.list('arguments')
      const id = first?.is('ObjectExpression') ? propertyOf(first, 'id') : first
      return (id && file.references.nameOf(propertyValueOf(id)).text) ?? []
    })
