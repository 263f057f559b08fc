import { getOrInsert } from '../../collections'
import type * as t from '../../syntax/ast'
import type { ParsedFile } from '../../syntax/file'
import type { UseSite } from '../analyze/types'
import type { CompileContext } from '../context'
import type { Code } from '../../syntax/code'
import type { Dialect } from './dialect'
import { Editor } from '../../syntax/editor'
import { noMembers } from './members'
import type { Members } from './members'
import { NameAllocator } from './names'
import { SetupBlock } from './setup'

/** What one options object gains and loses. */
export interface Additions extends Members {
  /** The compiled options, which go. */
  removed: t.Node[]
  /** A function to pass the finished object through. */
  through?: string
}

/** What the emitters of one file share. */
export class Output {
  readonly editor: Editor
  readonly names: NameAllocator
  /** Statements for the top of the module, after the imports. */
  readonly declarations: Code[] = []
  /** The names of the template's use sites. */
  readonly sites = new Set<string>()
  /** By its code, each use site's name. */
  readonly declared = new Map<string, string>()
  /** The tags whose first character a declaration took, for its source map. */
  readonly anchors = new Set<UseSite>()
  /** What the end of `<script setup>` gains. */
  readonly setupBlock: SetupBlock
  private readonly blocks = new Map<t.Node, SetupBlock>()
  readonly additions = new Map<t.ObjectExpression, Additions>()
  private setupHolder: string | undefined
  private readonly setupVariables = new Set<string>()

  constructor(
    readonly file: ParsedFile,
    readonly dialect: Dialect,
    { hasOldParser, requestFor, ejection }: CompileContext,
    /** Whether the template's members are variables of a `<script setup>`, which may be a new one. */
    readonly isSetup: boolean,
  ) {
    this.editor = new Editor(file.source)
    this.names = new NameAllocator(
      file,
      dialect.runtime,
      !!(hasOldParser || dialect.hasOldTools),
      requestFor,
      ejection,
    )
    this.setupBlock = new SetupBlock(this)
  }

  additionsTo(object: t.ObjectExpression): Additions {
    const additions = this.additions.get(object) ?? { ...noMembers(), removed: [] }
    this.additions.set(object, additions)
    return additions
  }

  /** The constants of the function's body, or other block, that `node` is. */
  blockAt(node: t.Node): SetupBlock {
    if (node === this.file.script.setupPath?.node) return this.setupBlock
    return getOrInsert(this.blocks, node, () => new SetupBlock(this))
  }

  /** A template unwraps refs, so it reaches a setup variable itself through a holder. */
  readonly exposeSetup = (name: string): string => {
    this.setupVariables.add(name)
    return (this.setupHolder ??= this.names.marked('setup', 'holder'))
  }

  reachSetup(path: string[]): string {
    return [this.exposeSetup(path[0]), ...path].join('.')
  }

  get exposed(): { holder: string; variables: string[] } | undefined {
    return this.setupHolder
      ? { holder: this.setupHolder, variables: [...this.setupVariables] }
      : undefined
  }
}
