// Follows a value through constants, imports and exports to where it is written.
import { exportNameAt } from '../check/follow/callers'
import { exportedName, unwrap } from '../syntax/babel'
import { variableOf } from '../syntax/constants'
import { importedName, importOf } from '../syntax/imports'
import type { Path } from '../syntax/path'
import { scopeOf } from '../syntax/scope'
import type { Variable } from '../syntax/scope'
import type { App, AppFile, Placed } from './app'

/** Where a value is written. For `import * as all`, `path` is that file's program. */
export interface Value extends Placed {
  /** The variables that hold it on the way, the nearest first. */
  holders: { file: AppFile; variable: Variable }[]
}

export function valueAt(app: App, { file, path: given }: Placed, depth: number = 0): Value {
  const path = unwrap(given)
  const variable = depth < 20 ? variableOf(path) : undefined
  const found = variable?.isConstant && valueOfVariable(app, file, variable, depth + 1)
  return found || { file, path, holders: [] }
}

function valueOfVariable(
  app: App,
  file: AppFile,
  variable: Variable,
  depth: number,
): Value | undefined {
  const { declaration, id } = variable
  const origin = importOf(declaration)
  const hasValue =
    declaration.is('VariableDeclarator') && declaration.node.id === id.node && declaration.node.init
  const found = origin
    ? importedValue(app, file, origin.request, origin.steps[0] ?? '*', depth)
    : hasValue
      ? valueAt(app, { file, path: declaration.get('init') }, depth)
      : declaration.is('FunctionDeclaration') && { file, path: declaration, holders: [] }
  return found ? { ...found, holders: [{ file, variable }, ...found.holders] } : undefined
}

function importedValue(
  app: App,
  importer: AppFile,
  request: string,
  name: string,
  depth: number,
): Value | undefined {
  const path = app.project.resolver.file(request, importer.path)
  const file = path && /\.[cm]?[jt]sx?$/.test(path) ? app.fileAt(path) : undefined
  if (!file) return undefined
  return name === '*'
    ? { file, path: file.parsed.script.path, holders: [] }
    : exportOf(app, file, name, depth)
}

export function exportOf(
  app: App,
  file: AppFile,
  name: string,
  depth: number = 0,
): Value | undefined {
  for (const statement of depth < 20 ? file.parsed.script.path.list('body') : []) {
    if (statement.is('ExportDefaultDeclaration') && name === 'default')
      return valueAt(app, { file, path: statement.get('declaration') }, depth + 1)
    if (!statement.is('ExportNamedDeclaration') || !statement.node.source) continue
    const specifier = statement.node.specifiers.find((each) => exportedName(each) === name)
    if (specifier)
      return importedValue(
        app,
        file,
        statement.node.source.value,
        importedName(specifier),
        depth + 1,
      )
  }
  const variable = exportsOf(file).get(name)
  return variable && valueOfVariable(app, file, variable, depth + 1)
}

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
export const readsOf = (variable: Variable): Path[] =>
  variable.references.filter((use) => exportNameAt(use, variable.name) === undefined)

/** Where the app reads an export of `file`. An import that isn't understood stands for its reads. */
export function readsOfExport(app: App, file: AppFile, name: string): Placed[] {
  return app.survey.importersOf(file.path).flatMap((path) => {
    const importer = app.fileAt(path)
    if (!importer) return []
    const program = importer.parsed.script.path
    const leadsHere = (request: string | undefined): boolean =>
      !!request && app.project.resolver.file(request, path) === file.path
    const reads = [...scopeOf(program).variables.values()].flatMap((variable) => {
      const origin = importOf(variable.declaration)
      return leadsHere(origin?.request) && (origin!.steps[0] ?? name) === name
        ? variable.references
        : []
    })
    const others: Path[] = []
    program.walk((each) => {
      const isElsewhere = each.is('StringLiteral') && each.parent.type !== 'ImportDeclaration'
      const isRequest =
        isElsewhere &&
        (each.key === 'source' ||
          /^(require|import)\($/.test(
            importer.source.text.slice(each.parent.start!, each.node.start!),
          ))
      if (isRequest && leadsHere(each.node.value)) others.push(each)
    })
    return [...reads, ...others].map((read) => ({ file: importer, path: read }))
  })
}

/** Each read of a value, but for those by which one of its holders hands it to the next. */
export function readsOfValue(app: App, { file, path, holders }: Value): Placed[] {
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
