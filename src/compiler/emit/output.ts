import type * as t from '../../syntax/ast'
import type { ParsedFile } from '../../syntax/file'
import type { UseSite } from '../analyze/types'
import type { CompileContext } from '../context'
import type { Code } from '../../syntax/code'
import type { Dialect } from './dialect'
import { Editor } from '../../syntax/editor'
import { noMembers } from './members'
import type { Members } from './members'
import { Names } from './names'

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
  readonly names: Names
  /** Statements for the top of the module, after the imports. */
  readonly declarations: Code[] = []
  /** The names of the template's use sites. */
  readonly sites = new Set<string>()
  /** By its code, each use site's name. */
  readonly declared = new Map<string, string>()
  /** The tags whose first character a declaration took, for its source map. */
  readonly anchors = new Set<UseSite>()
  /** Statements for the end of `<script setup>`. */
  readonly setupEnding: Code[] = []
  readonly additions = new Map<t.ObjectExpression, Additions>()
  private setupHolder: string | undefined
  private readonly setupVariables = new Set<string>()

  constructor(
    readonly file: ParsedFile,
    readonly dialect: Dialect,
    { hasOldParser, requestFor }: CompileContext,
  ) {
    this.editor = new Editor(file.source)
    this.names = new Names(
      file,
      dialect.runtime,
      !!(hasOldParser || dialect.hasOldTools),
      requestFor,
    )
  }

  additionsTo(object: t.ObjectExpression): Additions {
    const additions = this.additions.get(object) ?? { ...noMembers(), removed: [] }
    this.additions.set(object, additions)
    return additions
  }

  /** A template unwraps refs, so it reaches a setup variable itself through a holder. */
  readonly exposeSetup = (name: string): string => {
    this.setupVariables.add(name)
    return (this.setupHolder ??= this.names.numbered('setup'))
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
