// Wraps the Vuex store's options in `withPinia`, so that installing the store installs its Pinia.
import type * as t from '../../../syntax/ast'
import { exportsIn } from '../../../syntax/exports'
import type { Path } from '../../../syntax/path'
import { propertyOf, variableOf } from '../../../syntax/values'
import { spanOfItem } from '../../changes/style'
import type { OwnPinia } from '../analyze/pinias'
import { callsBridge } from '../analyze/root'
import { piniaIn } from './file'
import type { FileRewrite } from './file'
import { statementOf } from './stores'

export function install(rewrite: FileRewrite): void {
  const { draft, file, plan } = rewrite
  const { root, testStores } = plan.analysis
  const { creation, options } = root
  for (const { path } of testStores.filter((each) => each.file === file))
    wrapStoreOptions(rewrite, path)
  if (creation?.file === file) exportStores(rewrite)
  if (root.hasBridge) return

  const strict = options?.file === file && propertyOf(options.path, 'strict')
  if (strict) draft.replace(spanOfItem(draft.source.text, strict.node), '')

  if (creation?.file !== file) return
  wrapStoreOptions(
    rewrite,
    creation.path.list('arguments')[0],
    root.isSingleton ? piniaIn(draft, plan) : undefined,
  )
  const { pinia } = root
  if (
    !root.isSingleton ||
    pinia.file !== file.path ||
    exportsIn(file.parsed.script.path).named.has(pinia.name)
  )
    return
  const own = file.references.variableOf(pinia.id ?? creation.path)
  if (own) draft.insert(statementOf(own.id).node.start, 'export ')
  else
    draft.insertBefore(
      statementOf(creation.path),
      `export const ${pinia.name} = ${draft.imported('pinia', 'createPinia')}()`,
      '\n',
    )
}

export function wrapStoreOptions(rewrite: FileRewrite, options: Path, pinia?: string): void {
  const { draft } = rewrite
  if (callsBridge(options, 'withPinia')) return
  const span = rewrite.spanOf(options)
  draft.rewrite(
    span,
    () => `${rewrite.fromBridge('withPinia')}(${draft.render(span)}${pinia ? `, ${pinia}` : ''})`,
  )
}

/** Re-exports the Pinia stores that other files have to import through the Vuex store's file. */
function exportStores({ draft, file, plan }: FileRewrite): void {
  const { braces, quote, end } = draft.style
  const own = exportsIn(file.parsed.script.path).named
  const isIndirect = (importer: string, target: string): boolean =>
    target !== file.path && plan.imports.get(importer)?.get(target)?.from === file.path
  const stores = new Set(
    plan.rewritten.flatMap((site) =>
      site.modules.flatMap(({ store }) => (isIndirect(site.file.path, store!.file) ? store! : [])),
    ),
  )
  const order = [...(plan.imports.get(file.path)?.keys() ?? [])]
  const lines = [...stores]
    .sort((a, b) => order.indexOf(a.file) - order.indexOf(b.file))
    .filter(({ exportName }) => !own.has(exportName))
    .map(
      ({ exportName, file }) =>
        `export ${braces(exportName)} from ${quote(draft.requestFor(file))}${end}\n`,
    )
  const comment =
    '\n// Import the stores from here, so that their files load in the order that they need.\n'
  const { text } = draft.source
  if (lines.length)
    draft.insert(text.length, (text.includes(comment.trim()) ? '' : comment) + lines.join(''))
}

/**
 * Replaces the app's `createPinia()` with the bridge's Pinia, so that both have the same stores.
 */
export function shareOwnPinia(rewrite: FileRewrite, { path: call, store }: OwnPinia): void {
  const { draft, plan } = rewrite
  const { pinia } = plan.analysis.root
  const variable = call.key === 'init' && variableOf(call.parentPath!.get('id'))
  const statement = call.parentPath!.parentPath!
  const isPlain =
    variable &&
    !store &&
    statement.parent.type === 'Program' &&
    (statement.node as t.VariableDeclaration).declarations.length === 1
  if (!isPlain) return draft.replace(call.node, store ? `${store}.$pinia` : piniaIn(draft, plan))
  draft.removeStatement(statement.node)
  draft.imports.add(draft.requestFor(pinia.file), pinia.name, () => variable.name)
}
