import { resolve } from 'node:path'
import { Accountant } from '../check'
import { Children } from '../children'
import type { VueVersion } from '../compiler/context'
import type { Alias } from '../files/aliases'
import { KnownFiles } from '../files/known'
import { loadPug } from '../files/peers'
import { Resolver } from '../files/resolve'
import { StoreReader } from '../shape/reader'
import type { Thread } from '../shape/thread'
import { createFileFilter } from './filter'
import type { Options } from './options'
import { detectVersion } from './versions'

/** What a tool knows of a project, beside the plugin's options. */
export interface Setting {
  root: string
  aliases?: Alias[]
  delimiters?: [string, string]
  /** Where to look for the store before looking in all of `root`. */
  searchFirst?: string
}

/** What is known of one project. compile.ts and check.ts do the work. */
export class Project {
  readonly root: string
  readonly version: VueVersion
  readonly check: NonNullable<Options['check']>
  readonly includes: (file: string) => boolean
  readonly files: KnownFiles
  readonly resolver: Resolver
  readonly store: StoreReader
  readonly children: Children
  readonly accountant: Accountant

  constructor(
    readonly options: Options,
    { aliases = [], searchFirst, ...setting }: Setting,
    thread?: Thread,
  ) {
    const root = (this.root = resolve(setting.root, options.root ?? ''))
    const { store, parentModulePath = [] } = options
    this.version = options.version ?? detectVersion(root)
    this.check = options.check ?? 'warn'
    this.includes = createFileFilter(options, root)
    this.files = new KnownFiles({ delimiters: options.delimiters ?? setting.delimiters, loadPug })
    this.resolver = new Resolver(root, aliases)
    this.store = new StoreReader({ root, searchFirst, store, aliases, parentModulePath }, thread)
    this.children = new Children(this.files, this.resolver)
    this.accountant = new Accountant(this)
  }

  /** For a tool that outlives edits, before each piece of work. */
  refresh(): void {
    this.files.refresh()
    this.resolver.refresh()
  }
}
