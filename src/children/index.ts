import { resolve } from 'node:path'
import type { ComponentReference, KnownComponent } from '../compiler/context'
import { AsrError } from '../diagnostics/diagnostic'
import { isFile } from '../files'
import type { KnownFile, KnownFiles } from '../files/known'
import type { Resolver } from '../files/resolve'
import type { ParsedFile } from '../syntax/file'
import { describe } from './describe'
import { findDefinition, Follower } from './follow'
import type { Definition } from './follow'
import { loadModule } from './modules'
import type { Module } from './modules'

interface Loaded {
  /** Missing if the file doesn't compile. */
  module?: Module
  /** The texts of the other files that it was made from, such as those of its props' types. */
  texts: Map<string, string | undefined>
}

/** Reads the components that a project's tags stand for. */
export class Children {
  private readonly described = new WeakMap<Module, Map<string, KnownComponent | undefined>>()

  constructor(
    private readonly files: KnownFiles,
    private readonly resolver: Resolver,
  ) {}

  /** A reader for one compilation. It adds the files that its answers rest on to `dependencies`. */
  readerFor(
    dependencies: Set<string>,
  ): (file: ParsedFile, reference: ComponentReference) => KnownComponent | undefined {
    const answers = new Map<string, KnownComponent | undefined>()
    return (file, reference) => {
      const key = JSON.stringify(reference)
      if (!answers.has(key)) answers.set(key, this.read(file, reference, dependencies))
      return answers.get(key)
    }
  }

  private read(
    file: ParsedFile,
    reference: ComponentReference,
    dependencies: Set<string>,
  ): KnownComponent | undefined {
    // Text from elsewhere may only borrow the name, and its imports mean nothing here.
    if (!isFile(file.source.file)) return undefined
    const createFollower = (): Follower =>
      new Follower((request, importer) => {
        const path = this.resolver.onlyFile(request, resolve(importer.file.source.file))
        return path === undefined ? undefined : this.load(path, dependencies)
      })
    try {
      const definition = findDefinition({ file, script: file.script }, reference, createFollower)
      return definition && this.describe(definition)
    } catch (error) {
      // A child that doesn't parse is reported when it is compiled itself.
      if (error instanceof AsrError || error instanceof RangeError) return undefined
      throw error
    }
  }

  /** Most tags stand for a child that another file has had already. */
  private describe(definition: Definition): KnownComponent | undefined {
    const { modules, options, isAsync } = definition
    if (modules.length > 1) return describe(definition)
    const key = [isAsync, options.place].join()
    const known = this.described.get(modules[0]) ?? new Map<string, KnownComponent | undefined>()
    if (!known.has(key)) known.set(key, describe(definition))
    this.described.set(modules[0], known)
    return known.get(key)
  }

  private load(path: string, dependencies: Set<string>): Module | undefined {
    const { files } = this
    dependencies.add(path)
    const file = files.onDisk(path)
    if (!file) return undefined
    const load = (): Loaded => file.remember(this, () => loadFrom(file, files))
    if ([...load().texts].some(([other, text]) => files.textOf(other) !== text)) file.forget(this)
    const { module, texts } = load()
    for (const other of texts.keys()) dependencies.add(other)
    return module
  }
}

function loadFrom(file: KnownFile, files: KnownFiles): Loaded {
  const texts: Loaded['texts'] = new Map()
  try {
    const read = (path: string): string | undefined =>
      texts.set(resolve(path), files.textOf(path)).get(resolve(path))
    return { module: loadModule(file.parsed, read), texts }
  } catch {
    return { texts }
  }
}
