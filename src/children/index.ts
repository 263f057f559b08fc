import { resolve } from 'node:path'
import { getOrInsert } from '../collections'
import type { ComponentReference, KnownComponent } from '../compiler/context'
import { AsrError } from '../diagnostics/diagnostic'
import { isFile } from '../files'
import type { ModuleGraph } from '../files/graph'
import type { ParsedFile } from '../syntax/file'
import { describe } from './describe'
import { findDefinition } from './follow'
import type { Definition } from './follow'
import { loadModule } from './modules'
import type { Module } from './modules'

/** Reads the components that a project's tags stand for. */
export class Children {
  private readonly described = new WeakMap<Module, Map<string, KnownComponent | undefined>>()

  constructor(private readonly graph: ModuleGraph) {}

  read(file: ParsedFile, reference: ComponentReference): KnownComponent | undefined {
    // Text from elsewhere may only borrow the name, and its imports mean nothing here.
    if (!isFile(file.source.file)) return undefined
    try {
      const definition = findDefinition({ file, script: file.script }, reference, this.load)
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
    const known = getOrInsert(this.described, modules[0], () => new Map())
    return getOrInsert(known, [isAsync, options.path.node.start].join(), () => describe(definition))
  }

  private readonly load = (request: string, importer: Module): Module | undefined => {
    const { resolver, files } = this.graph
    const path = resolver.sureFile(request, resolve(importer.file.source.file))
    const file = path === undefined ? undefined : files.onDisk(path)
    return file?.remember(this, () => {
      try {
        return loadModule(file.parsed, (other) => files.textOf(other))
      } catch {
        return undefined
      }
    })
  }
}
