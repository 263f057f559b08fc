import type * as t from '../../syntax/ast'
import { realPathOf } from '../../project/files'
import { fromTree } from '../../project/files/graph'
import { addInputs } from '../../project/files/inputs'
import type { Inputs } from '../../project/files/inputs'
import type { KnownFile } from '../../project/files/known'
import { emptyShape } from '../../project/store/types'
import type { PiniaShape, StoreShape } from '../../project/store/types'
import { calleeName, keyName } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import type { StoreAlias } from './aliases'
import type { Follower, FileContext, ProjectContext } from './follower'
import type { PiniaFacts } from './pinia-facts'
import { References } from './references'

const NO_STORE = emptyShape('')

/** Holds the files' followers, so that a value can be followed from one file into another. */
export class FollowerPool {
  /** A follower remembers what it found for one file's check, so those that use any rest on it all. */
  private readonly inputs: Inputs = new Map()
  private isUsed = false

  constructor(
    readonly project: ProjectContext,
    private readonly aliases: () => StoreAlias[],
    readonly piniaFacts: PiniaFacts,
  ) {}

  get shape(): StoreShape {
    const { reading } = this.project.store
    return 'shape' in reading ? reading.shape : NO_STORE
  }

  get pinia(): PiniaShape[] {
    return this.project.store.reading.pinia
  }

  createFollower(file: KnownFile): References {
    return new References(file.parsed, this.contextOf(realPathOf(file.source.file)))
  }

  followerOf(path: string): References | undefined {
    const file = this.project.graph.files.onDisk(path)
    this.isUsed = true
    return file?.remember(this, () =>
      fromTree(file, ({ script }) => script.path && this.createFollower(file)),
    )
  }

  /** Takes what the check of one file has asked. */
  finishFile(inputs: Inputs): void {
    if (this.isUsed) addInputs(this.inputs, inputs)
    this.project.graph.tracker.restOn(this.isUsed ? this.inputs : inputs)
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
      isOurKey: (follower, key) =>
        !shape.hasOtherStores || this.injectionKeys.includes(injectionKeyOf(follower, key)),
      isWritten: (pattern) => store.search(pattern).length > 0,
    }
  }

  /** Those with which the store is installed, as in `app.use(store, key)`. */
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

/** A string, or the name under which a symbol is declared. */
function injectionKeyOf(follower: Follower, key: Path): string {
  const imported = follower.of(key)
  const name = imported?.is === 'import' ? imported.steps.at(-1) : (key.node as t.Identifier).name
  return follower.nameOf(key).text ?? name ?? keyName(key.node) ?? ''
}
