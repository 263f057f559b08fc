// Finds a file's unused declarations, and tracks which of its exports other files still import.
import { addTo, getOrInsert } from '../../../collections'
import type { Source } from '../../../diagnostics/source'
import type * as t from '../../../syntax/ast'
import { keyName } from '../../../syntax/babel'
import { exportsIn } from '../../../syntax/exports'
import { expressionsInStyles, expressionsInTemplate } from '../../../syntax/expressions'
import { isTypeScript, isWalkable } from '../../../syntax/file'
import type { Blocks, ParsedFile } from '../../../syntax/file'
import { importedName } from '../../../syntax/imports'
import type { Path } from '../../../syntax/path'
import { scopeOf } from '../../../syntax/scope'
import type { Variable } from '../../../syntax/scope'
import { escapeRegExp } from '../../../syntax/text'
import { variableOf } from '../../../syntax/values'
import { spellingsOf } from '../../../syntax/vue'
import { otherFilesOf } from '../../changes/other-files'
import type { Texts } from '../../changes/texts'

const TYPE_FIELD =
  /^(typeAnnotation|typeParameters|typeArguments|returnType|superTypeParameters|implements|extends)$/

/** Maps each name that is used in a type to its offsets. The scope analysis doesn't cover types. */
function namesInTypes(program: t.Program): Map<string, number[]> {
  const found = new Map<string, number[]>()
  function visit(node: t.Node, isType: boolean): void {
    if (isType && node.type === 'Identifier') addTo(found, node.name, node.start)
    for (const [key, value] of Object.entries(node) as [string, unknown][]) {
      const isName =
        key === 'right'
          ? node.type === 'TSQualifiedName'
          : key === 'key' && !(node as t.ObjectProperty).computed
      for (const child of isName || key === 'loc' || key === 'extra' ? [] : [value].flat())
        if ((child as t.Node | null)?.type) visit(child as t.Node, isType || TYPE_FIELD.test(key))
    }
  }
  visit(program, false)
  return found
}

/**
 * Returns the identifiers of the unused declarations. An exported one counts as used, unless
 * `isDead` returns true for its export name.
 */
export function unusedIn(
  parsed: ParsedFile,
  isDead: (name: string) => boolean = () => false,
): Path<t.Identifier>[] {
  const { script, blocks, source } = parsed
  const inTypes = isTypeScript(parsed)
    ? namesInTypes(script.path.node)
    : new Map<string, number[]>()
  const inMarkup = blocks?.scriptSetup ? namesInMarkup(source, blocks) : new Set()
  const exported = new Set(exportsIn(script.path).named.keys())
  const specified = new Set(
    script.path.node.body.flatMap((each) =>
      each.type === 'ExportNamedDeclaration' ? each.specifiers.map(importedName) : [],
    ),
  )
  const found: Path<t.Identifier>[] = []
  script.path.walk((path) => {
    if (!path.is('Identifier') || !/^(id|local|value)$/.test(String(path.key))) return
    const { name } = path.node
    const isType = /^TS(Interface|TypeAlias)Declaration$/.test(path.parent.type)
    const variable = isType ? undefined : constantDeclaredBy(path)
    if (!isType && !variable) return
    const holder = (variable?.declaration ?? path.parentPath!).node
    const isOutside = (offset: number): boolean => offset < holder.start || offset >= holder.end
    const statement = variable?.declaration.is('VariableDeclarator')
      ? variable.declaration.parentPath!
      : path.parentPath!
    const isExport = statement.key === 'declaration'
    const isUsed =
      variable?.references.some(
        ({ node }) => !node.type.startsWith('Export') && isOutside(node.start),
      ) ||
      inTypes.get(name)?.some(isOutside) ||
      (isType &&
        (specified.has(name) || path.parentPath!.findParent((each) => each.is('TSModuleBlock')))) ||
      (isExport && !isDead(exported.has(name) || isType ? name : 'default')) ||
      inMarkup.has(name)
    if (!isUsed) found.push(path)
  })
  return found
}

/** Returns the variable that `id` declares, unless that is a parameter or is reassigned. */
function constantDeclaredBy(id: Path<t.Identifier>): Variable | undefined {
  // A function's name belongs to the scope around the function.
  const scope = scopeOf(id.parentPath!.isFunction() ? id.parentPath!.parentPath! : id)
  const variable = scope.find(id.node.name)
  if (variable?.id.node !== id.node) return undefined
  return variable.isConstant && variable.declaration.listKey !== 'params' ? variable : undefined
}

/** Matches each word that doesn't follow a single dot: `a` and `c` in `[a.b, ...c]`. */
const VARIABLE_WORD = /(?<![\w$]|[^.]\.)[\w$]+/g

