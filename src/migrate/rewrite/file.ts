// What the rewrites of one file have to tell each other.
import { getOrInsert } from '../../collections'
import type * as t from '../../syntax/ast'
import type { Span } from '../../diagnostics/source'
import type { Path } from '../../syntax/path'
import type { AppFile } from '../analyze/app'
import type { Handler } from '../analyze/handlers'
import type { Module } from '../analyze/modules'
import type { SureSite } from '../analyze/site'
import type { Plan } from '../decide'
import { Draft } from './draft'
import { withBrackets } from './style'

export class FileRewrite {
  readonly draft: Draft
  /** The reads of variables and of `this` that are rewritten. */
  readonly gone = new Set<t.Node>()
  /** The parts of patterns that have become declarations of their own. */
  readonly takenOut = new Set<t.Node>()
  /** By a function, the statements that its body gains at its start. */
  readonly prologues = new Map<t.Node, Set<string>>()
  /** The getters that now use `this`. */
  readonly needThis = new Set<Handler>()
  /** The getters whose first parameter stays. */
  readonly keepState = new Set<Handler>()
  /** By a component's options or class, the stores that it gains as members. */
  readonly members = new Map<t.Node, { owner: Path; modules: Set<Module> }>()
  /** By an object, its keys and those of the members that are written out into it. */
  readonly writtenKeys = new Map<t.Node, Set<string | undefined>>()

  constructor(
    readonly plan: Plan,
    readonly file: AppFile,
    readonly sites: SureSite[],
  ) {
    this.draft = new Draft(file.parsed, plan.analysis.app.graph)
  }

  /** In the file, also for code in a template, and with its own brackets. */
  spanOf(path: Path): Span {
    return withBrackets(this.file.source.text, path, this.file.references.spanOf(path))
  }

  addPrologue({ node }: Path, line: string): void {
    getOrInsert(this.prologues, node, () => new Set()).add(line)
  }

  /** The local name of a store's function. */
  useOf({ store }: Module): string {
    const { from = store!.file } = this.plan.imports.get(this.file.path)?.get(store!.file) ?? {}
    return this.draft.importedFrom(from, store!.exportName)
  }

  /** Whether that file's exports have their values by the time that this file's own code runs. */
  isReady(path: string): boolean {
    return !!this.plan.imports.get(this.file.path)?.get(path)?.isReady
  }

  fromBridge(name: string): string {
    return this.draft.importedFrom(this.plan.analysis.root.bridgeFile, name)
  }

  get pinia(): string {
    const { file, name } = this.plan.analysis.root.pinia
    return this.draft.importedFrom(file, name, name === 'default' ? 'pinia' : name)
  }
}
