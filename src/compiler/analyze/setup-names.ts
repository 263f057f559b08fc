import type * as t from '@babel/types'
import { calleeName, unwrapNode } from '../../syntax/babel'
import type { Script } from '../../syntax/script'
import { vueCompiler } from '../../syntax/vue'

/** When a tag matches several names, Vue prefers one that can't be a ref. */
export type SetupNames = Map<string, 'constant' | 'other'>

/** The variables that `<script setup>`, and the `<script>` beside it, give the template. */
export function setupNamesOf(script: Script): SetupNames {
  const names: SetupNames = new Map()
  if (!script.setup) return names

  for (const statement of [...(script.module?.body ?? []), ...script.setup.body]) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (!node || ('declare' in node && node.declare)) continue
    if (node.type === 'ImportDeclaration' && node.importKind !== 'type') {
      for (const specifier of node.specifiers) {
        if (specifier.type === 'ImportSpecifier' && specifier.importKind === 'type') continue
        const isConstant =
          specifier.type === 'ImportNamespaceSpecifier' ||
          (specifier.type === 'ImportDefaultSpecifier' && node.source.value.endsWith('.vue'))
        names.set(specifier.local.name, isConstant ? 'constant' : 'other')
      }
    } else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) {
        const isConstant = node.kind === 'const' && id.type === 'Identifier' && isNeverRef(init)
        for (const { name } of vueCompiler().extractIdentifiers(id)) {
          names.set(name, isConstant ? 'constant' : 'other')
        }
      }
    } else if (/^(Function|Class|TSEnum)Declaration$/.test(node.type)) {
      names.set((node as t.TSEnumDeclaration).id.name, 'constant')
    }
  }
  return names
}

function isNeverRef(init: t.Node | null | undefined): boolean {
  const node = init && unwrapNode(init)
  if (node?.type === 'CallExpression') return calleeName(node) === 'reactive'
  return /^(Object|Array|Function|ArrowFunction|Class)Expression$|Literal$/.test(node?.type ?? '')
}
