// Collects the sites of one file, and tracks which of the check's uses each site accounts for.
import type { CheckedUse } from '../../../analysis/use'
import { groupBy } from '../../../collections'
import type { Span } from '../../../diagnostics/source'
import { isKnown, matches } from '../../../project/store/patterns'
import type { TypeKind } from '../../../project/store/types'
import type * as t from '../../../syntax/ast'
import { isTypeWrapper } from '../../../syntax/babel'
import { Path } from '../../../syntax/path'
import type { PlaceCode } from '../reasons'
import type { App, AppFile } from './app'
import type { ModuleHandler } from './handlers'
import type { VuexModuleNode, ModuleTree } from './modules'
import type { RootStore } from './root'
import type { Site, RewritableForm, MemberTarget } from './site'

export interface AnalyzedStore {
  app: App
  root: RootStore
  tree: ModuleTree
  /** The handlers that can be converted to Pinia's form, keyed by their function's AST node. */
  handlers: Map<t.Node, ModuleHandler>
}

export class Collector {
  readonly sites: Site[] = []
  /** The uses that no site accounts for yet, keyed by their AST node if they have one. */
  private readonly entries: Map<t.Node | CheckedUse, CheckedUse[]>

  constructor(
    readonly store: AnalyzedStore,
    readonly file: AppFile,
  ) {
    this.entries = groupBy(file.entries, (entry) => entry.use.path?.node ?? entry)
  }

  get untaken(): CheckedUse[] {
    return [...this.entries.values()].flat()
  }

  lookupAt({ node }: Path): CheckedUse | undefined {
    return this.entries.get(node)?.find(({ use }) => use.is !== 'escape')
  }

  /** Marks the uses at `path` as accounted for, and returns them. */
  take(path: Path): CheckedUse[] {
    const found = this.entries.get(path.node) ?? []
    this.entries.delete(path.node)
    return isTypeWrapper(path.node) ? [...found, ...this.take(path.get('expression'))] : found
  }

  /** Adds a site that can be rewritten. It accounts for the uses at `at` and at `taken`. */
  accept(
    form: RewritableForm,
    modules: VuexModuleNode[],
    at: Path | Span,
    taken: Path[] = [],
  ): void {
    this.sites.push({ ...this.placeOf(at, taken), modules, ...form })
  }

  /** Adds a site that has to stay on the bridge, for the reason `code`. */
  leave(
    code: PlaceCode | undefined,
    modules: VuexModuleNode[],
    at: Path | Span,
    taken: Path[] = [],
    replaces?: VuexModuleNode[],
  ): void {
    this.sites.push({ ...this.placeOf(at, taken), modules, form: 'left', code, replaces })
  }

  /**
   * Returns the Pinia members that a use of a getter, mutation or action resolves to. If they
   * aren't certain, this leaves the site on the bridge and returns undefined.
   */
  targetsOf(entry: CheckedUse | undefined, kind: TypeKind, at: Path): MemberTarget[] | undefined {
    const { tree } = this.store
    const names = [...new Set(entry?.reaches.map(([, name]) => name))].filter(
      (name) => tree.respondersTo(kind, name).length,
    )
    const targets =
      entry?.class === 'known' && names.length === 1 && this.membersFor(kind, names[0])
    if (targets) return targets
    const modules = entry ? tree.reachedBy(entry.reaches) : tree.all
    const isNamed = entry?.reaches.every(([, name]) => isKnown(name))
    // A known name in a table that stays on Vuex gets no code, as the report lists that table.
    let code: PlaceCode | undefined
    if (entry?.diagnostic) code = 'unknown-name'
    else if (!isNamed || names.length > 1) code = 'changing-name'
    this.leave(code, modules, at)
    return undefined
  }

  /**
   * Returns the Pinia member of each module that handles a full Vuex name. Returns undefined if one
   * of those modules has no such member, or if another module may handle the name too.
   */
  membersFor(kind: TypeKind, name: string): MemberTarget[] | undefined {
    const { tree } = this.store
    const targets = tree
      .respondersTo(kind, name)
      .map(({ module, key }) => ({ module, member: module.store?.members[kind].get(key) }))
    const mayHandleToo = ({ shape }: VuexModuleNode): boolean =>
      shape.namespace === targets[0].module.shape.namespace &&
      shape.names[kind].some((key) => matches(shape.namespace + key, name))
    const isCertain =
      targets.length &&
      targets.every(({ member }) => member) &&
      !tree.withUnknownNames.some(mayHandleToo)
    return isCertain ? (targets as MemberTarget[]) : undefined
  }

  private placeOf(at: Path | Span, taken: Path[]): Omit<Site, 'form' | 'modules'> {
    const { file, store } = this
    if (!(at instanceof Path)) return { file, span: at, uses: 0 }
    const entries = [at, ...taken].flatMap((path) => this.take(path))
    const isScript = !file.references.embeddings.has(at.root.node)
    const isHandler = ({ node }: Path): boolean =>
      store.handlers.has(node) || file.references.context.handlersAt(node.start).length > 0
    const fn = isScript ? at.findParent((each) => each.isFunction() && isHandler(each)) : undefined
    const handler = fn && store.handlers.get(fn.node)
    return {
      file,
      span: file.references.spanOf(at),
      uses: entries.filter((entry) => entry.class === 'known').length,
      finding: entries.find(({ diagnostic }) => diagnostic)?.diagnostic,
      handler,
      isInVuexHandler: fn && !handler,
    }
  }
}
