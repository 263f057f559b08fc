// Which file makes the store, and how it is brought to do so.
import { join, relative, resolve } from 'node:path'
import { FILE_START, Source } from '../../diagnostics/source'
import { isFile, isInside, readText, toSlashes } from '../../files'
import type { StoreSettings } from '../types'
import { locateFailure } from './failure'
import { nuxtStoreOf, nuxtStoreOptions } from './nuxt-store'
import type { Realm, Workspace } from './realm'
import { RecordedStore } from './recorded-store'
import { isObject, isStandIn } from './stand-in'
import { Survey } from './survey'

/** The store's file, or Nuxt's folder. */
export function findStore(
  { root, searchFirst = root, store }: StoreSettings,
  { resolver, files, known }: Workspace,
): { file: string; survey: Survey } {
  let survey = new Survey(store ? root : searchFirst, resolver, known)
  let stores = store ? [resolve(root, store)] : survey.stores
  if (!stores.length && survey.folder !== root)
    ({ stores } = survey = new Survey(root, resolver, known))

  // A file that makes a store there is Nuxt's classic mode, and one in a plugin is the app's own.
  const nuxt = nuxtStoreOf(root)
  const isOwn = (file: string): boolean =>
    /(^|\/)plugins\//.test(toSlashes(relative(root, file))) ||
    (file !== nuxt && isInside(nuxt!, file))
  if (nuxt && (store ? stores[0] === nuxt : !stores.some(isOwn))) return { file: nuxt, survey }

  const { folder } = survey
  const [chosen, ...others] = survey.installed(stores)
  if (!chosen) throw new Source(folder, '').error('no-store', FILE_START, folder)
  if (others.length) {
    const names = [chosen, ...others].map((file) => toSlashes(relative(folder, file)))
    throw new Source(folder, '').error('several-stores', FILE_START, names)
  }
  const file = isFile(chosen) ? chosen : (resolver.file(chosen, join(root, 'index')) ?? chosen)
  files.add(file)
  if (isFile(file)) return { file, survey }
  throw new Source(file, '').error('unreadable-store', FILE_START, 'there is no such file.')
}

export async function createStore(
  file: string,
  realm: Realm,
  created: RecordedStore[],
  survey: Survey,
): Promise<RecordedStore> {
  if (!isFile(file)) return new RecordedStore(file, realm, nuxtStoreOptions(file, realm))
  let failure: unknown
  const hasOptions = (store: RecordedStore): boolean => !isStandIn(store.root.options)

  async function storeOf(entry: string): Promise<RecordedStore | undefined> {
    const exports = await realm.loadEntry(entry)
    const values = (): unknown[] => (isObject(exports) ? Object.values(exports) : [exports])
    const found = (): RecordedStore | undefined =>
      [
        ...values().map(RecordedStore.behind),
        created.find((store) => store.file === file),
        ...created,
      ].find((store) => store && hasOptions(store))
    // For server rendering the file exports a function that makes the store. Quasar's is wrapped.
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
  throw failure ?? new Source(file, readText(file)).error('unreadable-store', FILE_START, cause)
}
