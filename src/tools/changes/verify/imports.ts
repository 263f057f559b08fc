// Checks that each import in the project still resolves to a file and to an export of that file.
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

/** Returns the names of a file's exports, including types and the names from `export *`. */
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

/** Returns the exports that an import names, including the members read from `import * as all`. */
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
  /** The changed file that is to blame, which is either the importer or the imported file. */
  file: string
  location: Location
  message: string
}

/** Caches the imports and exports of the files in one `Texts`. */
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

  /** Caches a changed file's imports and exports while its AST is still in the parse cache. */
  read(path: string): void {
    this.after.exportsOf(path)
    this.after.importsOf(path)
  }

  /**
   * Returns the imports that the changes break. An import that looked broken before is skipped, as
   * the bundler may resolve it in a way that isn't known here.
   */
  newlyBroken(): BrokenImport[] {
    const { texts, before, after } = this
    const found: BrokenImport[] = []
    /** Maps each file to check to a changed file whose removed exports it may import. */
    const importers = new Map<string, string | undefined>(
      Array.from(texts.changed.keys(), (path) => [path, undefined]),
    )
    const withLostExports = new Set<string>()
    for (const [file, text] of texts.changed) {
      const lost = [...before.exportsOf(file)].filter((name) => !after.exportsOf(file).has(name))
      if (!text) lost.push('*')
      if (!lost.length) continue
      withLostExports.add(file)
      for (const name of lost)
        for (const location of otherFilesOf(texts.graph).importsOf(file, name))
          found.push({ file, location, message: 'an import loses its export' })
      for (const importer of this.importersOf(file)) importers.set(importer, file)
    }
    for (const [importer, cause] of importers)
      for (const { request, offset, message } of this.newlyBrokenIn(importer)) {
        const target = texts.graph.resolver.guess(request, importer)
        const file =
          target && withLostExports.has(target)
            ? target
            : (!texts.changed.has(importer) && cause) || importer
        found.push({ file, location: texts.sourceOf(importer).locate(offset), message })
      }
    return found
  }

  /** Returns the files that may import `file`, directly or through an `export *`. */
  private importersOf(file: string): Set<string> {
    const { texts } = this
    const importers = new Set<string>()
    const exporters = new Set([file])
    for (const exporter of exporters)
      for (const importer of texts.graph.possibleImportersOf(exporter)) {
        importers.add(importer)
        if (/\bexport\s*\*/.test(texts.textOf(importer))) exporters.add(importer)
      }
    return importers
  }

  private newlyBrokenIn(importer: string): ReturnType<Linkage['brokenIn']> {
    const broken = this.after.brokenIn(importer)
    const old = broken.length ? this.before.brokenIn(importer).map(({ message }) => message) : []
    return broken.filter(({ message }) => !old.includes(message))
  }
}
