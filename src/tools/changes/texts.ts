// An in-memory view of the project: the files on disk, overlaid with a command's changes.
import { basename, dirname } from 'node:path'
import { Source } from '../../diagnostics/source'
import { SOURCE_FILE } from '../../project/files'
import { fromTree } from '../../project/files/graph'
import type { ModuleGraph } from '../../project/files/graph'
import type { KnownFile } from '../../project/files/known'
import { faultsIn, toSyntaxError } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import type { Path } from '../../syntax/path'
import type { ModuleRequest } from '../../syntax/requests'
import { ValueFinder } from '../../syntax/values'
import { Draft } from './draft'

const withoutExtension = (path: string): string => basename(path).replace(/\.[jt]s$/, '')

export class Texts {
  /** Resolves expressions to their values across files, using the changed texts. */
  readonly values: ValueFinder<string> = new ValueFinder({
    load: (request, importer) => {
      const path = this.resolve(request, importer)
      const program = path && !path.endsWith('.vue') && this.programOf(path)
      return program ? [path, program] : undefined
    },
  })

  constructor(
    readonly graph: ModuleGraph,
    /** The new text of each changed file. An empty text means that the file is deleted. */
    readonly changed = new Map<string, string>(),
  ) {}

  /** A view of the files as they are on disk, without the changes. */
  get original(): Texts {
    return new Texts(this.graph)
  }

  copy(): Texts {
    return new Texts(this.graph, new Map(this.changed))
  }

  textOf(path: string): string {
    return this.changed.get(path) ?? this.graph.textOf(path)
  }

  sourceOf(path: string): Source {
    return new Source(path, this.textOf(path))
  }

  /** Reading the result's `script` throws an `AsrError` if the script has a syntax error. */
  parse(path: string): ParsedFile {
    return this.fileAt(path).parsed
  }

  /** Returns the file's AST, or undefined if it is no source file or doesn't parse. */
  programOf(path: string): Path | undefined {
    return SOURCE_FILE.test(path)
      ? fromTree(this.fileAt(path), ({ script }) => script.path)
      : undefined
  }

  requestsOf(path: string): ModuleRequest[] {
    return this.graph.requestsOf(this.fileAt(path))
  }

  /**
   * Resolves an import as it will resolve after the changes. The graph's resolver reads the disk,
   * which lacks the new files and still has the deleted ones.
   */
  resolve(request: string, importer: string): string | undefined {
    const { resolver, files } = this.graph
    const found = resolver.guess(request, importer)
    if (found) return this.changed.get(found) === '' ? undefined : found
    const isNamed = (path: string): boolean =>
      withoutExtension(path) === withoutExtension(request) &&
      files.textOf(path) === undefined &&
      dirname(path) === resolver.folder(request.replace(/[^/]*$/, '.'), importer)
    return request.includes('/') ? [...this.changed.keys()].find(isNamed) : undefined
  }

  draftOf(path: string): Draft {
    return new Draft(this.parse(path), this.graph)
  }

  set(path: string, text: string): void {
    if (text === this.graph.textOf(path)) this.changed.delete(path)
    else this.changed.set(path, text)
  }

  /** Stores a draft's text. Throws if the edits have introduced a syntax error. */
  apply({ parsed: before, text }: Draft): void {
    const after = this.graph.files.withText(before.source.file, text).parsed
    const [old, faults] = [before, after].map(({ script }) => [
      ...faultsIn(script.module),
      ...faultsIn(script.setup),
    ])
    if (faults.length > old.length) throw toSyntaxError(after.source, faults.at(-1))
    if (after.blocks?.error && !before.blocks?.error) throw after.blocks.error
    this.set(before.source.file, text)
  }

  private fileAt(path: string): KnownFile {
    return this.graph.files.withText(path, this.textOf(path))
  }
}
