import { resolve } from 'node:path'
import { getOrInsert } from '../../collections'
import { usesAsMember } from '../../compiler/context'
import type { ComponentReference, KnownComponent } from '../../compiler/context'
import { AsrError } from '../../diagnostics/diagnostic'
import { isFile } from '../files'
import type { ModuleGraph } from '../files/graph'
import type { KnownFile } from '../files/known'
import type { ParsedFile } from '../../syntax/file'
import { PropDeclarations } from './declarations'
import { describe } from './describe'
import { findDefinition } from './follow'
import type { Sources } from './follow'
import { isComponentFile, stemOf, wordOf } from './mentions'
import { loadModule } from './modules'
import type { ScriptModule } from './modules'
import { Parents } from './parents'
import type { ParentReader } from './parents'

/** Reads the components that a project's tags stand for, and decides which props they gain. */
export class Children {
  readonly parents: Parents
  readonly declarations: PropDeclarations
  /**
   * Whether a tag that the build can't follow may be one of the project's components that use
   * `modelValue` without such a prop. An empty `tag` stands for any component.
   */
  readonly mayUseModelAsMember: (tag: string) => boolean
  private readonly described = new WeakMap<ScriptModule, Map<number, KnownComponent | undefined>>()
  private readonly sources: Sources

  constructor(
    private readonly graph: ModuleGraph,
    reader: ParentReader & { compiles(path: string): boolean },
  ) {
    this.parents = new Parents(graph, reader)
    this.declarations = new PropDeclarations(graph, this.parents, {
      ...reader,
      describe: (path) => this.describeFile(graph.files.onDisk(path)),
    })
    this.mayUseModelAsMember = graph.tracker.derive('modelAsMember', (tag: string) =>
      this.parents.mentions
        .search(/\bmodelValue\b/)
        // An auto-importer may put the folder's name before the file's.
        .filter((path) => isComponentFile(path) && (!tag || wordOf(tag).endsWith(stemOf(path))))
        .some((path) => usesAsMember(this.describeFile(graph.files.onDisk(path)), 'modelValue')),
    )
    this.sources = {
      registered: this.parents.registered,
      load: (request, importer) => {
        const path = graph.resolver.sureFile(request, resolve(importer))
        return path === undefined ? undefined : this.moduleOf(graph.files.onDisk(path))
      },
    }
  }

  read(file: ParsedFile, reference: ComponentReference): KnownComponent | undefined {
    // Text from elsewhere may only borrow the name, and its imports mean nothing here.
    return isFile(file.source.file)
      ? this.find({ file, script: file.script }, reference)
      : undefined
  }

  /** The component that a file exports as its default. */
  describeFile(file: KnownFile | undefined): KnownComponent | undefined {
    const module = this.moduleOf(file)
    return module && this.find(module, 'self')
  }

  private find(module: ScriptModule, reference: ComponentReference): KnownComponent | undefined {
    try {
      const definition = findDefinition(module, reference, this.sources)
      if (!definition || definition.modules.length > 1) return definition && describe(definition)
      // Most tags stand for a child that another file has had already.
      const known = getOrInsert(this.described, definition.modules[0], () => new Map())
      return getOrInsert(known, definition.options.path.node.start, () => describe(definition))
    } catch (error) {
      // A child that doesn't parse is reported when it is compiled itself.
      if (error instanceof AsrError || error instanceof RangeError) return undefined
      throw error
    }
  }

  private moduleOf(file: KnownFile | undefined): ScriptModule | undefined {
    return file?.remember(this, () => {
      try {
        return loadModule(file.parsed, (other) => this.graph.files.textOf(other))
      } catch {
        return undefined
      }
    })
  }
}
