import { exportedName, keyName } from './babel'
import { importedName } from './imports'
import type { Import } from './imports'
import type { Path } from './path'
import { declaredIn } from './variables'

export interface Exports {
  /** Maps each exported name to its node in this file, or to the import that it re-exports. */
  named: Map<string, Path | Import>
  /** The module specifiers of the `export * from '…'` statements. */
  stars: string[]
}

export function exportsIn(program: Path): Exports {
  const exports: Exports = { named: new Map(), stars: [] }
  for (const statement of program.list('body')) {
    if ((statement.node as { exportKind?: string }).exportKind === 'type') continue
    if (statement.is('ExportAllDeclaration')) exports.stars.push(statement.node.source.value)
    if (statement.is('ExportDefaultDeclaration'))
      exports.named.set('default', declaredIn(statement)[0]?.id ?? statement.get('declaration'))
    if (!statement.is('ExportNamedDeclaration')) continue
    for (const { id } of declaredIn(statement)) exports.named.set(id.node.name, id)
    const { source, specifiers } = statement.node
    for (const [at, specifier] of statement.list('specifiers').entries()) {
      const name = importedName(specifier.node)
      exports.named.set(
        exportedName(specifiers[at]),
        source
          ? { request: source.value, steps: name === '*' ? [] : [name] }
          : specifier.get('local'),
      )
    }
  }
  return exports
}

/**
 * Returns the exported name if `use`, a reference to a variable, exports that variable. `own` is
 * the variable's name.
 */
export function exportNameAt(use: Path, own: string): string | undefined {
  if (use.is('ExportNamedDeclaration')) return own
  if (use.parent.type === 'ExportSpecifier') return exportedName(use.parent)
  const isDefault = [use.node, use.parent].some(({ type }) => type === 'ExportDefaultDeclaration')
  return isDefault ? 'default' : undefined
}

export const isModuleExports = (path: Path): boolean =>
  path.is('MemberExpression') &&
  keyName(path.node) === 'exports' &&
  path.node.object.type === 'Identifier' &&
  path.node.object.name === 'module'
