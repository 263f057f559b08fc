import { getOrInsert } from '../../collections'
import type * as t from '../../syntax/ast'
import type { Code } from '../../syntax/code'
import { Editor } from '../../syntax/editor'
import type { ParsedFile } from '../../syntax/file'
import type { UseSite } from '../analyze/types'
import type { CompileContext } from '../context'
import type { Dialect } from './dialect'
import { noMembers } from './members'
import type { Members } from './members'
import { NameAllocator } from './names'
import { SetupBlock } from './setup'

/** The changes to one options object. */
export interface Additions extends Members {
  /** The properties to remove, because they were compiled: `vuex` and `validators`. */
  removed: t.Node[]
  /**
   * The function that the component's options are passed through at run time, as in
   * `local$.attach({ … })`. The `local` option uses it to add its lifecycle hooks.
   */
  wrapper?: string
}

/** The state that all emitters share while they compile one file. */
export class Output {
  readonly editor: Editor
  readonly names: NameAllocator
  /** Statements for the top of the module, after the imports. */
  readonly declarations: Code[] = []
  /** The names of the template's use sites. */
  readonly sites = new Set<string>()
  /** The name of each declared use site, by its code, so that equal use sites are declared once. */
  readonly declared = new Map<string, string>()
  /**
   * The tags whose use site maps back to their first binder. That binder's first character is used
   * up by the mapping. See `Editor.anchored`.
   */
  readonly anchors = new Set<UseSite>()
  /** The statements to add at the end of `<script setup>`. */
  readonly setupBlock: SetupBlock
  private readonly blocks = new Map<t.Node, SetupBlock>()
  readonly additions = new Map<t.ObjectExpression, Additions>()
  private setupHolder: string | undefined
  private readonly setupVariables = new Set<string>()

  constructor(
    readonly file: ParsedFile,
    readonly dialect: Dialect,
    { hasOldParser, requestFor, ejection }: CompileContext,
    /** Whether generated members become variables of a `<script setup>`, existing or new. */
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

  /** Returns the collector of generated constants for a block, such as a function's body. */
  blockAt(node: t.Node): SetupBlock {
    if (node === this.file.script.setupPath?.node) return this.setupBlock
    return getOrInsert(this.blocks, node, () => new SetupBlock(this))
  }

  /**
   * Adds a setup variable to a generated holder object, and returns the holder's name. A template
   * unwraps top-level refs, so it needs `holder.name` to get the ref itself.
   */
  readonly exposeSetup = (name: string): string => {
    this.setupVariables.add(name)
    return (this.setupHolder ??= this.names.marked('setup', 'holder'))
  }

  /** Returns the code with which the template reaches a setup variable, even if it is shadowed. */
  reachSetup(path: string[]): string {
    return [this.exposeSetup(path[0]), ...path].join('.')
  }

  get exposed(): { holder: string; variables: string[] } | undefined {
    return this.setupHolder
      ? { holder: this.setupHolder, variables: [...this.setupVariables] }
      : undefined
  }
}
