// Takes `import` and `export` out of a file, so that it can run as a function's body.
import type * as t from '../../../syntax/ast'
import { exportedName } from '../../../syntax/babel'
import type { Editor } from '../../../syntax/editor'
import { importedName } from '../../../syntax/imports'
import { Path } from '../../../syntax/path'
import { identifiersIn } from '../../../syntax/variables'
import { lineAndColumnOf, replaceInLine } from './edits'
import { HOOKS } from './hook-types'

/**
 * Maps each imported variable to its origin. A module loads when its variable is first read, so a
 * module that only actions use is never loaded.
 */
export type Imports = Map<string, { request: string; name: string }>

const TYPE = /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction)$/
const isType = (node: t.Node): boolean =>
  TYPE.test(node.type) || ('exportKind' in node && node.exportKind === 'type')

/** Rewrites the file's imports and exports, and returns the variables that it imports. */
export function removeModuleSyntax(program: t.Program, editor: Editor): Imports {
  const rewriter = new ModuleSyntaxRewriter(program, editor)
  for (const statement of program.body) rewriter.rewrite(statement)
  if (program.body.some(({ type }) => type.startsWith('Export')))
    editor.insert(0, `${HOOKS}.exports([${rewriter.exported.join()}]);`)
  return rewriter.imports
}

class ModuleSyntaxRewriter {
  readonly imports: Imports = new Map()
  /** The code of each entry for the `exports` hook. */
  readonly exported: string[] = []
  /** The names of the file's own types, which have no value to export. */
  private readonly types: Set<string>

  constructor(
    program: t.Program,
    private readonly editor: Editor,
  ) {
    const ids = program.body.filter(isType).flatMap(declaredNames)
    this.types = new Set(ids.map(({ name }) => name))
  }

  rewrite(node: t.Statement): void {
    switch (node.type) {
      case 'ImportDeclaration':
        return this.rewriteImport(node)
      case 'ExportAllDeclaration':
        return this.rewriteExportAll(node)
      case 'TSExportAssignment':
        return replaceKeywords(node, this.editor, 'module.exports =')
      case 'ExportDefaultDeclaration':
        return this.rewriteDefaultExport(node)
      case 'ExportNamedDeclaration':
        return this.rewriteNamedExport(node)
    }
  }

  private rewriteImport(node: t.ImportDeclaration): void {
    const request = node.source.value
    for (const each of node.specifiers) this.addImport(each.local.name, request, each)
    const isForItsEffect = !node.specifiers.length && node.importKind !== 'type'
    replaceInLine(this.editor, node, isForItsEffect ? `require(${JSON.stringify(request)});` : ';')
  }

  private rewriteExportAll(node: t.ExportAllDeclaration): void {
    const code = `${HOOKS}.exportAll(require(${JSON.stringify(node.source.value)}));`
    replaceInLine(this.editor, node, isType(node) ? ';' : code)
  }

  private rewriteDefaultExport(node: Extract<t.Node, { type: 'ExportDefaultDeclaration' }>): void {
    const { declaration } = node
    const [id] = isType(declaration) ? [] : declaredNames(declaration)
    replaceKeywords(node, this.editor, id || isType(declaration) ? '' : 'exports.default =')
    if (id) this.addExport('default', id.name)
    else this.editor.insert(node.end, ';')
  }

  private rewriteNamedExport(node: t.ExportNamedDeclaration): void {
    const { declaration, specifiers, source } = node
    if (declaration) replaceKeywords(node, this.editor, '')
    else replaceInLine(this.editor, node, ';')
    if (isType(node) || (declaration && isType(declaration))) return

    if (declaration) {
      for (const id of declaredNames(declaration)) this.addExport(id.name, id.name, id)
    }
    for (const each of specifiers.filter((specifier) => !isType(specifier))) {
      if (source) {
        // A re-export is an import into a generated variable, which is then exported.
        const variable = `${HOOKS}${this.imports.size}`
        this.addImport(variable, source.value, each)
        this.addExport(exportedName(each), variable)
      } else {
        const local = (each as t.ExportSpecifier).local.name
        if (!this.types.has(local)) this.addExport(exportedName(each), local, each)
      }
    }
  }

  private addImport(variable: string, request: string, specifier: t.Node): void {
    this.imports.set(variable, { request, name: importedName(specifier) })
  }

  private addExport(name: string, variable: string, place?: t.Node): void {
    const position = place ? lineAndColumnOf(this.editor, place) : ''
    this.exported.push(`[${JSON.stringify(name)}, () => ${variable}, ${position}]`)
  }
}

function declaredNames(declaration: t.Node): t.Identifier[] {
  if (declaration.type === 'VariableDeclaration')
    return declaration.declarations.flatMap(({ id }) =>
      identifiersIn(new Path(id)).map(({ node }) => node),
    )
  const { id } = declaration as { id?: t.Node }
  return declaration.type.endsWith('Declaration') && id?.type === 'Identifier' ? [id] : []
}

/**
 * Replaces a statement's `export`, `export default` or `export =` with `text`. A class's decorators
 * may come before those keywords.
 */
function replaceKeywords(statement: t.Statement, editor: Editor, text: string): void {
  const { decorators } = (statement as { declaration?: t.Class }).declaration ?? {}
  const isDecorated = decorators?.[0]?.start === statement.start
  const keywords = /\bexport\b(\s+default\b|\s*=)?/g
  keywords.lastIndex = (isDecorated ? decorators!.at(-1)!.end : statement.start)!
  const { index } = keywords.exec(editor.source.text)!
  replaceInLine(editor, { start: index, end: keywords.lastIndex }, `;${text}`)
}
