// Sets Pinia up in Nuxt 2, which builds the store from a folder and has no entry file to edit.
import { join } from 'node:path'
import { isFile } from '../../../project/files'
import type * as t from '../../../syntax/ast'
import type { Path } from '../../../syntax/path'
import { propertyOf, propertyValueOf } from '../../../syntax/values'
import { MODULE_PARTS } from '../analyze/definition'
import { exportsOf } from '../analyze/values'
import type { MigrationPlan } from '../plan/types'
import type { FileRewrite } from './file'
import { wrapStoreOptions } from './install'

const BUILD_MODULE = `export default function () {
  // webpack 4 knows neither Pinia's syntax nor how an .mjs file imports from other kinds.
  this.options.build.transpile.push('pinia')
  this.extendBuild((config) => {
    config.module.rules.push({ test: /\\.mjs$/, include: /node_modules/, type: 'javascript/auto' })
  })
}
`

const EMPTY_ROOT = `import { withPinia } from '../vuex-bridge'

export default withPinia({})
`

export const rootFileOf = (folder: string): string | undefined =>
  ['js', 'ts', 'mjs'].map((end) => join(folder, `index.${end}`)).find(isFile)

export function newNuxtFiles({ analysis: { app, root } }: MigrationPlan): [string, string][] {
  const files: [string, string][] = root.config
    ? [[join(app.shape.file, '../modules/pinia.js'), BUILD_MODULE]]
    : []
  return rootFileOf(app.shape.file)
    ? files
    : [...files, [join(app.shape.file, 'index.js'), EMPTY_ROOT]]
}

export function installInNuxt(rewrite: FileRewrite): void {
  const { draft, file, plan } = rewrite
  const { app, root, tree } = plan.analysis
  if (root.config?.file === file) addBuildModule(rewrite, root.config.path)
  // If the root module moves, `rewriteStore` adds the `withPinia` call.
  if (file.path !== rootFileOf(app.shape.file) || plan.onPinia.has(tree.all[0])) return
  const statement = file.parsed.script.path
    .list('body')
    .find((each) => each.is('ExportDefaultDeclaration'))
  if (statement) return wrapStoreOptions(rewrite, statement.get('declaration'))
  const names = [...MODULE_PARTS, 'modules', 'plugins', 'devtools'].filter((name) =>
    exportsOf(file).has(name),
  )
  const options = names.length ? draft.style.braces(names.join(', ')) : '{}'
  draft.insert(
    draft.source.text.length,
    `\nexport default ${rewrite.fromBridge('withPinia')}(${options})${draft.style.end}\n`,
  )
}

function addBuildModule({ draft }: FileRewrite, config: Path<t.ObjectExpression>): void {
  const { source, style } = draft
  const option = propertyOf(config, 'buildModules')
  const list = option && propertyValueOf(option)
  const entry = style.quote('~/modules/pinia.js')
  const [first] = list ? list.list('elements') : config.list('properties')
  const { start } = (list ?? config).node
  const added = list ? entry : `buildModules: [${entry}]`
  if (!first) return draft.insert(start + 1, added)
  const isMultiline = source.slice({ start, end: first.node.start }).includes('\n')
  draft.insert(
    first.node.start,
    `${added},${isMultiline ? `\n${source.indentAt(first.node.start)}` : ' '}`,
  )
}
