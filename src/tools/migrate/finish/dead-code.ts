// Removes the code that a move has left unused: variables, imports, types, exports and files.
import { BRIDGE_FILE } from '../../../project/files'
import { hasPackage } from '../../../project/files/packages'
import type * as t from '../../../syntax/ast'
import { exportedName } from '../../../syntax/babel'
import { importedName } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { isImport } from '../../../syntax/script'
import { commentAbove } from '../../../syntax/text'
import { unmasked, withStringsMasked } from '../../changes/draft'
import type { Draft } from '../../changes/draft'
import { changesNothing, hasEffect } from '../../changes/effects'
import { spanOfItem } from '../../changes/style'
import type { Texts } from '../../changes/texts'
import { callsBridge } from '../analyze/root'
import { isUntouched } from '../plan/types'
import type { MigrationPlan } from '../plan/types'
import { ExportUses, unusedIn } from './unused'

export class DeadCode {
  private readonly exports: ExportUses

  constructor(
    private readonly texts: Texts,
    private readonly plan: MigrationPlan,
    /** Whether to remove an unused import even if it was already unused before the move. */
    private readonly isStale: (file: string, request: string) => boolean = () => false,
  ) {
    this.exports = new ExportUses(texts)
  }

  /** Cleans up the given files, and then each file whose exports have lost a use through that. */
  removeFrom(paths: string[]): void {
    const queue = new Set(paths)
    for (const path of queue) {
      queue.delete(path)
      const before = this.texts.textOf(path)
      if (!this.texts.original.textOf(path) || !before || isUntouched(this.plan.restrictions, path))
        continue
      const wereUnused = new Set(
        unusedIn(this.texts.original.parse(path)).map(({ node }) => node.name),
      )
      while (this.removeOnce(path, wereUnused));
      if (!this.texts.changed.has(path)) continue
      this.tidy(path)
      for (const target of this.exports.filesLessUsedBy(path)) queue.add(target)
    }
    for (const path of [...this.texts.changed.keys()]) {
      const isEmpty =
        !BRIDGE_FILE.test(path) &&
        !path.endsWith('.vue') &&
        !this.texts.parse(path).script.path.node.body.length
      // A file that is still imported has to stay a module. Otherwise an empty text deletes it.
      if (isEmpty)
        this.texts.set(
          path,
          this.exports.isImported(path) ? this.texts.textOf(path) || 'export {}\n' : '',
        )
    }
  }

  /** Makes one pass over a file, and returns whether it removed anything. */
  private removeOnce(path: string, wereUnused: Set<string>): boolean {
    const { texts } = this
    const draft = texts.draftOf(path)
    const { root } = texts.graph
    // With auto-imports, any file may use an export without importing it.
    const isDead = (name: string): boolean =>
      this.exports.hasLostAllUses(path, name) && !hasPackage('unplugin-auto-import', root)
    const dead = unusedIn(draft.parsed, isDead).filter((id) => {
      const from = id.parentPath!.parentPath?.node
      return (
        !wereUnused.has(id.node.name) ||
        (!!from && isImport(from) && this.isStale(path, from.source.value))
      )
    })
    const gone = new Set(dead.map(({ parent }) => parent))
    for (const id of dead) this.remove(draft, id, gone)
    for (const statement of draft.parsed.script.path.list('body'))
      this.removeExports(draft, statement, isDead)
    if (draft.isChanged) texts.apply(draft)
    return draft.isChanged
  }

  /** Removes the declaration of `id`. `gone` has all declarations that this pass removes. */
  private remove(draft: Draft, id: Path, gone: Set<t.Node>): void {
    const { text } = draft.source
    const declaration = id.parentPath!
    if (isImport(declaration.parent))
      return this.removeSpecifier(draft, declaration.node, declaration.parent, gone)

    // A pattern is removed with its last name, and so on outwards for nested patterns.
    let target = id
    while (target.parent.type === 'ObjectProperty') {
      const { properties } = target.parentPath!.parent as t.ObjectPattern
      if (properties.at(-1)!.type === 'RestElement') return
      if (properties.some((each) => each !== target.parent && !gone.has(each)))
        return draft.replace(spanOfItem(text, target.parent), '')
      target = target.parentPath!.parentPath!
    }
    let statement = target.parentPath!
    if (statement.is('VariableDeclarator')) {
      if (!this.canRemoveDeclarator(draft.source.file, statement)) return
      if (statement.parentPath!.list('declarations').length > 1)
        return draft.replace(spanOfItem(text, statement.node), '')
      statement = statement.parentPath!
    }
    if (statement.key === 'declaration') statement = statement.parentPath!
    if (statement.listKey === 'body' || statement.listKey === 'consequent')
      removeWithComment(draft, statement)
  }

