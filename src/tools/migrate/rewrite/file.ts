// One file's draft with its plan, and the names by which its new code calls the stores.
import type { Span } from '../../../diagnostics/source'
import { isTypeWrapper } from '../../../syntax/babel'
import type { Path } from '../../../syntax/path'
import type { AppFile } from '../analyze/app'
import { isMemberName } from '../analyze/components'
import type { VuexModuleNode } from '../analyze/modules'
import type { Sourced } from '../analyze/site'
import type { StoreAccess, FilePlan, NewVariable, MigrationPlan } from '../plan/types'
import { Draft } from '../../changes/draft'
import { withBrackets } from '../../changes/style'

export class FileRewrite {
  readonly draft: Draft
  readonly own: FilePlan

  constructor(
    readonly plan: MigrationPlan,
    readonly file: AppFile,
  ) {
    this.draft = new Draft(file.parsed, plan.analysis.app.graph)
    this.own = plan.fileOf(file)
  }

  /** In the file, also for code in a template, and with its own brackets. */
  spanOf(path: Path): Span {
    return withBrackets(this.file.source.text, path, this.file.references.spanOf(path))
  }

  /** The local name of a store's function. */
  useOf({ store }: VuexModuleNode): string {
    const { from = store!.file } = this.plan.imports.get(this.file.path)?.get(store!.file) ?? {}
    return this.draft.importedFrom(from, store!.exportName)
  }

  /** The name of the variables and the members that hold a store. */
  nameOf({ store }: VuexModuleNode): string {
    const isTaken = (name: string): boolean =>
      isMemberName(this.plan.analysis.app, name, store!.exportName)
    return this.draft.name(`${store!.word}Store`, `store ${store!.id}`, isTaken)
  }

  /** The code that gives a store at a site. */
  storeAt(site: Sourced, module: VuexModuleNode): string {
    const code = this.codeOf(module, this.own.bySite.get(site)!.get(module)!)
    let { path } = site
    while (path.key === 'object' || isTypeWrapper(path.parent)) path = path.parentPath!
    // `new` would take the first brackets for its own.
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

/** The local name of the Pinia that an app with one store exports. */
export function piniaIn(draft: Draft, { analysis }: MigrationPlan): string {
  const { file, name } = analysis.root.pinia
  return draft.importedFrom(file, name, name === 'default' ? 'pinia' : name)
}
