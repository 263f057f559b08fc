// Collects the imports that edits need, and decides where in the file they go.
import { getOrInsert } from '../collections'
import type * as t from './ast'
import type { Edit } from './editor'
import type { ParsedFile } from './file'
import { importedName } from './imports'
import { scopeOf } from './scope'
import { isImport } from './script'

/** An import statement to add. With neither `whole` nor `named`, it is a side-effect import. */
export interface NewImport {
  request: string
  /** The local name of the default import. */
  whole?: string
  /** The named specifiers, each written as `a` or `a as b`. */
  named: string[]
}

const isValueImport = (node: t.Node): boolean =>
  !/^type/.test((node as t.ImportDeclaration).importKind ?? '')

const namedSpecifiersOf = (localNames: Map<string, string>): string[] =>
  [...localNames]
    .filter(([name]) => name !== 'default')
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, local]) => (name === local ? name : `${name} as ${local}`))

export class NewImports {
  /**
   * Maps each module specifier to the exports that are needed from it, and those to local names.
   */
  private readonly added = new Map<string, Map<string, string>>()

  constructor(private readonly file: ParsedFile) {}

  /**
   * Returns the local name under which `program` already imports the export `name` of `request`.
   * Returns undefined if it doesn't, or if an inner scope shadows that local name.
   */
  ownName(request: string, name: string, program: t.Program | undefined): string | undefined {
    const own = this.statementsFor(request, program)
      .flatMap(({ specifiers }) => specifiers)
      .find((each) => importedName(each) === name && isValueImport(each))?.local.name
    if (!own) return undefined
    const scope = scopeOf(this.file.script.path)
    return scope.mentionsOf(own).every((path) => scopeOf(path).find(own) === scope.find(own))
      ? own
      : undefined
  }

  addRequest(request: string): Map<string, string> {
    return getOrInsert(this.added, request, () => new Map())
  }

  /** Adds an import and returns its local name. `choose` picks the name on the first call. */
  add(request: string, name: string, choose: () => string): string {
    return getOrInsert(this.addRequest(request), name, choose)
  }

  /**
   * Returns edits that add specifiers to the file's existing import statements, and new statements
   * for the rest. Linters object to two imports of one module.
   */
  place(
    program: t.Program | undefined,
    canJoin: (own: t.ImportDeclaration, text: string) => boolean,
  ): { joins: Edit[]; statements: NewImport[] } {
    const { source } = this.file
    const joins: Edit[] = []
    const statements: NewImport[] = []
    for (const [request, names] of this.added) {
      const whole = names.get('default')
      const named = namedSpecifiersOf(names)
      const own = this.statementsFor(request, program).find(
        (each) => each.specifiers.at(-1)?.type === 'ImportSpecifier',
      )
      if (own && !whole && named.length) {
        const { start, end } = own.specifiers.at(-1)!
        const comma = source.slice(own).includes('\n') ? `,\n${source.indentAt(start)}` : ', '
        const text = comma + named.join(comma)
        if (canJoin(own, text)) {
          joins.push({ start: end, end, text })
          continue
        }
      }
      statements.push({ request, whole, named })
    }
    return { joins, statements }
  }

  private statementsFor(request: string, program: t.Program | undefined): t.ImportDeclaration[] {
    const all = program?.body.filter(isImport) ?? []
    return all.filter((each) => each.source.value === request && isValueImport(each))
  }
}
