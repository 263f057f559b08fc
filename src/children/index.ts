import { resolve } from 'node:path'
import QuickLRU from 'quick-lru'
import type { ComponentReference, KnownComponent } from '../compiler/context'
import { AsrError } from '../diagnostics/diagnostic'
import { isFile, readIfThere } from '../files'
import type { Resolver } from '../files/resolve'
import type { ParsedFile, TemplateSettings } from '../syntax/file'
import { describe } from './describe'
import { findDefinition, Follower } from './follow'
import type { Definition } from './follow'
import { loadModule } from './modules'
import type { Module } from './modules'

interface Entry {
  /** Missing if the file doesn't compile. */
  module?: Module
  /** The texts that it was made from. */
  texts: Map<string, string | undefined>
}

/** Trees are large, and a build meets most children in a short stretch. */
const KEPT = 100

/** Reads the components that a project's tags stand for. */
export class Children {
  private readonly described = new WeakMap<Module, Map<string, KnownComponent | undefined>>()
  private readonly entries = new QuickLRU<string, Entry>({ maxSize: KEPT })

  constructor(
    private readonly resolver: Resolver,
    private readonly templates: TemplateSettings,
    private readonly filesStay: boolean,
  ) {}

  /** A reader for one compilation. It adds the files that its answers rest on to `dependencies`. */
  readerFor(
    dependencies: Set<string>,
  ): (file: ParsedFile, reference: ComponentReference) => KnownComponent | undefined {
    if (!this.filesStay) this.resolver.refresh()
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
    let entry = this.entries.get(path)
    if (!entry || (!this.filesStay && isStale(entry)))
      this.entries.set(path, (entry = createEntry(path, this.templates)))
    for (const file of entry.texts.keys()) dependencies.add(file)
    return entry.module
  }
}

const isStale = ({ texts }: Entry): boolean =>
  [...texts].some(([file, text]) => readIfThere(file) !== text)

function createEntry(path: string, templates: TemplateSettings): Entry {
  const texts: Entry['texts'] = new Map()
  try {
    const module = loadModule(path, templates, (file) => {
      const text = readIfThere(file)
      texts.set(resolve(file), text)
      return text
    })
    return { module, texts }
  } catch {
    return { texts }
  }
}
