// Finds the project files that matter to its stores. Each answer is a derived question, so an edit
// that changes no answer doesn't cause the store to be run again.
import { addTo } from '../../collections'
import { analyze } from '../../compiler/analyze'
import { UNREAD_PROJECT } from '../../compiler/context'
import { mayUseSyntax } from '../../compiler/text-tests'
import { nearest } from '../../diagnostics/nearest'
import type { ParsedFile } from '../../syntax/file'
import { originOf } from '../../syntax/imports'
import { stringOf } from '../../syntax/strings'
import { withoutComments } from '../../syntax/text'
import { isInside } from '../files'
import type { ModuleGraph } from '../files/graph'
import { fingerprintOf } from '../files/inputs'
import type { KnownFile } from '../files/known'
import { ADAPTERS } from './adapters'
import { PiniaFiles } from './pinia-files'
import * as tests from './text-tests'
import { UNKNOWN } from './types'

/** Maps a package's name to its exports that create a store. */
const STORE_MAKERS: Record<string, string[] | undefined> = Object.assign(
  { vuex: ['createStore', 'Store'] },
  ...ADAPTERS.map(({ storeMakers }) => storeMakers),
) as never

/** Whether merely loading a file may register modules, as with a dynamic `@Module` class. */
export const registersOnLoad = (text: string): boolean =>
  ADAPTERS.some((adapter) => adapter.registersOnLoad?.test(text))

/** Quick text tests by which files are classified. Each may give false positives. */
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

  /** Returns the files below a folder whose text has a trait, including tests. */
  readonly filesThat: (trait: Trait, folder: string) => string[]
  /** Returns a file's script text, which stays the same when only its template or styles change. */
  readonly scriptOf: (path: string) => string | undefined
  /** Returns the names of a file's local modules, with wildcards where they vary by instance. */
  readonly localNamesOf: (path: string) => string[]
  /** Whether importing a file may also load a component. */
  readonly leadsToComponents: (path: string) => boolean
  /** Checks whether any store code may define `word`, and otherwise suggests a similar word. */
  readonly wordInPlaceOf: (word: string) => { isDefined: boolean; nearest?: string }
  /** Returns the files that import `path`, except tests. */
  readonly importersOf: (path: string) => string[]
  private readonly traitsOf: (path: string) => string[]
  private readonly filesByTrait: (folder: string) => Map<string, string[]>
  /** Whether a file creates a Vuex store, as confirmed by its AST. */
  private readonly createsStore: (path: string) => boolean
  /** Returns every word that may define a name in a file that looks like store code. */
  private readonly definedWords: () => Set<string>
  private readonly isTest: (path: string) => boolean

  constructor(private readonly graph: ModuleGraph) {
    const { tracker } = graph
    this.pinia = new PiniaFiles(graph)
    this.traitsOf = tracker.derive('traits', this.findTraits.bind(this))
    this.filesByTrait = tracker.deriveWide('filesByTrait', this.groupByTrait.bind(this))
    this.filesThat = tracker.derive('filesThat', this.findFilesThat.bind(this))
    this.scriptOf = tracker.derive('script', this.readScript.bind(this))
    this.localNamesOf = tracker.derive('locals', this.findLocalNames.bind(this))
    this.createsStore = tracker.derive('createsStore', this.detectStore.bind(this))
    this.leadsToComponents = tracker.derive('leadsToComponents', this.detectComponents.bind(this))
    this.definedWords = tracker.deriveWide('words', this.findDefinedWords.bind(this))
    this.wordInPlaceOf = tracker.derive('wordInPlaceOf', this.lookUpWord.bind(this))
    this.importersOf = tracker.derive('importersOf', (path: string) => graph.importersOf(path))
    this.isTest = tracker.derive('isTest', (path: string) => graph.isTest(path))
  }

  /** Returns the files of the whole project whose text has a trait, except tests. */
  appFilesThat(trait: Trait): string[] {
    return this.filesThat(trait, this.graph.root).filter((path) => !this.isTest(path))
  }

  /**
   * Returns the files that create a Vuex store. A test's store counts only if there is no other,
   * and the app doesn't use Pinia alone.
   */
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

  /** The files that define Pinia stores, directly or by calling a factory. */
  get piniaFiles(): string[] {
    return this.pinia.inApp(this.appFilesThat('definesPiniaStore'))
  }

  /**
   * Narrows several store files down to the likeliest ones: those that are imported or installed,
   * and among them those that are installed in an app.
   */
  installed(stores: string[]): string[] {
    const isImported = (path: string): boolean => this.importersOf(path).length > 0
    const used = narrow(stores, (path) => this.installs(path) || isImported(path))
    return narrow(narrow(used, isImported), (path) => this.entriesOf(path).length > 0)
  }

  /** Returns the files that install `store` in an app, as with `app.use(store)`. */
  entriesOf(store: string): string[] {
    return [store, ...this.importersOf(store)].filter((path) => this.installs(path))
  }

  /**
   * Returns a fingerprint of every script that may be part of any store, for use as a cache key.
   */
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

  /**
   * Returns a file without recording its text as an input. The caller must depend on the relevant
   * part through another question, such as `scriptOf`.
   */
  fileAt(path: string): KnownFile {
    return this.graph.tracker.track(undefined, () => this.graph.files.onDisk(path)!)
  }

  private findTraits(path: string): string[] {
    const text = this.graph.textOf(path)
    return Object.keys(TRAITS).filter((trait) => TRAITS[trait as Trait](text))
  }

  private findFilesThat(trait: Trait, folder: string): string[] {
    return this.filesByTrait(folder).get(trait) ?? []
  }

  private groupByTrait(folder: string): Map<string, string[]> {
    const groups = new Map<string, string[]>()
    for (const path of this.graph.contentsOf(folder).files)
      for (const trait of this.traitsOf(path)) addTo(groups, trait, path)
    return groups
  }

  private readScript(path: string): string | undefined {
    return this.graph.read(path, ({ script }) => script.text)
  }

  private findLocalNames(path: string): string[] {
    return this.graph.read(path, localNamesIn) ?? []
  }

  private detectStore(path: string): boolean {
    if (!/vuex['"]/.test(this.graph.textOf(path))) return false
    // A file that doesn't parse still counts, so that running it reports the syntax error.
    return this.graph.read(path, hasStoreMaker) ?? true
  }

  private detectComponents(start: string): boolean {
    for (const path of this.graph.reachedFrom([start])) {
      if (/\.(vue|[jt]sx)$/.test(path) || mayUseSyntax(this.graph.textOf(path))) return true
    }
    return false
  }

  private findDefinedWords(): Set<string> {
    const texts = this.graph.search(tests.MAY_HOLD_MODULE).map((path) => this.graph.textOf(path))
    return new Set(texts.flatMap((text) => text.match(tests.DEFINED_WORD) ?? []))
  }

  private lookUpWord(word: string): { isDefined: boolean; nearest?: string } {
    const words = this.definedWords()
    if (words.has(word)) return { isDefined: true }
    return { isDefined: false, nearest: nearest(word, words) }
  }

  private installs(path: string): boolean {
    return this.filesThat('installs', this.graph.root).includes(path)
  }
}

/** Returns the items that pass the test, or all of them if none passes. */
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
  // Only the `local` option matters here, so the template is left out of the analysis.
  const script = { ...file, blocks: file.blocks && { language: 'html', styles: [] } }
  return analyze(script, UNREAD_PROJECT)
    .definitions.flatMap(({ local }) => local?.names ?? [])
    .map((name) => stringOf(name, () => UNKNOWN) ?? UNKNOWN)
}
