import { fromTree } from '../../project/files/graph'
import type { KnownFile } from '../../project/files/known'
import type { Dependencies } from '../../project/files/tracker'
import { emptyShape } from '../../project/store/types'
import type { PiniaShape, StoreShape } from '../../project/store/types'
import type * as t from '../../syntax/ast'
import { calleeName, keyName } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import type { CodeSearch } from '../code-search'
import type { StoreAlias } from './aliases'
import type { Follower, FileContext, ProjectContext } from './follower'
import type { PiniaFacts } from './pinia-facts'
import { References } from './references'

const NO_STORE = emptyShape('')

/** Holds the files' followers, so that a value can be followed from one file into another. */
export class FollowerPool {
  /**
   * The dependencies of all checks that used a shared follower. A follower caches its results, so
   * a later check may use a result without repeating its questions. Each such check depends on all
   * of these.
   */
  private readonly dependencies: Dependencies = new Set()
  /** Whether the check of the current file has used a shared follower. */
  private isUsed = false

  constructor(
    readonly project: ProjectContext,
    private readonly aliases: () => StoreAlias[],
    readonly piniaFacts: PiniaFacts,
    readonly codeSearch: CodeSearch,
  ) {}

  get shape(): StoreShape {
    const { reading } = this.project.store
    return 'shape' in reading ? reading.shape : NO_STORE
  }

  get pinia(): PiniaShape[] {
    return this.project.store.reading.pinia
  }

  createFollower(file: KnownFile): References {
    return new References(file.parsed, this.contextOf(file.realPath))
  }

  /**
   * Returns the shared follower of a file on disk, or undefined if it is absent or doesn't parse.
   */
  followerOf(path: string): References | undefined {
    const file = this.project.graph.files.onDisk(path)
    this.isUsed = true
    return file?.remember(this, () =>
      fromTree(file, ({ script }) => script.path && this.createFollower(file)),
    )
  }

  /** Ends the check of one file, and reports what it depends on to the tracker. */
  finishFile(own: Dependencies): void {
    if (this.isUsed) for (const each of own) this.dependencies.add(each)
    this.project.graph.tracker.restOn(this.isUsed ? this.dependencies : own)
    this.isUsed = false
  }

  private *importersOf(path: string, name: string): Generator<Follower> {
    const { store, graph } = this.project
    for (const importer of store.linksOf(path).callers ?? []) {
      const takesIt = graph
        .requestsOf(graph.files.onDisk(importer))
        .some(
          ({ request, names }) =>
            (names.includes(name) || names.includes('*')) &&
            graph.resolver.file(request, importer) === path,
        )
      const follower = takesIt && this.followerOf(importer)
      if (follower) yield follower
    }
  }

  private contextOf(path: string): FileContext {
    const { shape, pinia } = this
    const { store, graph } = this.project
    return {
      shape,
      pinia,
      piniaExport: this.piniaFacts.exportOf,
      storeSuffix: this.piniaFacts.suffix,
      path,
      resolve: (request) => graph.resolver.file(request, path),
      exportsStore: (file) => !!file && store.linksOf(file).exportsStore,
      imported: (request, steps) => store.imported({ importer: path, request, steps }),
      handlersAt: (offset) => shape.handlers.get(path)?.get(offset) ?? [],
      alias: (name, file) =>
        this.aliases().find((alias) => alias.name === name && alias.file === file)?.reference,
      importersOf: (name) =>
        store.linksOf(path).callers ? this.importersOf(path, name) : undefined,
      followerOf: (file, isForResult) =>
        store.linksOf(file)[isForResult ? 'isReached' : 'callers']
          ? this.followerOf(file)
          : undefined,
      isAppStoreKey: (follower, key) =>
        !shape.hasOtherStores || this.injectionKeys.includes(injectionKeyOf(follower, key)),
      projectHasCode: (query) => this.codeSearch.has(query),
    }
  }

  /** The injection keys with which the store is installed, as in `app.use(store, key)`. */
  get injectionKeys(): string[] {
    const files = this.project.store.search(/\.use\(\s*[\w$]+\s*,/)
    return files
      .flatMap((each) => this.followerOf(each) ?? [])
      .flatMap((follower) =>
        follower.file.script.path.descendants('CallExpression').flatMap((call) => {
          const [store, key] = calleeName(call.node) === 'use' ? call.list('arguments') : []
          return key && follower.of(store)?.is === 'store' ? injectionKeyOf(follower, key) : []
        }),
      )
  }
}

/** Identifies an injection key by its string value, or for a symbol by the name of its variable. */
function injectionKeyOf(follower: Follower, key: Path): string {
  const imported = follower.of(key)
  const name = imported?.is === 'import' ? imported.steps.at(-1) : (key.node as t.Identifier).name
  return follower.nameOf(key).text ?? name ?? keyName(key.node) ?? ''
}
