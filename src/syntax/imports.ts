import type * as t from '@babel/types'
import { exportedName } from './babel'
import type { Path } from './path'

/** What a specifier takes from the other module: a name, `default`, or `*` for all. */
export function importedName(specifier: t.Node): string {
  if (specifier.type === 'ImportSpecifier') return exportedName({ exported: specifier.imported })
  if (specifier.type === 'ExportSpecifier') return exportedName({ exported: specifier.local })
  return specifier.type.includes('Namespace') ? '*' : 'default'
}

export interface Import {
  request: string
  /** The keys that lead from the module's exports to the value. */
  steps: string[]
}

/** Where a variable comes from, if its declaration is an import's specifier. */
export function importOf(declaration: Path | undefined): Import | undefined {
  if (declaration?.parent.type !== 'ImportDeclaration') return undefined
  const name = importedName(declaration.node)
  return { request: declaration.parent.source.value, steps: name === '*' ? [] : [name] }
}
