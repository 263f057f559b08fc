// The imports that edits add to a file.
import { getOrInsert } from '../collections'
import type * as t from './ast'
import type { Edit } from './editor'
import type { ParsedFile } from './file'
import { importedName } from './imports'
import { scopeOf } from './scope'
import { isImport } from './script'

/** What one statement is to import. With neither, it imports a file for its effects. */
export interface NewImport {
  request: string
  whole?: string
  /** As `a` or `a as b`. */
  named: string[]
}

const isForValues = (node: t.Node): boolean =>
  !/^type/.test((node as t.ImportDeclaration).importKind ?? '')

export class NewImports {
  /** By each request, the local name of each of its exports. */
  private readonly added = new Map<string, Map<string, string>>()

  constructor(private readonly file: ParsedFile) {}

  /** The name under which `program` imports that export already, if nothing in the file hides it. */
  ownName(request: string, name: string, program: t.Program | undefined): string | undefined {
    const own = this.statementsFor(request, program)
      .flatMap(({ specifiers }) => specifiers)
      .find((each) => importedName(each) === name && isForValues(each))?.local.name
    if (!own) return undefined
    const scope = scopeOf(this.file.script.path)
    return scope.mentionsOf(own).every((path) => scopeOf(path).find(own) === scope.find(own))
      ? own
      : undefined
  }

  addRequest(request: string): Map<string, string> {
    return getOrInsert(this.added, request, () => new Map())
  }

  /** The local name of an export, which `choose` gives the first time. */
  add(request: string, name: string, choose: () => string): string {
    return getOrInsert(this.addRequest(request), name, choose)
  }

  /** Edits that join what they can to the file's own statements, as linters ask, and the statements for the rest. */
  place(
    program: t.Program | undefined,
    canJoin: (own: t.ImportDeclaration, text: string) => boolean,
  ): { joins: Edit[]; statements: NewImport[] } {
    const { source } = this.file
    const joins: Edit[] = []
    const statements = Array.from(this.added, ([request, names]): NewImport => {
      const named = [...names]
        .filter(([name]) => name !== 'default')
        .sort(([a], [b]) => (a < b ? -1 : 1))
      const specifiers = named.map(([name, local]) =>
        name === local ? name : `${name} as ${local}`,
      )
      return { request, whole: names.get('default'), named: specifiers }
    }).filter(({ request, whole, named }) => {
      const own = this.statementsFor(request, program).find(
        (each) => each.specifiers.at(-1)?.type === 'ImportSpecifier',
      )
      if (!own || whole || !named.length) return true
      const { start, end } = own.specifiers.at(-1)!
      const comma = source.slice(own).includes('\n') ? `,\n${source.indentAt(start)}` : ', '
      const text = comma + named.join(comma)
      return !canJoin(own, text) || !joins.push({ start: end, end, text })
    })
    return { joins, statements }
  }

  private statementsFor(request: string, program: t.Program | undefined): t.ImportDeclaration[] {
    const all = program?.body.filter(isImport) ?? []
    return all.filter((each) => each.source.value === request && isForValues(each))
  }
}
