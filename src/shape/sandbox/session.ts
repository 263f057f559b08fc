import { relative, resolve } from 'node:path'
import { parseFile } from '../../syntax/file'
import { AsrError } from '../../diagnostics/diagnostic'
import { FILE_START, Source } from '../../diagnostics/source'
import { localNamesOf, registerModulesOf } from './contributions'
import { addStateKey, addToShape, configIn, emptyShape } from './extract'
import { locateFailure } from './failure'
import { isFile, readText, toSlashes } from '../../files'
import { Realm } from './realm'
import type { Workspace } from './realm'
import { RecordedStore, storePackages } from './recorded-store'
import { Resolver } from '../../files/resolve'
import { isObject, isUnknown } from './stand-in'
import { surveyFolder } from './survey'
import { CALL } from '../types'
import type {
  ConfigValue,
  ImportedValue,
  ImportQuery,
  Reading,
  StoreSettings,
  StoreShape,
} from '../types'

interface Run {
  realm: Realm
  store: RecordedStore
}

export const createWorkspace = (
  { root, aliases }: StoreSettings,
  onRun: Workspace['onRun'],
): Workspace => ({
  root,
  resolver: new Resolver(root, aliases),
  compiled: new Map(),
  files: new Set(),
  folders: new Set(),
  onRun,
})

/** One reading of a project's store, kept to answer questions about its values. */
export class Session {
  private readonly runs: Run[] = []
  private readonly workspace: Workspace
  private reading: Promise<Reading> | undefined

  constructor(
    private readonly settings: StoreSettings,
    onRun: Workspace['onRun'],
  ) {
    this.workspace = createWorkspace(settings, onRun)
  }

  read(): Promise<Reading> {
    const { files, folders } = this.workspace
    return (this.reading ??= this.readShape()
      .then(
        (shape) => ({ shape }),
        (error: unknown) => {
          if (error instanceof AsrError) return { failure: error.diagnostic }
          throw error
        },
      )
      .then((result) => ({ ...result, files: [...files], folders: [...folders] })))
  }

  async config(keys: string[]): Promise<ConfigValue> {
    await this.read()
    return (
      this.agreed(({ store }) => configIn(store, keys)) ?? {
        reason: 'it depends on the browser or the environment',
      }
    )
  }

  /** The value, and the files that have been run for it and before it. */
  async imported({
    importer,
    request,
    steps,
  }: ImportQuery): Promise<{ value: ImportedValue; files: string[] }> {
    await this.read()
    const isNoPackage = /^([.#$~]|@\/)/.test(request)
    if (isNoPackage && !this.workspace.resolver.file(request, importer))
      return { value: { is: 'unresolved' }, files: [] }
    const value = this.agreed(({ realm, store }): ImportedValue => {
      try {
        const exports = realm.require(request, importer) as Record<string, unknown>
        const start: unknown =
          steps[0] === 'default' && !exports.__esModule ? { default: exports } : exports
        const found = steps.reduce(
          (outer, step) =>
            step === CALL ? (outer as () => unknown)() : (outer as Record<string, unknown>)[step],
          start,
        )
        if (RecordedStore.behind(found)?.file === store.file) return { is: 'store' }
        const names: unknown[] = Array.isArray(found) ? [...found] : [found]
        if (names.some((name) => typeof name !== 'string' || isUnknown(name))) return undefined
        return { is: 'names', value: typeof found === 'string' ? found : (names as string[]) }
      } catch {
        return undefined
      }
    })
    return { value, files: [...this.workspace.files] }
  }

  /** An answer that doesn't depend on which way the unknown branches went. */
  private agreed<Answer>(ask: (run: Run) => Answer): Answer | undefined {
    const answers = this.runs.map(ask)
    return answers.every((answer) => JSON.stringify(answer) === JSON.stringify(answers[0]))
      ? answers[0]
      : undefined
  }

  private async readShape(): Promise<StoreShape> {
    const { root, searchFirst = root, store, parentModulePath } = this.settings
    let folder = store ? root : searchFirst
    let survey = surveyFolder(folder)
    if (!survey.stores.length && folder !== root) survey = surveyFolder((folder = root))

    const candidates = store ? [resolve(root, store)] : survey.stores
    const nowhere = new Source(folder, '')
    if (!candidates.length) throw nowhere.error('no-store', FILE_START, folder)
    if (candidates.length > 1) {
      throw nowhere.error(
        'several-stores',
        FILE_START,
        candidates.map((file) => toSlashes(relative(folder, file))),
      )
    }
    const file = this.workspace.resolver.file(candidates[0], candidates[0]) ?? candidates[0]
    this.workspace.files.add(file)
    if (!isFile(file))
      throw new Source(file, '').error('unreadable-store', FILE_START, 'there is no such file.')

    await this.runBothWays(file)
    const shape = emptyShape(file)
    const addedKeys: string[][] = []
    for (const source of survey.contributors) {
      this.workspace.files.add(source.file)
      this.workspace.onRun(source.file)
      if (source.text.includes('vuex-router-sync')) addedKeys.push(['route'])
      try {
        const parsed = parseFile(source)
        for (const run of this.runs) registerModulesOf(parsed, run.store, run.realm)
        for (const name of localNamesOf(parsed)) addedKeys.push([...parentModulePath, name])
      } catch (error) {
        // Compiling or checking that file reports it.
        if (!(error instanceof AsrError)) throw error
      }
    }
    for (const run of this.runs) addToShape(shape, run.store, run.realm)
    for (const path of addedKeys) addStateKey(shape, path)
    return shape
  }

  /** Where a branch depends on something unknown, the store has the names of both sides. */
  private async runBothWays(file: string): Promise<void> {
    let failure: unknown
    for (const guess of [true, false]) {
      const created: RecordedStore[] = []
      const realm = new Realm(this.workspace, storePackages(created), guess)
      try {
        this.runs.push({ realm, store: await createStore(file, realm, created) })
      } catch (error) {
        failure ??= error
      }
      if (!realm.hasGuessed) break
    }
    if (!this.runs.length) throw failure
  }
}

async function createStore(
  file: string,
  realm: Realm,
  created: RecordedStore[],
): Promise<RecordedStore> {
  const exports = await realm.loadEntry(file)
  const values = (): unknown[] => (isObject(exports) ? Object.values(exports) : [exports])
  const found = (): RecordedStore | undefined =>
    values().map(RecordedStore.behind).find(Boolean) ??
    created.find((store) => store.file === file) ??
    created[0]

  // For server rendering, the file exports a function that makes the store.
  let failure: unknown
  for (const value of found() ? [] : values()) {
    if (found() || typeof value !== 'function') continue
    try {
      const args = Array.from({ length: value.length }, () => realm.unknown())
      await realm.settle(file, value(...args))
    } catch (error) {
      failure ??= locateFailure(file, error)
    }
  }
  const store = found()
  if (store) return store
  const cause = 'neither running this file nor calling its exports creates a store.'
  throw failure ?? new Source(file, readText(file)).error('unreadable-store', FILE_START, cause)
}
