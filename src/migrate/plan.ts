// One attempt at moving a set of modules: its edits, and what turned out to stand in their way.
import { basename, dirname, extname, join, relative } from 'node:path'
import type * as t from '../syntax/ast'
import { isFile, requestFrom, toSlashes } from '../files'
import type { TypeKind } from '../shape/types'
import type { Path } from '../syntax/path'
import { isImport } from '../syntax/script'
import type { App, AppFile, Placed } from './app'
import type { Definition, Handler } from './definition'
import { Draft, REMOVED } from './draft'
import type { Handed } from './handed'
import type { Module, Responder } from './modules'
import type { Block } from './obstacles'
import { Obstacle } from './reasons'
import type { Where } from './reasons'
import type { Root } from './root'

/** What doesn't change between attempts. */
export interface AppModel {
  app: App
  root: Root
  modules: Module[]
  definitions: Map<Module, Definition>
  /** By their function's node. */
  handlers: Map<t.Node, Handler>
  handed: Handed[]
  /** Whether evaluating the store's files may evaluate a component. */
  importsComponents: boolean
  /** Whether its parent gets it in a way that can't be edited, such as from a folder. */
  isGlobbed(module: Module): boolean
}

interface StatementChange {
  /** The stores that are declared in front of it. */
  before: (() => string)[]
  isRemoved: boolean
}

export class Plan {
  private readonly statements = new Map<t.Node, StatementChange>()
  readonly drafts = new Map<AppFile, Draft>()
  readonly created = new Map<string, string>()
  /** The tests that have a use which wasn't rewritten. */
  readonly failedTests = new Set<string>()
  /** By a function, the statements that its body gains at its start. */
  readonly prologues = new Map<t.Node, Set<string>>()
  /** The functions that now use `this`. */
  readonly needStore = new Set<Handler>()
  /** The getters that still read their first parameter, and whether they now take `$state` from it. */
  readonly readsState = new Map<Handler, boolean>()
  /** By a component's options or class, the stores that it gains as members. */
  readonly members = new Map<
    t.Node | AppFile,
    { owner: Placed | AppFile; stores: Map<string, string> }
  >()
  /** By a statement, those to put after it. */
  readonly statementsAfter = new Map<t.Node, Placed & { lines: Set<string> }>()
  /** The properties of patterns that have become declarations of their own. */
  readonly takenOut = new Set<t.Node>()
  /** The variable that an unnamed Vuex store is given, if its own file comes to use it. */
  vuexName: string | undefined
  /** Whether all of some store's state is a value that the app may watch. */
  sharesWholeState = false
  /** Whether one of the modules turned out not to move, so that this plan is void. */
  isBlocked = false

  constructor(
    readonly model: AppModel,
    readonly moving: Set<Module>,
    /** Whether the Vuex store is to remain, if only as an empty one. */
    readonly keepsVuex: boolean,
    private readonly block: Block,
  ) {}

  /** The files in which the modules that move are written. */
  get moduleFiles(): string[] {
    return [...this.moving].map((module) => this.model.definitions.get(module)!.file.path)
  }

  draftOf(file: AppFile): Draft {
    if (!this.drafts.has(file)) this.drafts.set(file, new Draft(file))
    return this.drafts.get(file)!
  }

  addPrologue({ path: { node } }: Handler, line: string): void {
    this.prologues.set(node, (this.prologues.get(node) ?? new Set<string>()).add(line))
  }

  addStatementAfter(statement: Placed, line: string): void {
    const { node } = statement.path
    if (!this.statementsAfter.has(node))
      this.statementsAfter.set(node, { ...statement, lines: new Set() })
    this.statementsAfter.get(node)!.lines.add(line)
  }

  /** What happens to a statement at the top of a file. */
  statementAt(file: AppFile, { node }: Path): StatementChange {
    if (!this.statements.has(node)) {
      const change: StatementChange = { before: [], isRemoved: false }
      const draft = this.draftOf(file)
      this.statements.set(node, change)
      draft.rewrite(
        node,
        () =>
          [
            ...change.before.map((text) => text()),
            ...(change.isRemoved ? [] : [draft.render(node)]),
          ].join('\n\n') || REMOVED,
      )
    }
    return this.statements.get(node)!
  }

  /** Runs a rewrite. If it meets an obstacle, `modules` stay, unless that is in a test. */
  attempt(modules: Module[], rewrite: () => void): void {
    try {
      rewrite()
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error
      const { reason } = error
      if (this.model.app.isTest(reason.file)) return void this.failedTests.add(reason.file)
      const blocked = modules.filter((module) => this.moving.has(module))
      this.isBlocked ||= blocked.length > 0
      this.block(blocked, reason)
    }
  }

  refuse(modules: Module[], where: Where, message: string): void {
    this.attempt(modules, () => {
      throw new Obstacle(where, message)
    })
  }

  handlerOf(kind: TypeKind, { module, key }: Responder): Handler {
    const { handlers } = this.model.definitions.get(module)!
    return handlers.findLast((each) => each.kind === kind && each.key === key)!
  }

  /** The function of a module that moves, if `placed` is inside one. */
  handlerAround({ path }: Placed): Handler | undefined {
    const { handlers } = this.model
    const fn = path.findParent(
      ({ node }) => handlers.has(node) && this.moving.has(handlers.get(node)!.module),
    )
    return fn && handlers.get(fn.node)
  }

  /** The file that exports the app's one Pinia. */
  get piniaFile(): string {
    const { app, root } = this.model
    return (
      root.piniaFile ??
      join(dirname(app.shape.file), `pinia${extname(app.shape.file).replace(/x$/, '')}`)
    )
  }

  /** What `file` is to write to import `target`, in the way of its other imports. */
  requestFor(file: AppFile, target: string): string {
    const { resolver, root } = this.model.app.graph
    const requests = file.parsed.script.path.node.body
      .filter(isImport)
      .map(({ source }) => source.value)
    const own = requests.find((request) => resolver.file(request, file.path) === target)
    if (own) return own

    const hasExtensions = this.model.root.writesExtensions
    const short = (request: string): string =>
      hasExtensions ? request.replace(/\.ts$/, '.js') : request.replace(/(\/index)?\.[jt]sx?$/, '')
    // A new file is asked for as the store's is, which is beside it.
    const probe = isFile(target) ? target : this.model.app.shape.file
    const parts = toSlashes(relative(root, probe)).split('/')
    const prefixes = [...new Set(requests.flatMap((request) => /^[@~]{1,2}\//.exec(request) ?? []))]
    const aliased = prefixes
      .flatMap((prefix) => parts.map((_, at) => prefix + parts.slice(at).join('/')))
      .findLast((request) => resolver.file(request, file.path) === probe)
    const full =
      aliased?.replace(/[^/]+$/, basename(target)) ?? requestFrom(dirname(file.path), target)
    // A file named like the folder would win over the folder's index.
    const isRight = probe !== target || resolver.file(short(full), file.path) === target
    return isRight && !/^[.@~]+$/.test(short(full))
      ? short(full)
      : hasExtensions
        ? full
        : full.replace(/\.[jt]sx?$/, '')
  }
}
