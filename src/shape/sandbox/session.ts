import { dirname, join } from 'node:path'
import { AsrError } from '../../diagnostics/diagnostic'
import type { Source } from '../../diagnostics/source'
import { KnownFiles } from '../../files/known'
import { Resolver } from '../../files/resolve'
import { fingerprintOf, localNamesOf } from '../additions'
import { MAY_ADD_TO_STORE, MAY_REGISTER } from '../relevance'
import { emptyShape } from '../types'
import { runRegistrations } from './contributions'
import { createStore, findStore } from './entry'
import { addStateKey, addToShape, configIn } from './extract'
import { importedValue } from './imported'
import { listModules, mergeModules } from './modules'
import { nuxtStoreOf } from './nuxt-store'
import { readPiniaStores } from './pinia'
import type { ReadStore } from './pinia'
import { Realm } from './realm'
import type { Workspace } from './realm'
import { storePackages } from './recorded-store'
import type { RecordedStore } from './recorded-store'
import { Survey } from './survey'
import type {
  ConfigQuery,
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
  /** Of the stores that were made. */
  count: number
}

export const createWorkspace = (
  { root, aliases }: StoreSettings,
  onRun: Workspace['onRun'],
): Workspace => ({
  root,
  resolver: new Resolver(root, aliases),
  known: new KnownFiles(),
  compiled: new Map(),
  numbered: [],
  files: new Set(),
  folders: new Set(),
  onRun,
})

/** One reading of a project's store, kept to answer questions about its values. */
export class Session {
  private readonly runs: Run[] = []
  private readonly workspace: Workspace
  private readonly contributors = new Map<string, string>()
  private pinia: ReadStore[] = []
  private survey: Survey | undefined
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
      .then((result) => ({
        ...result,
        ...this.readPinia('failure' in result && result.failure.code === 'no-store'),
        files: [...files],
        folders: [...folders],
        contributors: this.contributors,
      })))
  }

  async words(): Promise<Set<string>> {
    await this.read()
    return this.survey?.words ?? new Set()
  }

  async config({ keys, id }: ConfigQuery): Promise<ConfigValue> {
    await this.read()
    const pinia = this.pinia.find(({ shape }) => shape.id === id)
    if (pinia) return configIn({ state: pinia.state, children: new Map() }, keys)
    return (
      this.agreed(({ store }) => configIn(store.root, keys)) ?? {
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
    const value = this.agreed(({ realm, store }) =>
      importedValue(realm, store, { importer, request, steps }),
    )
    return { value, files: [...this.workspace.files] }
  }

  /** An answer that doesn't depend on which way the unknown branches went. */
  private agreed<Answer>(ask: (run: Run) => Answer): Answer | undefined {
    const answers = this.runs.map(ask)
    return answers.every((answer) => JSON.stringify(answer) === JSON.stringify(answers[0]))
      ? answers[0]
      : undefined
  }

  private readPinia(lacksVuexStore: boolean): Pick<Reading, 'pinia' | 'hasOnlyPinia'> {
    const { root, resolver, known, folders } = this.workspace
    const survey = this.survey?.folder === root ? this.survey : new Survey(root, resolver, known)
    this.pinia = readPiniaStores(this.workspace, survey)
    const pinia = this.pinia.map(({ shape }) => shape)
    // A new store is most likely a new file there.
    for (const { file } of pinia) if (/stores?$/i.test(dirname(file))) folders.add(dirname(file))
    // Its Vuex store may be in another package.
    const hasVuex = (): boolean =>
      survey.appUsesVuex || /"vuex"\s*:/.test(known.textOf(join(root, 'package.json')) ?? '')
    return { pinia, hasOnlyPinia: lacksVuexStore && pinia.length > 0 && !hasVuex() }
  }

  private async readShape(): Promise<StoreShape> {
    const { workspace, settings } = this
    const { file, survey } = findStore(settings, workspace)
    this.survey = survey
    await this.runBothWays(file, survey)

    const shape = emptyShape(file)
    const addedKeys = survey.contributors.flatMap((source) => this.contribute(source))
    for (const run of this.runs) addToShape(shape, run.store, run.realm)
    shape.modules = mergeModules(
      this.runs.map(({ store, realm }) => listModules(store.root, realm)),
    )
    for (const path of addedKeys) addStateKey(shape, path)
    shape.usesPathify = survey.mentions(/vuex-pathify/)
    shape.aliasFiles = survey.aliasFiles
    shape.receivers = survey.receivers
    shape.hasRivals = survey.stores.length > 1 || this.runs.some(({ count }) => count > 1)
    if (nuxtStoreOf(settings.root)) shape.framework = 'nuxt'
    else if (/quasar\/wrappers|#q-app/.test(workspace.known.textOf(file) ?? ''))
      shape.framework = 'quasar'
    return shape
  }

  /** Runs what a file adds to the store. Returns the paths of the state that it adds otherwise. */
  private contribute(source: Source): string[][] {
    const { file, text } = source
    const known = this.workspace.known.withText(file, text)
    this.contributors.set(file, fingerprintOf(known))
    if (!MAY_ADD_TO_STORE.test(text)) return []
    this.workspace.onRun(file)
    const added = text.includes('vuex-router-sync') ? [['route']] : []
    try {
      const { parsed } = known
      for (const { store, realm } of this.runs) {
        if (/vuex-module-decorators[^]*\bdynamic\b/.test(text)) realm.load(file)
        if (MAY_REGISTER.test(text)) runRegistrations(parsed, store, realm)
      }
      for (const name of localNamesOf(parsed)) added.push([...this.settings.parentModulePath, name])
    } catch (error) {
      // Compiling or checking that file reports it.
      if (!(error instanceof AsrError)) throw error
    }
    return added
  }

  /** Where a branch depends on something unknown, the store has the names of both sides. */
  private async runBothWays(file: string, survey: Survey): Promise<void> {
    let failure: unknown
    for (const guess of [true, false]) {
      const created: RecordedStore[] = []
      const realm = new Realm(this.workspace, storePackages(created), guess)
      try {
        const store = await createStore(file, realm, created, survey)
        this.runs.push({ realm, store, count: created.length })
      } catch (error) {
        failure ??= error
      }
      if (!realm.hasGuessed) break
    }
    if (!this.runs.length) throw failure
  }
}
