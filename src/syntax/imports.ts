import type * as t from '@babel/types'
import { exportedName } from './babel'
import type { Path } from './path'
import { scopeOf } from './scope'
import type { Script } from './script'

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

const isType = (node: t.Node): boolean =>
  'importKind' in node && /^type/.test(node.importKind ?? '')

/** Whether `name` is the value that `request` exports as that, wherever it stands in the file. */
export function isImportedThroughout(script: Script, name: string, request: string): boolean {
  const scope = scopeOf(script.path)
  const variable = scope.find(name)
  const origin = importOf(variable?.declaration)
  if (origin?.request !== request || origin.steps[0] !== name) return false
  const { node, parent } = variable!.declaration
  if (!script.module?.body.includes(parent as t.Statement) || [node, parent].some(isType))
    return false
  return scope.mentionsOf(name).every((path) => scopeOf(path).find(name) === variable)
}
