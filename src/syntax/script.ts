import type { Source, Span } from '../diagnostics/source'
import type * as t from './ast'
import { parseProgram } from './babel'
import { Path } from './path'
import { scopeOf } from './scope'
import type { Scope } from './scope'

/** A range of a file that holds code: the content of a `<script>` block, or the entire file. */
export interface CodeRange extends Span {
  lang: string
}

/**
 * A file's code: a module (a plain `<script>` or a script file), a `<script setup>`, or both. Each
 * is parsed on first use.
 */
export class Script {
  private readonly programs = new Map<CodeRange, t.Program>()
  private joined: Path<t.Program> | undefined

  constructor(
    private readonly source: Source,
    readonly moduleRange: CodeRange | undefined,
    readonly setupRange?: CodeRange,
  ) {}

  get module(): t.Program | undefined {
    return this.programOf(this.moduleRange)
  }

  get setup(): t.Program | undefined {
    return this.programOf(this.setupRange)
  }

  get text(): string {
    return [this.moduleRange, this.setupRange]
      .map((range) => (range ? this.source.slice(range) : ''))
      .join('\n')
  }

  /**
   * The module and the `<script setup>` as one program. The setup code, apart from its imports,
   * becomes a block at the end, so it is scoped much as in Vue's compiled output.
   */
  get path(): Path<t.Program> {
    return (this.joined ??= new Path(this.join()))
  }

  /** The block with the code of `<script setup>`, in whose scope the template's names resolve. */
  get setupPath(): Path | undefined {
    return this.setupRange && this.path.list('body').at(-1)
  }

  get setupScope(): Scope | undefined {
    const { setupPath } = this
    return setupPath && scopeOf(setupPath)
  }

  private programOf(range: CodeRange | undefined): t.Program | undefined {
    if (range && !this.programs.has(range)) {
      this.programs.set(range, parseProgram(this.source, range.start, range.end, range.lang))
    }
    return range && this.programs.get(range)
  }

  private join(): t.Program {
    const body = [...(this.module?.body ?? [])]
    if (this.setup) {
      const imported = new Set(
        body.flatMap((node) => (isImport(node) ? node.specifiers.map(localName) : [])),
      )
      for (const node of this.setup.body.filter(isImport)) {
        const specifiers = node.specifiers.filter((entry) => !imported.has(localName(entry)))
        body.push({ ...node, specifiers })
      }
      const statements = this.setup.body.filter((node) => !isImport(node))
      body.push({ type: 'BlockStatement', body: statements, directives: [], ...this.setupRange! })
    }
    return {
      type: 'Program',
      sourceType: 'module',
      body,
      directives: [],
      start: 0,
      end: this.source.text.length,
    }
  }
}

export const isImport = (node: t.Node): node is t.ImportDeclaration =>
  node.type === 'ImportDeclaration'

const localName = ({ local }: { local: t.Identifier }): string => local.name
