// The context for rewriting one file: its draft, its plan, and the names of the stores in it.
import type { Span } from '../../../diagnostics/source'
import { isTypeWrapper } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import { Draft } from '../../changes/draft'
import { withBrackets } from '../../changes/style'
import type { AppFile } from '../analyze/app'
import { isMemberName } from '../analyze/components'
import type { VuexModuleNode } from '../analyze/modules'
import type { SiteWithOrigin } from '../analyze/site'
import type { StoreAccess, FilePlan, NewVariable, MigrationPlan } from '../plan/types'

export class FileRewrite {
  readonly draft: Draft
  /** The part of the plan that is for this file. */
  readonly own: FilePlan

  constructor(
    readonly plan: MigrationPlan,
    readonly file: AppFile,
  ) {
    this.draft = new Draft(file.parsed, plan.analysis.app.graph)
    this.own = plan.fileOf(file)
  }

  /** Returns a path's span in the file, including its parentheses. Works for template code too. */
  spanOf(path: Path): Span {
    return withBrackets(this.file.source.text, path, this.file.references.spanOf(path))
  }

  /** Returns the local name of a store's function, such as `useCartStore`, and imports it. */
  useOf({ store }: VuexModuleNode): string {
    const { from = store!.file } = this.plan.imports.get(this.file.path)?.get(store!.file) ?? {}
    return this.draft.importedFrom(from, store!.exportName)
  }

  /** Returns the name for the variables and members that hold a store, such as `cartStore`. */
  nameOf({ store }: VuexModuleNode): string {
    const isTaken = (name: string): boolean =>
      isMemberName(this.plan.analysis.app, name, store!.exportName)
    return this.draft.name(`${store!.word}Store`, `store ${store!.id}`, isTaken)
  }

  /** Returns the code that evaluates to a module's store at a site. */
  storeAt(site: SiteWithOrigin, module: VuexModuleNode): string {
    const code = this.codeOf(module, this.own.bySite.get(site)!.get(module)!)
    let { path } = site
    while (path.key === 'object' || isTypeWrapper(path.parent)) path = path.parentPath!
    // Without parentheses, `new useCartStore().Item()` would construct `useCartStore`.
    const isNewed = path.key === 'callee' && path.parent.type === 'NewExpression'
    return isNewed && code.endsWith(')') ? `(${code})` : code
  }

  declarationOf({ module, value }: NewVariable): string {
    return `const ${this.nameOf(module)} = ${this.codeOf(module, value)}`
  }

  fromBridge(name: string): string {
    return this.draft.importedFrom(this.plan.analysis.root.bridgeFile, name)
  }

  private codeOf(module: VuexModuleNode, access: StoreAccess): string {
    if (access.by === 'code') return access.code
    if (access.by === 'name') return access.prefix + this.nameOf(module)
    const { pinia } = access
    return `${this.useOf(module)}(${typeof pinia === 'string' ? pinia : piniaIn(this.draft, this.plan)})`
  }
}

/** Returns the local name of the Pinia that an app with a single store exports, and imports it. */
export function piniaIn(draft: Draft, { analysis }: MigrationPlan): string {
  const { file, name } = analysis.root.pinia
  return draft.importedFrom(file, name, name === 'default' ? 'pinia' : name)
}
