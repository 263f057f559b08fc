// Where a value is written, and where the app reads it.
import { keyName } from '../../syntax/babel'
import { exportNameAt } from '../../syntax/exports'
import { importOf } from '../../syntax/imports'
import type { Path } from '../../syntax/path'
import { scopeOf } from '../../syntax/scope'
import type { Variable } from '../../syntax/scope'
import { ValueFinder } from '../../syntax/values'
import type { Value as ValueIn } from '../../syntax/values'
import type { App, AppFile, Placed } from './app'

export type Value = ValueIn<AppFile>

/** A member is left alone, as other code may take it from its object. */
const valuesIn = (app: App): ValueFinder<AppFile> =>
  new ValueFinder({
    memberOf: false,
    load(request, importer) {
      const path = app.graph.resolver.file(request, importer.path)
      const file = path && /\.[cm]?[jt]sx?$/.test(path) ? app.fileAt(path) : undefined
      return file && [file, file.parsed.script.path]
    },
  })

export const valueAt = (app: App, { file, path }: Placed): Value => valuesIn(app).at(file, path)

export const exportOf = (app: App, file: AppFile, name: string): Value | undefined =>
  valuesIn(app).exportOf(file, file.parsed.script.path, name)

export const exportNamesOf = (variable: Variable): string[] =>
  variable.references.flatMap((use) => exportNameAt(use, variable.name) ?? [])

/** By each name that a file exports, its own variable. */
export const exportsOf = ({ parsed }: AppFile): Map<string, Variable> =>
  new Map(
    [...scopeOf(parsed.script.path).variables.values()].flatMap((variable) =>
      exportNamesOf(variable).map((name) => [name, variable] as const),
    ),
  )

/** Where a variable is read, and not just exported. */
const readsOf = (variable: Variable): Path[] =>
  variable.references.filter((use) => exportNameAt(use, variable.name) === undefined)

/** Where the app reads an export of `file`. An import that isn't understood stands for its reads. */
function readsOfExport(app: App, file: AppFile, name: string): Placed[] {
  return app.graph.importersOf(file.path).flatMap((path) => {
    const importer = app.fileAt(path)
    if (!importer) return []
    const program = importer.parsed.script.path
    const leadsHere = (request: string | undefined): boolean =>
      !!request && app.graph.resolver.file(request, path) === file.path
    const reads = [...scopeOf(program).variables.values()].flatMap((variable) => {
      const origin = importOf(variable.declaration)
      if (!leadsHere(origin?.request) || (origin!.steps[0] ?? name) !== name) return []
      // Of all that a file exports, a member takes only that.
      const mayTakeIt = (use: Path): boolean =>
        name === '*' ||
        !!origin!.steps.length ||
        use.key !== 'object' ||
        (keyName(use.parent) ?? name) === name
      return variable.references.filter(mayTakeIt)
    })
    const others = app.graph
      .requestsOf(importer.known)
      .filter(({ names }) => names.includes(name) || names.includes('*'))
      .flatMap((each) => (leadsHere(each.request) && each.path) || [])
      .filter((each) => !each.is('ImportDeclaration'))
    return [...reads, ...others].map((read) => ({ file: importer, path: read }))
  })
}

/** Each read of a value, but for those by which one of its holders hands it to the next. */
export function readsOfValue(app: App, { file, path, holders }: Value): Placed[] {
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