  private removeSpecifier(
    draft: Draft,
    specifier: t.Node,
    statement: t.ImportDeclaration,
    gone: Set<t.Node>,
  ): void {
    const { text } = draft.source
    const { specifiers } = statement
    const staying = specifiers.filter((each) => !gone.has(each))
    if (!staying.length) {
      if (specifier === specifiers[0]) this.removeRequest(draft, statement)
      return
    }
    const isNamed = ({ type }: t.Node): boolean => type === 'ImportSpecifier'
    const losesBraces = isNamed(specifier) && !staying.some(isNamed)
    draft.replace(
      losesBraces
        ? { start: staying[0].end, end: text.indexOf('}', specifiers.at(-1)!.end) + 1 }
        : spanOfItem(text, specifier),
      '',
    )
  }

  /** Whether an unused variable has an initializer without a side effect that matters. */
  private canRemoveDeclarator(file: string, declarator: Path<t.VariableDeclarator>): boolean {
    const { loadOrder, texts: original } = this.plan.analysis
    if (!declarator.node.init) return false
    // Creating the Vuex store activates its Pinia, even if no code uses that store any more.
    if (declarator.descendants().some((path) => callsBridge(path, 'withPinia'))) return false
    if (!hasEffect(declarator.get('init'))) return true
    const isInStore = loadOrder.storeFiles.includes(file) && !declarator.functionParent
    return isInStore && changesNothing(original, file, declarator)
  }

  /** Removes unused exports that declare no variable: `export default {}` and `export { a }`. */
  private removeExports(draft: Draft, statement: Path, isDead: (name: string) => boolean): void {
    if (statement.is('ExportDefaultDeclaration')) {
      const value = statement.get('declaration')
      if (
        isDead('default') &&
        !hasEffect(value) &&
        !draft.parsed.blocks &&
        !(value.node as t.FunctionDeclaration).id
      )
        removeWithComment(draft, statement)
    } else if (statement.is('ExportNamedDeclaration')) {
      const { specifiers } = statement.node
      const dead = specifiers.filter(
        (each) => isDead(exportedName(each)) && importedName(each) !== '*',
      )
      if (dead.length && dead.length === specifiers.length)
        this.removeRequest(draft, statement.node)
      else for (const each of dead) draft.replace(spanOfItem(draft.source.text, each), '')
    }
  }

  /**
   * Removes an import or export statement. If the load order depends on it, a side-effect import
   * such as `import './a'` stays.
   */
  private removeRequest(draft: Draft, node: t.Node): void {
    const { file } = draft.source
    const { source, importKind, exportKind } = node as t.ImportDeclaration & { exportKind?: string }
    const isLoaded =
      source && ![importKind, exportKind].includes('type') && !BRIDGE_FILE.test(source.value)
    const target = isLoaded && this.texts.graph.resolver.file(source.value, file)
    const isLoadedAbove = draft.parsed.script.path.node.body.some(
      (each) => 'source' in each && each.source?.value === source?.value && each.start < node.start,
    )
    const { restrictions, analysis } = this.plan
    const isNeeded =
      target &&
      !isLoadedAbove &&
      (restrictions.get(file)?.level === 'same imports' ||
        analysis.loadOrder.isNeededEarly(file, target))
    if (isNeeded) draft.replace({ start: node.start, end: source.start }, 'import ')
    else draft.removeStatement(node)
  }

  /**
   * Removes the extra blank lines that removals have left, unless the file had that kind before.
   */
  private tidy(path: string): void {
    const { texts } = this
    const parsed = texts.parse(path)
    const original = texts.original.textOf(path)
    let text = withStringsMasked(parsed)
    const ranges = [parsed.script.moduleRange, parsed.script.setupRange].filter((range) => !!range)
    for (const { start, end } of ranges.sort((a, b) => b.start - a.start)) {
      const edges = parsed.blocks ? [/^(\r?\n)(\r?\n)+/g] : [/^()(\r?\n)+/g]
      const gaps = [...GAPS.filter((gap) => !original.match(gap)), ...edges, /(\n)(\r?\n)+$/g]
      text =
        text.slice(0, start) +
        gaps.reduce((code, gap) => code.replace(gap, '$1'), text.slice(start, end)) +
        text.slice(end)
    }
    texts.set(path, unmasked(text))
  }
}

/** Blank lines that linters refuse: two in a row, or one at the start or the end of a block. */
const GAPS = [/(\n\r?\n)(\r?\n)+/g, /(\{\r?\n)(\r?\n)+/g, /(\n)(\r?\n)+(?=[ \t]*\})/g]

/** Removes a statement and the comment above it, unless that is the file's header comment. */
function removeWithComment(draft: Draft, { node }: Path): void {
  const comment = commentAbove(draft.source.text, node.start)
  if (comment.start > 0) draft.replace(comment, '')
  draft.removeStatement(node)
}
