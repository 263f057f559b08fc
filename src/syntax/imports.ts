import type * as t from './ast'
import { exportedName, keyName, literalText, unwrap } from './babel'
import type { Path } from './path'
import { scopeOf } from './scope'

/** Returns the export that a specifier imports: a name, "default", or "*" for a namespace. */
export function importedName(specifier: t.Node): string {
  if (specifier.type === 'ImportSpecifier') return exportedName({ exported: specifier.imported })
  if (specifier.type === 'ExportSpecifier') return exportedName({ exported: specifier.local })
  return specifier.type.includes('Namespace') ? '*' : 'default'
}

/** A value that comes from another module. */
export interface Import {
  /** The module specifier, such as "vuex" or "./store". */
  request: string
  /**
   * The property path from the module's exports to the value. It is `['default', 'Store']` for
   * `Vuex.Store` after `import Vuex from 'vuex'`, and empty for the module's namespace.
   */
  steps: string[]
}

/** Returns the import that declares a variable, if `declaration` is an import specifier. */
export function importOf(declaration: Path | undefined): Import | undefined {
  if (declaration?.parent.type !== 'ImportDeclaration') return undefined
  const name = importedName(declaration.node)
  return { request: declaration.parent.source.value, steps: name === '*' ? [] : [name] }
}

/**
 * Returns the module specifier of an `import`, an `export … from`, a `require()` or an `import()`.
 */
export function requestOf({ node }: Path): string | undefined {
  if (node.type === 'TSExternalModuleReference') return node.expression.value
  if (node.type !== 'CallExpression') return (node as t.ImportDeclaration).source?.value
  const { callee, arguments: args } = node
  const isLoader = callee.type === 'Import' || (callee as t.Identifier).name === 'require'
  return isLoader && args[0] ? literalText(args[0]) : undefined
}

/**
 * Resolves an expression to the import that it comes from. Follows variables, `require()`, member
 * accesses and destructuring. A computed member becomes the step "[]".
 */
export function originOf(given: Path, depth: number = 0): Import | undefined {
  const path = unwrap(given)
  const further = (from: Path, key?: string): Import | undefined => {
    const outer = depth < 20 && from.node ? originOf(from, depth + 1) : undefined
    return outer && key ? { ...outer, steps: [...outer.steps, key] } : outer
  }
  if (path.is('MemberExpression')) return further(path.get('object'), keyName(path.node) ?? '[]')
  const request = requestOf(path)
  if (request) return { request, steps: [] }
  const { declaration, id } = (path.is('Identifier') && scopeOf(path).find(path.node.name)) || {}
  if (!declaration?.is('VariableDeclarator')) return importOf(declaration)
  return further(declaration.get('init'), keyName(id!.parent))
}
