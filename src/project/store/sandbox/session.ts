// The entry point of the sandbox, which learns the names of a project's stores by running their
// files.
import { AsrError } from '../../../diagnostics/diagnostic'
import { isListed } from '../../files/packages'
import { ADAPTERS } from '../adapters'
import type { StoreQuestions } from '../protocol'
import { registersOnLoad } from '../survey'
import type { Survey } from '../survey'
import { emptyShape } from '../types'
import type { ConfigQuery, ConfigValue, ImportedValue, ImportQuery } from '../types'
import type { Reading, StoreSettings, StoreShape } from '../types'
import { runRegistrations } from './contributions'
import { createStore, findStore } from './entry'
import { addStateKey, addToShape, configIn } from './extract'
import { holdersInModule } from './first-state'
import { importedValue } from './imported'
import { listModules, mergeModules } from './modules'
import { readPiniaStores } from './pinia'
import type { ReadStore } from './pinia'
import { Realm } from './realm'
import type { Workspace } from './realm'
import { storePackages } from './recorded-store'
import type { RecordedStore } from './recorded-store'

interface VuexRun {
  realm: Realm
  store: RecordedStore
  /** The number of stores that the run created. */
  count: number
}

/** One reading of a project's stores. It is kept to answer later questions about their values. */
export class Session implements Pick<StoreQuestions, 'config' | 'imported'> {
  private readonly runs: VuexRun[] = []
  private pinia: ReadStore[] = []

  constructor(
    private readonly workspace: Workspace,
    private readonly survey: Survey,
    private readonly settings: StoreSettings,
  ) {}

  /** Runs the Vuex store and the Pinia stores. Call this before `config` and `imported`. */
  async read(): Promise<Reading> {
    const { workspace, survey } = this
    const vuex = await this.readShape().then(
      (shape) => ({ shape }),
      (error: unknown) => {
        if (error instanceof AsrError) return { failure: error.diagnostic }
        throw error
      },
    )
    const { root } = workspace.graph
    const { stores, failures } = await readPiniaStores(workspace, survey, this.namedPiniaFiles())
    this.pinia = stores
    const hasPinia = stores.length + failures.length > 0 || isListed('pinia', root)
    const lacksVuexStore = 'failure' in vuex && vuex.failure.code === 'no-store'
    // A project that creates no Vuex store may still use one from another package.
    const mayHaveVuex = (): boolean =>
      isListed('vuex', root) || (survey.appUsesVuex && !isListed('pinia', root))
    const holders = [
      ...this.runs.flatMap(({ store }) => holdersInModule(store.root)),
      ...stores.flatMap(({ shape, state }) =>
        holdersInModule({ state, children: new Map() }, [shape.id]),
      ),
    ]
    return {
      ...vuex,
      pinia: stores.map(({ shape }) => shape),
      piniaFailures: failures,
      hasOnlyPinia: lacksVuexStore && hasPinia && !mayHaveVuex(),
      holders: new Map(holders),
      makesMaps: survey.appFilesThat('makesMaps').length > 0,
    }
  }

  config({ keys, id }: ConfigQuery): ConfigValue {
    const pinia = this.pinia.find(({ shape }) => shape.id === id)
    if (pinia) return configIn({ state: pinia.state, children: new Map() }, keys)
    return (
      this.agreed(({ store }) => configIn(store.root, keys)) ?? {
        reason: 'it depends on the browser or the environment',
      }
    )
  }

  imported(query: ImportQuery): ImportedValue {
    return this.agreed(({ realm, store }) => importedValue(realm, store, query))
  }

  /**
   * Returns the Pinia files in the `store` option. An error in that option is ignored here, because
   * reading the Vuex store has already reported it.
   */
  private namedPiniaFiles(): string[] {
    try {
      return this.survey.pinia.named(this.settings.store).pinia
    } catch (error) {
      if (error instanceof AsrError) return []
      throw error
    }
  }

  /** Asks each run, and returns the answer if they all agree, or else undefined. */
  private agreed<Answer>(ask: (run: VuexRun) => Answer): Answer | undefined {
    const answers = this.runs.map(ask)
    return answers.every((answer) => JSON.stringify(answer) === JSON.stringify(answers[0]))
      ? answers[0]
      : undefined
  }

  private async readShape(): Promise<StoreShape> {
    const { survey, settings } = this
    const { graph } = this.workspace
    const { file, folder } = findStore(graph, survey, settings)
    await this.runBothWays(file)
    for (const path of survey.filesThat('registers', folder)) this.runRegistrationsIn(path)

    const shape = emptyShape(file)
    for (const run of this.runs) addToShape(shape, run.store, run.realm)
    shape.modules = mergeModules(
      this.runs.map(({ store, realm }) => listModules(store.root, realm)),
    )
    if (survey.filesThat('syncsRoute', folder).length) addStateKey(shape, ['route'])
    for (const name of survey.filesThat('hasLocal', folder).flatMap(survey.localNamesOf))
      addStateKey(shape, [...settings.parentModulePath, name])
    return {
      ...shape,
      hasLibraryMethods: survey.filesThat('addsStoreMethods', folder).length > 0,
      replacesState: survey.appFilesThat('replacesState').length > 0,
      replaysCommits: survey.filesThat('replaysCommits', folder).length > 0,
      localsAt: settings.parentModulePath,
      aliasFiles: survey.appFilesThat('aliases'),
      hasOtherStores:
        survey.storesIn(folder).length > 1 || this.runs.some(({ count }) => count > 1),
      framework: ADAPTERS.find(({ framework }) => framework?.isUsedBy(graph.root, file))?.name,
    }
  }

  /**
   * Runs a file's registrations, such as `registerModule` calls, that loading the store didn't
   * reach.
   */
  private runRegistrationsIn(path: string): void {
    const script = this.survey.scriptOf(path) ?? ''
    this.workspace.onRun(path)
    try {
      for (const { store, realm } of this.runs) {
        if (registersOnLoad(script)) realm.load(path)
        runRegistrations(this.survey.fileAt(path).parsed, store, realm)
      }
    } catch (error) {
      // An `AsrError` is reported when that file is compiled or checked.
      if (!(error instanceof AsrError)) throw error
    }
  }

  /**
   * Runs the store with unknown conditions as true, and again as false if there were any. Throws
   * only if no run succeeds.
   */
  private async runBothWays(file: string): Promise<void> {
    let failure: unknown
    for (const guess of [true, false]) {
      const created: RecordedStore[] = []
      const realm = new Realm(this.workspace, storePackages(created), guess)
      try {
        const store = await createStore(file, realm, created, this.survey)
        this.runs.push({ realm, store, count: created.length })
      } catch (error) {
        failure ??= error
      }
      if (!realm.hasGuessed) break
    }
    if (!this.runs.length) throw failure
  }
}
