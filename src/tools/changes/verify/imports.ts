// Checks that each import in the project still leads to a file and to an export.
import { getOrInsert } from '../../../collections'
import type { Location } from '../../../diagnostics/diagnostic'
import type * as t from '../../../syntax/ast'
import { exportedName, keyName } from '../../../syntax/babel'
import { exportsIn } from '../../../syntax/exports'
import { importedName } from '../../../syntax/imports'
import type { ModuleRequest } from '../../../syntax/requests'
import { variableOf } from '../../../syntax/values'
import { otherFilesOf } from '../other-files'
import type { Texts } from '../texts'

/** The names of a file's exports, with those of types and those that `export *` hands on. */
function exportNamesIn(texts: Texts, path: string, seen = new Set<string>()): Set<string> {
  const program = !seen.has(path) && texts.programOf(path)
  if (!program) return new Set()
  const { named, stars } = exportsIn(program)
  const types = program.list('body').flatMap(({ node }) => {
    if (node.type !== 'ExportNamedDeclaration') return []
    const { id } = (node.declaration ?? {}) as { id?: t.Identifier }
    return id ? id.name : node.specifiers.map(exportedName)
  })
  const handedOn = stars
    .flatMap((request) => texts.resolve(request, path) ?? [])
    .flatMap((target) => [...exportNamesIn(texts, target, seen.add(path))])
  // A component always has a default export, also if its script has none.
  const own = path.endsWith('.vue') ? ['default'] : []
  return new Set([
    ...own,
    ...named.keys(),
    ...types,
    ...handedOn.filter((name) => name !== 'default'),
  ])
}

/** The exports that a request takes by name, also as members of `import * as all`. */
function namesTakenBy({ path }: ModuleRequest): string[] {
  return (path && 'specifiers' in path.node ? path.list('specifiers') : []).flatMap((specifier) => {
    const name = importedName(specifier.node)
    if (name !== '*') return name
    const uses = specifier.is('ImportNamespaceSpecifier')
      ? variableOf(specifier.get('local'))!.references
      : []
    return uses.flatMap((use) => (use.key === 'object' && keyName(use.parent)) || [])
  })
}

interface BrokenImport {
  /** The file whose change has broken it. */
  file: string
  location: Location
  message: string
}

/** The imports and exports of one set of texts, each read once. */
class Linkage {
  private readonly exports = new Map<string, Set<string>>()
  private readonly imports = new Map<
    string,
    { request: string; names: string[]; offset: number }[]
  >()

  constructor(readonly texts: Texts) {}

  exportsOf(path: string): Set<string> {
    return getOrInsert(this.exports, path, () => exportNamesIn(this.texts, path))
  }

  importsOf(path: string): { request: string; names: string[]; offset: number }[] {
    return getOrInsert(this.imports, path, () =>
      this.texts.requestsOf(path).map((each) => ({
        request: each.request,
        names: namesTakenBy(each),
        offset: each.path?.node.start ?? 0,
      })),
    )
  }

  brokenIn(importer: string): { request: string; offset: number; message: string }[] {
    const { texts } = this
    return this.importsOf(importer).flatMap(({ request, names, offset }) => {
      const target = texts.resolve(request, importer)
      if (!target)
        return texts.graph.resolver.isPackage(request, importer)
          ? []
          : { request, offset, message: `"${request}" leads to no file` }
      const missing = names.filter((name) => !this.exportsOf(target).has(name))
      return missing.map((name) => ({
        request,
        offset,
        message: `"${request}" has no export "${name}"`,
      }))
    })
  }
}

export class ImportCheck {
  private readonly before: Linkage
  private readonly after: Linkage

  constructor(private readonly texts: Texts) {
    this.before = new Linkage(texts.original)
    this.after = new Linkage(texts)
  }

  /** Reads a changed file now, while its syntax tree is at hand. */
  read(path: string): void {
    this.after.exportsOf(path)
    this.after.importsOf(path)
  }

  /** An import that seemed broken before may be one that only the bundler understands, so it doesn't count. */
  newlyBroken(): BrokenImport[] {
    const { texts, before, after } = this
    const { graph } = texts
    const found: BrokenImport[] = []
    /** The files to check, each with the file that has lost an export which it may take. */
    const importers = new Map<string, string | undefined>(
      Array.from(texts.changed.keys(), (path) => [path, undefined]),
    )
    const losers = new Set<string>()
    for (const [file, text] of texts.changed) {
      const lost = [...before.exportsOf(file)].filter((name) => !after.exportsOf(file).has(name))
      if (!text) lost.push('*')
      for (const location of lost.flatMap((name) => otherFilesOf(graph).importsOf(file, name)))
        found.push({ file, location, message: 'an import loses its export' })
      if (lost.length) losers.add(file)
      const exporters = new Set(lost.length ? [file] : [])
      for (const exporter of exporters)
        for (const importer of graph.possibleImportersOf(exporter)) {
          importers.set(importer, file)
          if (/\bexport\s*\*/.test(texts.textOf(importer))) exporters.add(importer)
        }
    }
    for (const [importer, cause] of importers) {
      const broken = after.brokenIn(importer)
      const old = broken.length ? before.brokenIn(importer).map(({ message }) => message) : []
      for (const { request, offset, message } of broken.filter(
        (each) => !old.includes(each.message),
      )) {
        const target = graph.resolver.guess(request, importer)
        const file =
          target && losers.has(target)
            ? target
            : (!texts.changed.has(importer) && cause) || importer
        found.push({ file, location: texts.sourceOf(importer).locate(offset), message })
      }
    }
    return found
  }
}
