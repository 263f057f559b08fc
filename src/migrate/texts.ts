// The project's files as a migration would leave them.
import { Source } from '../diagnostics/source'
import type { ModuleGraph } from '../files/graph'
import { faultsIn, toSyntaxError } from '../syntax/babel'
import type { ParsedFile } from '../syntax/file'
import { Draft } from './rewrite/draft'

export class Texts {
  constructor(
    readonly graph: ModuleGraph,
    /** By each file that changes, its new text. An empty one is to be deleted. */
    readonly changed = new Map<string, string>(),
  ) {}

  copy(): Texts {
    return new Texts(this.graph, new Map(this.changed))
  }

  originalOf(path: string): string {
    return this.graph.textOf(path)
  }

  textOf(path: string): string {
    return this.changed.get(path) ?? this.originalOf(path)
  }

  sourceOf(path: string): Source {
    return new Source(path, this.textOf(path))
  }

  /** Its scripts throw an `AsrError` if they don't parse. */
  parse(path: string, text: string = this.textOf(path)): ParsedFile {
    return this.graph.files.withText(path, text).parsed
  }

  draftOf(path: string): Draft {
    return new Draft(this.parse(path), this.graph)
  }

  set(path: string, text: string): void {
    if (text === this.originalOf(path)) this.changed.delete(path)
    else this.changed.set(path, text)
  }

  /** Takes a draft's text. Throws if that has a fault that the file didn't have. */
  apply({ parsed: before, text }: Draft): void {
    const after = this.parse(before.source.file, text)
    const [old, faults] = [before, after].map(({ script }) => [
      ...faultsIn(script.module),
      ...faultsIn(script.setup),
    ])
    if (faults.length > old.length) throw toSyntaxError(after.source, faults.at(-1))
    if (after.blocks?.error && !before.blocks?.error) throw after.blocks.error
    this.set(before.source.file, text)
  }
}
