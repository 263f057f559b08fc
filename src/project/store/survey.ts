// Which of a project's files bear on its stores. Each answer is a derived question, so an edit that
// leaves the answers the same doesn't have the store read again.
import { analyze } from '../../compiler/analyze'
import { UNREAD_PROJECT } from '../../compiler/context'
import { mayUseSyntax } from '../../compiler/text-tests'
import { nearest } from '../../diagnostics/nearest'
import { isInside } from '../files'
import type { ModuleGraph } from '../files/graph'
import { fingerprintOf } from '../files/inputs'
import type { KnownFile } from '../files/known'
import type { ParsedFile } from '../../syntax/file'
import { originOf } from '../../syntax/imports'
import { stringOf } from '../../syntax/strings'
import { withoutComments } from '../../syntax/text'
import { ADAPTERS } from './adapters'
import { PiniaFiles } from './pinia-files'
import * as tests from './text-tests'
import { UNKNOWN } from './types'

const STORE_MAKERS: Record<string, string[] | undefined> = Object.assign(
  { vuex: ['createStore', 'Store'] },
  ...ADAPTERS.map(({ storeMakers }) => storeMakers),
) as never

export const registersOnLoad = (text: string): boolean =>
  ADAPTERS.some((adapter) => adapter.registersOnLoad?.test(text))

const TRAITS = {
  mayCreateStore: (text) => tests.MAY_CREATE_STORE.test(text),
  definesPiniaStore: (text) => tests.MAY_DEFINE_PINIA_STORE.test(text),
  registers: (text) => tests.MAY_REGISTER.test(text) || registersOnLoad(text),
  hasLocal: (text) => tests.MAY_HAVE_LOCAL.test(text),
  replacesState: (text) => tests.MAY_REPLACE_STATE.test(text),
  replaysCommits: (text) => tests.MAY_REPLAY_COMMITS.test(text),
  makesMaps: (text) => tests.MAY_MAKE_MAP.test(text),
  syncsRoute: (text) => text.includes('vuex-router-sync'),
  installs: (text) => tests.MAY_INSTALL_STORE.test(text),
  usesVuex: (text) =>
    tests.MAY_USE_VUEX.test(text) && tests.MAY_USE_VUEX.test(withoutComments(text)),
  aliases: tests.mayAliasStore,
  addsStoreMethods: (text) =>
    ADAPTERS.some((each) => each.storeMethods && text.includes(each.name)),
} satisfies Record<string, (text: string) => boolean>

type Trait = keyof typeof TRAITS

export class Survey {
  readonly pinia: PiniaFiles

  /** The files below a folder whose text has a trait, tests included. */
  readonly filesThat: (trait: Trait, folder: string) => string[]
  /** Its code, which an edit of its template or its styles leaves the same. */
  readonly scriptOf: (path: string) => string | undefined
  /** The names of its local modules, as patterns where they differ by the instance. */
  readonly localNamesOf: (path: string) => string[]
  /** Whether evaluating it may evaluate a component. */
  readonly leadsToComponents: (path: string) => boolean
  /** If no module's file has that word where a name may be defined, the nearest that one has. */
  readonly wordInPlaceOf: (word: string) => { isDefined: boolean; nearest?: string }
  private readonly createsStore: (path: string) => boolean
  readonly importersOf: (path: string) => string[]
  private readonly isTest: (path: string) => boolean

