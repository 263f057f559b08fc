// What would still need the Vuex store after all of its modules have moved.
import type * as t from '../syntax/ast'
import { Source } from '../diagnostics/source'
import { calleeName, keyName } from '../syntax/babel'
import { parseFile } from '../syntax/file'
import { importedName, importOf } from '../syntax/imports'
import type { Import } from '../syntax/imports'
import type { Path } from '../syntax/path'
import { scopeOf } from '../syntax/scope'
import { roleOf } from '../syntax/variables'
import type { AppFile } from './app'
import { getsStore } from './effects'
import type { Plan } from './plan'
import { pluginsOf } from './plugins'
import { reasonAt } from './reasons'
import type { Reason } from './reasons'

const MESSAGE =
  'Every module has moved, but this still uses the Vuex store, which stays as an empty one.'

/** By each file, what it imports and doesn't read in its script, of all that goes. */
export function staleImports({
  model,
  moving,
  moduleFiles,
  keepsVuex,
}: Plan): Map<AppFile, string[]> {
  const { app, root } = model
  const { resolver } = app.graph
  const goes = ({ request, steps: [name] }: Import, importer: string): boolean => {
    const target = resolver.file(request, importer)
    if (target === app.shape.file) return !keepsVuex && name === root.exportName
    return request === 'vuex' ? !keepsVuex : !!target && moduleFiles.includes(target)
  }
  const importers = new Set(moduleFiles.flatMap((moduleFile) => app.graph.importersOf(moduleFile)))

  const stale = new Map<AppFile, string[]>()
  for (const { file: path, text } of moving.size ? app.graph.sources : []) {
    const mayHaveOne = importers.has(path) || /\bfrom\s*['"].*(vuex|store)/i.test(text)
    const file = mayHaveOne && !app.isTest(path) && app.fileAt(path)
    if (!file) continue
    const names = [...scopeOf(file.parsed.script.path).variables.values()].flatMap((variable) => {
      const origin = !variable.references.length && importOf(variable.declaration)
      return origin && goes(origin, path) ? variable.name : []
    })
    if (names.length) stale.set(file, names)
  }
  return stale
}

/** Reads the files as they would be without the store. */
export function findRemnant(
  { model: { app, root } }: Plan,
  texts: Map<string, string>,
): Reason | undefined {
  const { resolver } = app.graph
  const storeFile = root.creation!.file
  const before = new Set([...scopeOf(storeFile.parsed.script.path).variables.keys()])
  const isDeleted = texts.get(storeFile.path) === ''
  const [plugin] = pluginsOf(app, root.options)
  if (plugin) return reasonAt(plugin, MESSAGE)
  const holdsLocal = app.users.find(
    ({ analysis }) =>
      analysis?.definitions.some(
        ({ local, validators, vuex }) => local ?? validators ?? vuex?.expressions.length,
      ) || analysis?.macros.some(({ expressions }) => expressions.length),
  )
  if (holdsLocal) return reasonAt({ file: holdsLocal.path, line: 1, column: 1 }, MESSAGE)

  for (const original of app.graph.sources) {
    const source = new Source(original.file, texts.get(original.file) ?? original.text)
    if (
      app.isTest(source.file) ||
      !/store|vuex/i.test(source.text + source.file) ||
      !app.fileAt(source.file)
    )
      continue
    const { script, blocks } = parseFile(source)
    const needsStore = (path: Path): boolean => {
      const { node, parent } = path
      if (
        path.is('Identifier') &&
        source.file === storeFile.path &&
        roleOf(path) &&
        before.has(path.node.name) &&
        !scopeOf(path).find(path.node.name)
      )
        return true
      if (
        keyName(node) === '$store' ||
        (getsStore(path) && calleeName(node as t.CallExpression) === 'inject') ||
        (path.is('StringLiteral') && path.node.value.startsWith('$store'))
      )
        return true
      if (
        !path.is('StringLiteral') ||
        !(
          path.key === 'source' ||
          (parent.type === 'CallExpression' && calleeName(parent) === 'require')
        )
      )
        return false
      if (parent.type === 'ImportDeclaration' && parent.importKind === 'type') return false
      const names =
        parent.type === 'ImportDeclaration' ? parent.specifiers.map(importedName) : ['*']
      if (path.node.value === 'vuex') return names.some((name) => /^(\*|[a-z])/.test(name))
      if (/^(s-)?vuex-(class|composition|map-fields|pathify)/.test(path.node.value)) return true
      const isStore =
        /store|^\./i.test(path.node.value) &&
        resolver.file(path.node.value, source.file) === storeFile.path
      return (
        isStore &&
        (isDeleted ||
          names.some(
            (name) =>
              name === '*' || name === root.exportName || root.factory?.exported.includes(name),
          ))
      )
    }
    const found =
      blocks?.template &&
      /\$store\b/.exec(
        blocks.template.loc.source.replace(/<!--[^]*?-->/g, (comment) =>
          ' '.repeat(comment.length),
        ),
      )
    let start = found ? blocks!.template!.loc.start.offset + found.index : undefined
    script.path.walk((path) => void (start ??= needsStore(path) ? path.node.start : undefined))
    if (start !== undefined) return reasonAt(source.locate(start), MESSAGE)
  }
  return undefined
}
