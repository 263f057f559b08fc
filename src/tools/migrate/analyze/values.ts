// Resolves an expression to the place where its value is written, and finds that value's reads.
import { groupBy, memoize } from '../../../collections'
import { keyName } from '../../../syntax/babel'
import { exportNameAt } from '../../../syntax/exports'
import { importedName } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { requestsIn } from '../../../syntax/requests'
import type { ModuleRequest } from '../../../syntax/requests'
import { scopeOf } from '../../../syntax/scope'
import type { Variable } from '../../../syntax/scope'
import { ValueFinder, variableOf } from '../../../syntax/values'
import type { Value } from '../../../syntax/values'
import type { App, AppFile, Placed } from './app'

export type AppValue = Value<AppFile>

/** Follows variables and imports, but not members, as other code may read those unnoticed. */
const valuesIn = (app: App): ValueFinder<AppFile> =>
  new ValueFinder({
    memberOf: false,
    load(request, importer) {
      const path = app.graph.resolver.file(request, importer.path)
      const file = path && /\.[cm]?[jt]sx?$/.test(path) ? app.fileAt(path) : undefined
      return file && [file, file.parsed.script.path]
    },
  })

export const valueAt = (app: App, { file, path }: Placed): AppValue => valuesIn(app).at(file, path)

export const exportOf = (app: App, file: AppFile, name: string): AppValue | undefined =>
  valuesIn(app).exportOf(file, file.parsed.script.path, name)

export const exportNamesOf = (variable: Variable): string[] =>
  variable.references.flatMap((use) => exportNameAt(use, variable.name) ?? [])

/** Maps each name that a file exports to the variable in that file which it exports. */
export const exportsOf = ({ parsed }: AppFile): Map<string, Variable> =>
  new Map(
    [...scopeOf(parsed.script.path).variables.values()].flatMap((variable) =>
      exportNamesOf(variable).map((name) => [name, variable] as const),
    ),
  )

/** Returns the references to a variable, other than those that export it. */
const readsOf = (variable: Variable): Path[] =>
  variable.references.filter((use) => exportNameAt(use, variable.name) === undefined)

const requestsByTarget = memoize(({ parsed, references }: AppFile) =>
  groupBy(requestsIn(parsed), ({ request }) => references.context.resolve(request)),
)

/**
 * Returns the reads of a file's export in other files. The name `*` means the namespace object. A
 * `require`, a dynamic import or a re-export counts as one read.
 */
function readsOfExport(app: App, file: AppFile, name: string): Placed[] {
  function readsThrough({ path, names }: ModuleRequest): Path[] {
    if (!path || !(names.includes(name) || names.includes('*'))) return []
    if (!path.is('ImportDeclaration')) return [path]
    return path.list('specifiers').flatMap((specifier) => {
      const { references } = variableOf(specifier.get('local'))!
      if (importedName(specifier.node) === name) return references
      const mayTakeIt = (use: Path): boolean =>
        use.key !== 'object' || (keyName(use.parent) ?? name) === name
      return importedName(specifier.node) === '*' ? references.filter(mayTakeIt) : []
    })
  }
  return app.graph
    .importersOf(file.path)
    .flatMap((path) => app.fileAt(path) ?? [])
    .flatMap((importer) =>
      (requestsByTarget(importer).get(file.path) ?? [])
        .flatMap(readsThrough)
        .map((path) => ({ file: importer, path })),
    )
}

/**
 * Returns the reads of a value: of the variables that hold it in its file, and of their exports.
 */
export function readsOfValue(app: App, { file, path, holders }: AppValue): Placed[] {
  if (path.is('Program'))
    return readsOfExport(app, file, '*').filter(({ path }) => path.key !== 'object')
  const own = holders.filter((holder) => holder.file === file).map(({ variable }) => variable)
  const statement = path.findParent(({ node }) => !/^TS|^Export/.test(node.type))
  const isDefault =
    statement?.is('Program') && !!path.findParent((each) => each.is('ExportDefaultDeclaration'))
  const names = [...own.flatMap(exportNamesOf), ...(isDefault ? ['default'] : [])]
  return [
    ...own.flatMap(readsOf).map((read) => ({ file, path: read })),
    ...names.flatMap((name) => readsOfExport(app, file, name)),
  ]
}