  constructor(private readonly graph: ModuleGraph) {
    const { tracker } = graph
    const traitsOf = tracker.derive('traits', (path: string) =>
      Object.entries(TRAITS).flatMap(([trait, test]) => (test(graph.textOf(path)) ? trait : [])),
    )

    this.pinia = new PiniaFiles(graph)
    this.filesThat = tracker.derive('filesThat', (trait: Trait, folder: string) =>
      graph.contentsOf(folder).files.filter((path) => traitsOf(path).includes(trait)),
    )
    this.scriptOf = tracker.derive('script', (path: string) =>
      graph.read(path, ({ script }) => script.text),
    )
    this.localNamesOf = tracker.derive(
      'locals',
      (path: string) => graph.read(path, localNamesIn) ?? [],
    )
    // A store that doesn't parse is still the store, and reading it will say what is wrong.
    this.createsStore = tracker.derive(
      'createsStore',
      (path: string) =>
        /vuex['"]/.test(graph.textOf(path)) && (graph.read(path, hasStoreMaker) ?? true),
    )
    this.leadsToComponents = tracker.derive('leadsToComponents', (start: string) => {
      for (const path of graph.reachedFrom([start]))
        if (/\.(vue|[jt]sx)$/.test(path) || mayUseSyntax(graph.textOf(path))) return true
      return false
    })
    const words = tracker.derive('words', () => {
      const texts = graph.search(tests.MAY_HOLD_MODULE).map((path) => graph.textOf(path))
      return new Set(texts.flatMap((text) => text.match(tests.DEFINED_WORD) ?? []))
    })
    this.wordInPlaceOf = tracker.derive('wordInPlaceOf', (word: string) =>
      words().has(word)
        ? { isDefined: true }
        : { isDefined: false, nearest: nearest(word, words()) },
    )
    this.importersOf = tracker.derive('importersOf', (path: string) => graph.importersOf(path))
    this.isTest = tracker.derive('isTest', (path: string) => graph.isTest(path))
  }

  /** The same for the whole project, without its tests. */
  appFilesThat(trait: Trait): string[] {
    return this.filesThat(trait, this.graph.root).filter((path) => !this.isTest(path))
  }

  /** The files that create a store. Tests count only if there is no other, and the app isn't on Pinia. */
  storesIn(folder: string): string[] {
    const all = this.filesThat('mayCreateStore', folder).filter(this.createsStore)
    const own = all.filter((path) => !this.isTest(path))
    const countsTests = all.length && !own.length && (this.appUsesVuex || !this.piniaFiles.length)
    return narrow(countsTests ? all : own, (path) => isInside(folder, path))
  }

  get appUsesVuex(): boolean {
    return this.graph.tracker.derive(
      'appUsesVuex',
      () => this.appFilesThat('usesVuex').length > 0,
    )()
  }

  /** The files that define Pinia stores, and those that may do so with a function of one of them. */
  get piniaFiles(): string[] {
    return this.pinia.inApp(this.appFilesThat('definesPiniaStore'))
  }

  /** Of several stores, those that are used at all, and of those the ones that an app is given. */
  installed(stores: string[]): string[] {
    const isImported = (path: string): boolean => this.importersOf(path).length > 0
    const used = narrow(stores, (path) => this.installs(path) || isImported(path))
    return narrow(narrow(used, isImported), (path) => this.entriesOf(path).length > 0)
  }

  /** The files that install `store` in an app. */
  entriesOf(store: string): string[] {
    return [store, ...this.importersOf(store)].filter((path) => this.installs(path))
  }

  /** Changes with each file that any of the project's stores may be made of. */
  fingerprintOfStores(): string {
    return this.graph.tracker.derive('storeFiles', () => {
      const { root, files } = this.graph
      const starts = [...this.storesIn(root), ...this.piniaFiles, ...this.appFilesThat('registers')]
      const scripts = [...this.graph.reachedFrom(starts, { withPatterns: true })].filter(
        (path) => !path.endsWith('.vue'),
      )
      return fingerprintOf(scripts.map((path) => [path, files.textOf(path)]))
    })()
  }

  /** A file whose text only matters as far as another question tells. */
  fileAt(path: string): KnownFile {
    return this.graph.tracker.track(undefined, () => this.graph.files.onDisk(path)!)
  }

  private installs(path: string): boolean {
    return this.filesThat('installs', this.graph.root).includes(path)
  }
}

/** Those that pass, unless none does. */
function narrow<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const passing = items.length > 1 ? items.filter(test) : items
  return passing.length ? passing : items
}

const hasStoreMaker = ({ script }: ParsedFile): boolean =>
  script.path.descendants().some((path) => {
    const origin = (path.key === 'callee' || path.key === 'superClass') && originOf(path)
    return origin && STORE_MAKERS[origin.request]?.includes?.(origin.steps.at(-1)!)
  })

function localNamesIn(file: ParsedFile): string[] {
  const script = { ...file, blocks: file.blocks && { language: 'html', styles: [] } }
  return analyze(script, UNREAD_PROJECT)
    .definitions.flatMap(({ local }) => local?.names ?? [])
    .map((name) => stringOf(name, () => UNKNOWN) ?? UNKNOWN)
}
