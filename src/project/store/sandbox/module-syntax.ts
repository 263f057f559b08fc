// Takes `import` and `export` out of a file, so that it can run as a function's body.
import type * as t from '../../../syntax/ast'
import { exportedName } from '../../../syntax/babel'
import { importedName } from '../../../syntax/imports'
import { Path } from '../../../syntax/path'
import { identifiersIn } from '../../../syntax/variables'
import type { Editor } from '../../../syntax/editor'
import { lineAndColumnOf, replaceInLine } from './edits'
import { HOOKS } from './hook-types'

/** By the variable, what it is. It is loaded when first read, so what only actions use never is. */
export type Imports = Map<string, { request: string; name: string }>

const TYPE = /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction)$/
const isType = (node: t.Node): boolean =>
  TYPE.test(node.type) || ('exportKind' in node && node.exportKind === 'type')

export function removeModuleSyntax(program: t.Program, editor: Editor): Imports {
  const imports: Imports = new Map()
  const exported: string[] = []
  const types = new Set(
    program.body
      .filter(isType)
      .flatMap(declaredNames)
      .map(({ name }) => name),
  )
  const add = (name: string, variable: string, place?: t.Node): void =>
    void exported.push(
      `[${JSON.stringify(name)}, () => ${variable}, ${place ? lineAndColumnOf(editor, place) : ''}]`,
    )
  function addImport(request: string, specifier: t.Node, variable: string): string {
    imports.set(variable, { request, name: importedName(specifier) })
    return variable
  }

  for (const node of program.body) {
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) addImport(node.source.value, each, each.local.name)
      const isForItsEffect = !node.specifiers.length && node.importKind !== 'type'
      replaceInLine(
        editor,
        node,
        isForItsEffect ? `require(${JSON.stringify(node.source.value)});` : ';',
      )
    } else if (node.type === 'ExportAllDeclaration') {
      const request = JSON.stringify(node.source.value)
      replaceInLine(editor, node, isType(node) ? ';' : `${HOOKS}.exportAll(require(${request}));`)
    } else if (node.type === 'TSExportAssignment') {
      replaceKeywords(node, editor, 'module.exports =')
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node
      const [id] = isType(declaration) ? [] : declaredNames(declaration)
      replaceKeywords(node, editor, id || isType(declaration) ? '' : 'exports.default =')
      if (id) add('default', id.name)
      else editor.insert(node.end, ';')
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source } = node
      if (declaration) replaceKeywords(node, editor, '')
      else replaceInLine(editor, node, ';')
      if (isType(node) || (declaration && isType(declaration))) continue
      for (const id of declaration ? declaredNames(declaration) : []) add(id.name, id.name, id)
      for (const each of specifiers.filter((specifier) => !isType(specifier))) {
        const name = exportedName(each)
        const local = (each as t.ExportSpecifier).local?.name
        if (source) add(name, addImport(source.value, each, `${HOOKS}${imports.size}`))
        else if (!types.has(local)) add(name, local, each)
      }
    }
  }
  if (program.body.some(({ type }) => type.startsWith('Export')))
    editor.insert(0, `${HOOKS}.exports([${exported.join()}]);`)
  return imports
}

function declaredNames(declaration: t.Node): t.Identifier[] {
  if (declaration.type === 'VariableDeclaration')
    return declaration.declarations.flatMap(({ id }) =>
      identifiersIn(new Path(id)).map(({ node }) => node),
    )
  const { id } = declaration as { id?: t.Node }
  return declaration.type.endsWith('Declaration') && id?.type === 'Identifier' ? [id] : []
}

/** A class's decorators may stand before the keywords. */
function replaceKeywords(statement: t.Statement, editor: Editor, text: string): void {
  const { decorators } = (statement as { declaration?: t.Class }).declaration ?? {}
  const isDecorated = decorators?.[0]?.start === statement.start
  const keywords = /\bexport\b(\s+default\b|\s*=)?/g
  keywords.lastIndex = (isDecorated ? decorators!.at(-1)!.end : statement.start)!
  const { index } = keywords.exec(editor.source.text)!
  replaceInLine(editor, { start: index, end: keywords.lastIndex }, `;${text}`)
}
