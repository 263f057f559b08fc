import { resolve } from 'node:path'
import { getOrInsert } from '../../collections'
import { usesAsMember } from '../../compiler/context'
import type { ComponentReference, KnownComponent } from '../../compiler/context'
import { AsrError } from '../../diagnostics/diagnostic'
import type { ParsedFile } from '../../syntax/file'
import { isComponentFile, isFile } from '../files'
import type { ModuleGraph } from '../files/graph'
import type { KnownFile } from '../files/known'
import { PropDeclarations } from './declarations'
import { describe } from './describe'
import { findDefinition } from './follow'
import type { Sources } from './follow'
import { stemOf, wordOf } from './mentions'
import { loadModule } from './modules'
import type { ScriptModule } from './modules'
import { Parents } from './parents'
import type { ParentReader } from './parents'

/** Analyzes the components that a project's tags refer to, and decides which props they gain. */
export class Children {
  readonly parents: Parents
  readonly declarations: PropDeclarations
  /**
   * Whether an unresolved tag may be a component of the project that uses `modelValue` without
   * declaring it as a prop. An empty `tag` matches any component.
   */
  readonly mayUseModelAsMember: (tag: string) => boolean
  /** Caches each description by its module and the offset of the component's options. */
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
        // An auto-importer may prefix the folder's name, as in `<FormField>` for `form/Field.vue`.
        .filter((path) => isComponentFile(path) && (!tag || wordOf(tag).endsWith(stemOf(path))))
        .some((path) => usesAsMember(this.describeFile(graph.files.onDisk(path)), 'modelValue')),
    )
    this.sources = {
      registered: this.parents.registered,
      load: (request, importer) => {
        const path = graph.resolver.unambiguousFile(request, resolve(importer))
        return path === undefined ? undefined : this.moduleOf(graph.files.onDisk(path))
      },
    }
  }

  /** Describes the component that a tag in `file` refers to, if the build can resolve it. */
  read(file: ParsedFile, reference: ComponentReference): KnownComponent | undefined {
    // If the file isn't on disk, its name may be made up, so its imports can't be resolved.
    return isFile(file.source.file)
      ? this.find({ file, script: file.script }, reference)
      : undefined
  }

  /** Describes the component that is a file's default export. */
  describeFile(file: KnownFile | undefined): KnownComponent | undefined {
    const module = this.moduleOf(file)
    return module && this.find(module, 'self')
  }

  private find(module: ScriptModule, reference: ComponentReference): KnownComponent | undefined {
    try {
      const definition = findDefinition(module, reference, this.sources)
      if (!definition || definition.modules.length > 1) return definition && describe(definition)
      // Many parents use the same child, so its description is cached.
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
