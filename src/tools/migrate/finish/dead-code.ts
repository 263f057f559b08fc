// Takes out what a move has left without a use: variables, imports, types, exports and whole files.
import type * as t from '../../../syntax/ast'
import { BRIDGE_FILE } from '../../../project/files'
import { hasPackage } from '../../../project/files/packages'
import { exportedName } from '../../../syntax/babel'
import { importedName } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { isImport } from '../../../syntax/script'
import { changesNothing, hasEffect } from '../../changes/effects'
import { callsBridge } from '../analyze/root'
import { isUntouched } from '../plan/types'
import type { MigrationPlan } from '../plan/types'
import type { Draft } from '../../changes/draft'
import { unmasked, withStringsMasked } from '../../changes/draft'
import { commentAbove } from '../../../syntax/text'
import { spanOfItem } from '../../changes/style'
import type { Texts } from '../../changes/texts'
import { ExportUses, unusedIn } from './unused'

export class DeadCode {
  private readonly exports: ExportUses

  constructor(
    private readonly texts: Texts,
    private readonly plan: MigrationPlan,
    /** Whether an import goes although it never had a use. */
    private readonly isStale: (file: string, request: string) => boolean = () => false,
  ) {
    this.exports = new ExportUses(texts)
  }

  /** Starts at those files, and goes on to each that they no longer take something from. */
  removeFrom(paths: string[]): void {
    const queue = new Set(paths)
    for (const path of queue) {
      queue.delete(path)
      const before = this.texts.textOf(path)
      if (!this.texts.original.textOf(path) || !before || isUntouched(this.plan.setbacks, path))
        continue
      const wereUnused = new Set(
        unusedIn(this.texts.original.parse(path)).map(({ node }) => node.name),
      )
      while (this.removeOnce(path, wereUnused));
      if (!this.texts.changed.has(path)) continue
      this.tidy(path)
      for (const target of this.exports.newlyLetGoBy(path)) queue.add(target)
    }
    for (const path of [...this.texts.changed.keys()]) {
      const isEmpty =
        !BRIDGE_FILE.test(path) &&
        !path.endsWith('.vue') &&
        !this.texts.parse(path).script.path.node.body.length
      // An empty text stands for a deleted file.
      if (isEmpty)
        this.texts.set(
          path,
          this.exports.isImported(path) ? this.texts.textOf(path) || 'export {}\n' : '',
        )
    }
  }

  private removeOnce(path: string, wereUnused: Set<string>): boolean {
    const { texts } = this
    const draft = texts.draftOf(path)
    const { root } = texts.graph
    // An auto-importer may give an export to any file.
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

  private remove(draft: Draft, id: Path, gone: Set<t.Node>): void {
    const { text, file } = draft.source
    const { loadOrder, texts: original } = this.plan.analysis
    const declaration = id.parentPath!
    if (isImport(declaration.parent)) {
      const { specifiers } = declaration.parent
      const staying = specifiers.filter((each) => !gone.has(each))
      if (staying.length) {
        const isNamed = declaration.is('ImportSpecifier')
        const losesBraces = isNamed && staying.every(({ type }) => type !== 'ImportSpecifier')
        return draft.replace(
          losesBraces
            ? { start: staying[0].end, end: text.indexOf('}', specifiers.at(-1)!.end) + 1 }
            : spanOfItem(text, declaration.node),
          '',
        )
      }
      if (declaration.node === specifiers[0]) this.removeRequest(draft, declaration.parent)
      return
    }

    // A pattern goes with its last name, also from a pattern around it.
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
      const { init } = statement.node
      const isInStore = loadOrder.storeFiles.includes(file) && !statement.functionParent
      if (
        !init ||
        // The Vuex store makes its Pinia the active one, even if no code uses the store any more.
        statement.descendants().some((path) => callsBridge(path, 'withPinia')) ||
        (hasEffect(statement.get('init')) &&
          !(isInStore && changesNothing(original, file, statement)))
      )
        return
      if (statement.parentPath!.list('declarations').length > 1)
        return draft.replace(spanOfItem(text, statement.node), '')
      statement = statement.parentPath!
    }
    if (statement.key === 'declaration') statement = statement.parentPath!
    if (statement.listKey === 'body' || statement.listKey === 'consequent')
      removeWithComment(draft, statement)
  }

  /** Removes the dead exports that declare no variable. */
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

  /** Removes an import or an export. It stays as a bare import if the loading of its file matters there. */
  private removeRequest(draft: Draft, node: t.Node): void {
    const { file } = draft.source
    const { source, importKind, exportKind } = node as t.ImportDeclaration & { exportKind?: string }
    const isLoaded =
      source && ![importKind, exportKind].includes('type') && !BRIDGE_FILE.test(source.value)
    const target = isLoaded && this.texts.graph.resolver.file(source.value, file)
    const isLoadedAbove = draft.parsed.script.path.node.body.some(
      (each) => 'source' in each && each.source?.value === source?.value && each.start < node.start,
    )
    const { setbacks, analysis } = this.plan
    const isNeeded =
      target &&
      !isLoadedAbove &&
      (setbacks.get(file)?.remedy === 'same imports' ||
        analysis.loadOrder.isNeededEarly(file, target))
    if (isNeeded) draft.replace({ start: node.start, end: source.start }, 'import ')
    else draft.removeStatement(node)
  }

  /** Takes out the blank lines that removals have left, of each kind that the file didn't have. */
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

/** Blank lines that linters refuse: two in a row, and one at the edge of a block. */
const GAPS = [/(\n\r?\n)(\r?\n)+/g, /(\{\r?\n)(\r?\n)+/g, /(\n)(\r?\n)+(?=[ \t]*\})/g]

/** Only a comment that documents it goes with it, and not the file's own at the top. */
function removeWithComment(draft: Draft, { node }: Path): void {
  const comment = commentAbove(draft.source.text, node.start)
  if (comment.start > 0) draft.replace(comment, '')
  draft.removeStatement(node)
}