/** Returns the names by which a template or a style may refer to variables of `<script setup>`. */
function namesInMarkup(source: Source, blocks: Blocks): Set<string> {
  const { template, styles } = blocks
  const markup = template?.loc.source ?? ''
  const isRead = template && isWalkable(blocks) && blocks.language === 'html'
  const expressions = [
    ...(isRead ? expressionsInTemplate(source, template) : []),
    ...expressionsInStyles(styles),
  ]
  // Tags, directives, refs and the shorthand `:name` also refer to variables. In a template that
  // can't be parsed, every word counts.
  const others =
    markup.match(isRead ? /(?<=<|\sref=["']|\s:|v-bind:)[\w$-]+|\bv-[\w-]+/g : /[\w$-]+/g) ?? []
  return new Set([
    ...expressions.flatMap(
      ({ span, scope, role }) =>
        source
          .slice(span)
          .match(VARIABLE_WORD)
          ?.filter(
            (word) =>
              !scope?.has(word) && (role !== 'parameters' || source.slice(span).includes('=')),
          ) ?? [],
    ),
    ...others.flatMap((word) => [...spellingsOf(word), ...word.split('-')]),
  ])
}

/**
 * Maps each imported file to the export names that one importer uses. `*` means any export. `...`
 * marks an `export *`, which uses whatever the importer's own importers do.
 */
type Taken = Map<string, Set<string>>

export class ExportUses {
  private readonly taken = new Map<string, Map<string, Taken>>()
  private readonly reported = new Map<string, string>()

  constructor(private readonly texts: Texts) {}

  hasLostAllUses(path: string, name: string): boolean {
    return (
      this.isTaken(path, name, true) &&
      !this.isTaken(path, name, false) &&
      !this.isNew(path, name) &&
      !this.isTakenElsewhere(path, name)
    )
  }

  /**
   * Whether a file outside the module graph may import the export, such as an HTML page, a
   * declaration file or a file that can't be read.
   */
  private isTakenElsewhere(path: string, name: string): boolean {
    const others = otherFilesOf(this.texts.graph)
    return others.unreadable.length > 0 || others.importsOf(path, name).length > 0
  }

  /**
   * Whether the move has added the export. The module graph doesn't know such an export's
   * importers.
   */
  private isNew(path: string, name: string): boolean {
    return name !== 'default' && !this.texts.graph.textOf(path).includes(name)
  }

  isImported(path: string): boolean {
    const importers = this.texts.graph.possibleImportersOf(path)
    return (
      importers.some((each) => this.takenBy(each, false).has(path)) ||
      this.isTakenElsewhere(path, '*')
    )
  }

  /**
   * Returns the files from which `path` imports less than at the previous call, or than on disk.
   */
  filesLessUsedBy(path: string): string[] {
    const now = this.takenBy(path, false)
    const before = this.takenIn(path, this.reported.get(path) ?? this.texts.graph.textOf(path))
    this.reported.set(path, this.texts.textOf(path))
    const targets = new Set(
      [...before].flatMap(([target, names]) =>
        [...names].every((name) => now.get(target)?.has(name)) && now.has(target) ? [] : target,
      ),
    )
    for (const target of targets)
      for (const [next, names] of this.takenBy(target, false))
        if (names.has('...')) targets.add(next)
    return [...targets]
  }

  private isTaken(
    path: string,
    name: string,
    isOriginal: boolean,
    seen = new Set<string>(),
  ): boolean {
    return (
      !seen.has(path) &&
      this.texts.graph.possibleImportersOf(path).some((importer) => {
        const names = this.takenBy(importer, isOriginal).get(path)
        return (
          !!names &&
          (names.has(name) ||
            names.has('*') ||
            (names.has('...') && this.isTaken(importer, name, isOriginal, seen.add(path))))
        )
      })
    )
  }

  private takenBy(path: string, isOriginal: boolean): Taken {
    return this.takenIn(path, isOriginal ? this.texts.graph.textOf(path) : this.texts.textOf(path))
  }

  private takenIn(path: string, text: string): Taken {
    const known = getOrInsert(this.taken, path, () => new Map())
    return getOrInsert(known, text, () => this.read(path, text))
  }

  private read(importer: string, text: string): Taken {
    const { graph } = this.texts
    const taken: Taken = new Map()
    for (const { request, path } of graph.requestsOf(graph.files.withText(importer, text))) {
      const target = graph.resolver.guess(request, importer)
      const specifiers = path && 'specifiers' in path.node ? path.list('specifiers') : undefined
      const names = specifiers?.flatMap((each) =>
        each.is('ImportNamespaceSpecifier') ? usedMembersOf(each, text) : importedName(each.node),
      )
      if (!target) continue
      const all = getOrInsert(taken, target, () => new Set())
      for (const name of names ?? [path?.is('ExportAllDeclaration') ? '...' : '*']) all.add(name)
    }
    return taken
  }
}

/** Returns the members that are read from an `import * as all`, or `*` if any may be. */
function usedMembersOf(specifier: Path, text: string): string[] {
  const { name, references } = variableOf(specifier.get('local'))!
  const isWhole =
    references.some((use) => use.key !== 'object' || keyName(use.parent) === undefined) ||
    text.includes(`typeof ${name}`)
  return isWhole
    ? ['*']
    : (text.match(new RegExp(String.raw`(?<=\b${escapeRegExp(name)}\s*\.)[\w$]+`, 'g')) ?? [])
}
