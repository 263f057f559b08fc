import { resolve } from 'node:path'
import type * as t from '@babel/types'
import { AsrError } from '../../diagnostics/diagnostic'
import type { KnownFile, KnownFiles } from '../../files/known'
import type { Resolver } from '../../files/resolve'
import type { StoreReader } from '../../shape/reader'
import type { PiniaShape, StoreShape } from '../../shape/types'
import { calleeName, keyName } from '../../syntax/babel'
import type { Path } from '../../syntax/path'
import { aliasesIn } from './aliases'
import type { Alias } from './aliases'
import type { Follower, Surroundings } from './follower'
import { References } from './references'

export interface Home {
  root: string
  files: KnownFiles
  resolver: Resolver
  store: StoreReader
}

const TAKES_ALL_EXPORTS = /\b(import|export)\s*\*|\b(require|import)\(/

/** Joins the files' followers, so that a value can be followed from one file into another. */
export class Network {
  private aliases: Alias[] | undefined

  constructor(
    readonly home: Home,
    readonly shape: StoreShape,
  ) {}

  get pinia(): PiniaShape[] {
    return this.home.store.reading.pinia
  }

  createFollower(file: KnownFile): References {
    return new References(file.parsed, this.surroundingsOf(resolve(file.source.file)))
  }

  /** Whether a file may use the store without a word of Vuex's. */
  reaches({ source }: KnownFile): boolean {
    const path = resolve(source.file)
    return (
      this.shape.handlers.has(path) ||
      this.shape.receivers.has(path) ||
      this.allAliases.some(({ name }) => name !== 'default' && source.text.includes(name))
    )
  }

  /** The project's sources that have that text. */
  search(pattern: RegExp): string[] {
    const { files, root } = this.home
    return files.sourcesIn(root).flatMap(({ file, text }) => (pattern.test(text) ? file : []))
  }

  followerOf(path: string): References | undefined {
    const file = this.home.files.onDisk(path)
    return file?.remember(this, () => {
      try {
        void file.parsed.script.path
        return this.createFollower(file)
      } catch (error) {
        // Checking that file reports it.
        if (error instanceof AsrError) return undefined
        throw error
      }
    })
  }

  private *importersOf(path: string, name: string): Generator<Follower> {
    for (const importer of this.shape.receivers.get(path) ?? []) {
      const text = this.home.files.textOf(importer) ?? ''
      const mayHaveIt = name === 'default' || text.includes(name) || TAKES_ALL_EXPORTS.test(text)
      const follower = mayHaveIt && this.followerOf(importer)
      if (follower) yield follower
    }
  }

  private get allAliases(): Alias[] {
    if (!this.aliases) {
      // Finding them follows names, and an alias of an alias isn't looked for.
      this.aliases = []
      this.aliases = this.shape.aliasFiles.flatMap((path) => {
        const follower = this.followerOf(path)
        this.home.files.onDisk(path)?.forget(this)
        return follower ? aliasesIn(follower) : []
      })
    }
    return this.aliases
  }

  private surroundingsOf(path: string): Surroundings {
    const { shape, home } = this
    return {
      shape,
      pinia: this.pinia,
      path,
      resolve: (request) => home.resolver.file(request, path),
      imported: (request, steps) => home.store.imported({ importer: path, request, steps }),
      handlersAt: (offset) => shape.handlers.get(path)?.get(offset) ?? [],
      alias: (name, file) =>
        this.allAliases.find((alias) => alias.name === name && alias.file === file)?.reference,
      importersOf: (name) => this.importersOf(path, name),
      followerOf: (file) => (shape.receivers.has(file) ? this.followerOf(file) : undefined),
      isOurKey: (follower, key) => !shape.hasRivals || this.keys.includes(keyOf(follower, key)),
      isWritten: (pattern) => this.search(pattern).length > 0,
    }
  }

  /** Those with which the store is installed, as in `app.use(store, key)`. */
  private get keys(): string[] {
    const keys: string[] = []
    for (const follower of this.search(/\.use\(\s*[\w$]+\s*,/).map((each) =>
      this.followerOf(each),
    )) {
      follower?.file.script.path.walk((path) => {
        if (!path.is('CallExpression') || calleeName(path.node) !== 'use') return
        const [store, key] = path.list('arguments')
        if (key && follower.of(store)?.is === 'store') keys.push(keyOf(follower, key))
      })
    }
    return keys
  }
}

/** A string, or the name under which a symbol is declared. */
function keyOf(follower: Follower, key: Path): string {
  const imported = follower.of(key)
  const name = imported?.is === 'import' ? imported.steps.at(-1) : (key.node as t.Identifier).name
  return follower.nameOf(key).text ?? name ?? keyName(key.node) ?? ''
}
