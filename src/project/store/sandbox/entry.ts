// Which file makes the store, and how it is brought to do so.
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

/** The store's file, or the folder that a framework makes it of, and the folder that it was looked for in. */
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
  const hasOptions = (store: RecordedStore): boolean => !isStandIn(store.root.options)

  async function storeOf(entry: string): Promise<RecordedStore | undefined> {
    const exports = await realm.loadEntry(entry)
    const values = (): unknown[] =>
      isObject(exports) ? [...new Set([exports.default, ...Object.values(exports)])] : [exports]
    const found = (): RecordedStore | undefined =>
      [
        ...values().map(RecordedStore.behind),
        created.find((store) => store.file === file),
        ...created,
      ].find((store) => store && hasOptions(store))
    // For server rendering the file exports a function that makes the store, or hands it to a package.
    for (const value of found() ? [] : [...values(), ...(realm.callbacks.get(entry) ?? [])]) {
      if (found() || typeof value !== 'function') continue
      try {
        await realm.settle(
          entry,
          value(...Array.from({ length: value.length }, () => realm.unknown())),
        )
      } catch (error) {
        failure ??= locateFailure(entry, error)
      }
    }
    return found()
  }

  let store = await storeOf(file)
  // The options may be handed to that function, or to a subclass, by another file.
  for (const importer of store ? [] : survey.importersOf(file)) {
    store ??= await storeOf(importer).catch(() => created.find(hasOptions))
  }
  store ??= created[0]
  if (store) return store
  const cause = 'neither running this file nor calling its exports creates a store.'
  throw (
    failure ??
    new Source(file, readIfThere(file) ?? '').error('unreadable-store', FILE_START, cause)
  )
}
