// Finds the file that creates the Vuex store, and runs it until a store exists.
import { join, relative } from 'node:path'
import { FILE_START, Source } from '../../../diagnostics/source'
import { isFile, readIfThere, toSlashes } from '../../files'
import type { ModuleGraph } from '../../files/graph'
import { ADAPTERS } from '../adapters'
import type { Survey } from '../survey'
import type { StoreSettings } from '../types'
import { locateFailure } from './failure'
import type { Realm } from './realm'
import { RecordedStore } from './recorded-store'
import { isObject, isStandIn } from './stand-in'

const FOLDER_STORES = ADAPTERS.flatMap(({ folderStore }) => folderStore ?? [])

/**
 * Returns the store's `file`, which is a folder if a framework builds the store from one, and the
 * `folder` that was searched. Throws an `AsrError` if there is no store or more than one.
 */
export function findStore(
  { root, resolver }: ModuleGraph,
  survey: Survey,
  settings: StoreSettings,
): { file: string; folder: string } {
  const { searchFirst = root } = settings
  const store = survey.pinia.named(settings.store).vuex
  const folder = !store && survey.storesIn(searchFirst).length ? searchFirst : root
  const stores = store ? [store] : survey.storesIn(folder)
  const made = FOLDER_STORES.map((each) => each.find(root, stores)).find(Boolean)
  if (made && (!store || stores[0] === made)) return { file: made, folder }

  const [chosen, ...others] = survey.installed(stores)
  if (!chosen) throw new Source(folder, '').error('no-store', FILE_START, folder)
  if (others.length) {
    const names = [chosen, ...others].map((file) => toSlashes(relative(folder, file)))
    throw new Source(folder, '').error('several-stores', FILE_START, names)
  }
  const file = isFile(chosen) ? chosen : resolver.guess(chosen, join(root, 'index'))
  if (file) return { file, folder }
  throw new Source(chosen, '').error('unreadable-store', FILE_START, 'there is no such file.')
}

/**
 * Runs `file` and returns the store that it creates. If loading it isn't enough, its exported
 * functions are called, and then its importers are run. The Vuex stub adds each new store to
 * `created`.
 */
export async function createStore(
  file: string,
  realm: Realm,
  created: RecordedStore[],
  survey: Survey,
): Promise<RecordedStore> {
  const maker = !isFile(file) && FOLDER_STORES.find((each) => each.find(realm.root, []))
  if (maker)
    return new RecordedStore(
      file,
      realm,
      maker.optionsOf(file, (each) => realm.load(each)),
    )
  let failure: unknown
  const onFailure = (error: unknown): void => {
    failure ??= error
  }
  const run = (entry: string): Promise<RecordedStore | undefined> =>
    runUntilStore(entry, { storeFile: file, realm, created, onFailure })

  let store = await run(file)
  // Another file may supply the options, by calling a function or a `Store` subclass of this one.
  for (const importer of store ? [] : survey.importersOf(file)) {
    store ??= await run(importer).catch(() => created.find(hasKnownOptions))
  }
  store ??= created[0]
  if (store) return store
  const cause = 'neither running this file nor calling its exports creates a store.'
  throw (
    failure ??
    new Source(file, readIfThere(file) ?? '').error('unreadable-store', FILE_START, cause)
  )
}

const hasKnownOptions = (store: RecordedStore): boolean => !isStandIn(store.root.options)

interface StoreAttempt {
  storeFile: string
  realm: Realm
  created: RecordedStore[]
  /** Receives the error of each called function that throws. */
  onFailure(error: unknown): void
}

/**
 * Loads `entry`, and calls its functions until a store with known options exists. An exported store
 * is preferred, and then one that `storeFile` has created.
 */
async function runUntilStore(
  entry: string,
  { storeFile, realm, created, onFailure }: StoreAttempt,
): Promise<RecordedStore | undefined> {
  const exports = await realm.loadEntry(entry)
  const values = (): unknown[] =>
    isObject(exports) ? [...new Set([exports.default, ...Object.values(exports)])] : [exports]
  const found = (): RecordedStore | undefined =>
    [
      ...values().map(RecordedStore.behind),
      created.find((store) => store.file === storeFile),
      ...created,
    ].find((store) => store && hasKnownOptions(store))
  // The file may export a function that creates the store, as for server rendering, or pass that
  // function to a package.
  const factories = found() ? [] : [...values(), ...(realm.callbacks.get(entry) ?? [])]
  for (const factory of factories) {
    if (found() || typeof factory !== 'function') continue
    try {
      const args = Array.from({ length: factory.length }, () => realm.unknown())
      await realm.settle(entry, factory(...args))
    } catch (error) {
      onFailure(locateFailure(entry, error))
    }
  }
  return found()
}
