// Searches files for a pattern of code-patterns.ts. The text only picks the candidate files, and
// their ASTs decide, so that a string, a comment or markup that merely looks like code doesn't
// count.
import type { ElementNode } from '@vue/compiler-dom'
import { Source } from '../diagnostics/source'
import { unlessUnreadable } from '../project/files/graph'
import type { ModuleGraph } from '../project/files/graph'
import type { StoreReader } from '../project/store/reader'
import type * as t from '../syntax/ast'
import { calleeName, keyName, tryParseProgram } from '../syntax/babel'
import { expressionsInStyles, expressionsInTemplate } from '../syntax/expressions'
import type { TemplateExpression } from '../syntax/expressions'
import { isWalkable } from '../syntax/file'
import type { ParsedFile } from '../syntax/file'
import { parseMarkup } from '../syntax/markup'
import { isNode, Path } from '../syntax/path'
import { decodeAttribute } from '../syntax/text'
import { patternFor, wordAt } from './code-patterns'
import type { CodePattern, CodeQuery } from './code-patterns'

/** Searches all of a project's files. Its constructor registers a question with the tracker. */
export class CodeSearch {
  private readonly isInFile: (path: string, query: CodeQuery) => boolean

  constructor(
    private readonly graph: ModuleGraph,
    private readonly store: StoreReader,
  ) {
    this.isInFile = graph.tracker.derive(
      'hasCode',
      (path: string, query: CodeQuery) =>
        graph.read(path, (file) => fileHasCode(file, patternFor(query))) ?? true,
    )
  }

  /**
   * Whether any of the project's files has code that matches `query`. `among` limits the search to
   * some files.
   */
  has(query: CodeQuery, among?: string[]): boolean {
    return this.store.search(patternFor(query).prefilter).some((path) => {
      if (among && !among.includes(path)) return false
      // Watch modes watch only the files whose text is a direct input of a result.
      this.graph.textOf(path)
      return this.isInFile(path, query)
    })
  }
}

/**
 * Whether a file has code that matches `pattern`, in a script or in an expression of a template or
 * a style. If the prefilter matches and the file doesn't parse, it is assumed to have the code.
 */
export function fileHasCode(file: ParsedFile, pattern: CodePattern): boolean {
  const { source, script } = file
  if (!pattern.prefilter.test(source.text)) return false
  const search = (): boolean =>
    programHas(source, script.path, pattern) || blocksHave(file, pattern)
  return unlessUnreadable(search) ?? true
}

function blocksHave({ source, blocks }: ParsedFile, pattern: CodePattern): boolean {
  if (!blocks) return false
  const { template, styles, language, error } = blocks
  if (error || !isWalkable(blocks)) return true
  const inTemplate = template ? expressionsInTemplate(source, template) : []
  return (
    expressionsHave(source, inTemplate, pattern, language === 'pug') ||
    expressionsHave(source, expressionsInStyles(styles), pattern)
  )
}

function expressionsHave(
  source: Source,
  expressions: Iterable<TemplateExpression>,
  pattern: CodePattern,
  isPug?: boolean,
): boolean {
  for (const { span, role } of expressions) {
    const { text } = decodeAttribute(source, span, isPug)
    if (snippetHas(role === 'parameters' ? `(${text}) => 0` : text, pattern)) return true
    // A model both reads and assigns its expression.
    if (role === 'model' && snippetHas(`${text} = 0`, pattern)) return true
  }
  return false
}

/** `code` is an expression, or the statements of a listener. */
function snippetHas(code: string, pattern: CodePattern): boolean {
  for (const text of [`(${code}\n)`, code]) {
    const program = tryParseProgram(text)
    if (program) return programHas(new Source('', text), new Path(program), pattern)
  }
  return pattern.prefilter.test(code)
}

function programHas(source: Source, program: Path, pattern: CodePattern): boolean {
  for (const path of nodesWithTypes(program)) {
    const word = wordAt(path)
    if (word && pattern.isAt(word)) return true
    if (stringHas(source, path, pattern)) return true
  }
  return false
}

/** Yields every node below `root`. `Path.walk` would skip the type annotations. */
function* nodesWithTypes(root: Path): Generator<Path> {
  const stack = [root]
  while (stack.length) {
    const path = stack.pop()!
    if (path !== root) yield path
    for (const [field, value] of Object.entries(path.node)) {
      if (isNode(value)) stack.push(new Path(value, path, field))
      if (!Array.isArray(value)) continue
      for (const [index, item] of value.entries())
        if (isNode(item)) stack.push(new Path(item, path, index, field))
    }
  }
}

/** Searches the strings that Vue runs as code: a watcher's path, and a template in a script. */
function stringHas(source: Source, path: Path, pattern: CodePattern): boolean {
  const text = stringContentOf(path)
  if (text === undefined || !pattern.prefilter.test(text)) return false
  if (isWatchedPath(source, path)) return snippetHas(text, pattern)
  if (isTemplateFragment(path)) return true
  // A template may be kept in any variable, so each string with a tag is read as one.
  if (!text.includes('<')) return false
  const { root, fault } = parseMarkup(text, { parseMode: 'html' })
  const markup = new Source('', text)
  const element = { ...root, props: [] } as unknown as ElementNode
  return !!fault || expressionsHave(markup, expressionsInTemplate(markup, element), pattern)
}

/** Returns a string's text, with the identifier `_` in the place of each `${…}`. */
function stringContentOf({ node }: Path): string | undefined {
  if (node.type === 'StringLiteral') return node.value
  if (node.type !== 'TemplateLiteral') return undefined
  return node.quasis.map(({ value }) => value.cooked ?? value.raw).join('_')
}

/** Whether a string is one piece of a `template` option, which can't be parsed on its own. */
const isTemplateFragment = (path: Path): boolean =>
  /^(Binary|Array)Expression$/.test(path.parent.type) &&
  !!path.findParent(({ node }) => keyName(node) === 'template')

/**
 * Whether the string at `path` is a watcher's path into a store. A path through `$store`, such as
 * `'$store.state.count'` or `'$root.$store.state.count'`, counts wherever it is. Another, such as
 * `'cartStore.total'`, counts only as a key of `watch` or an argument of `$watch` or `@Watch`.
 */
export function isWatchedPath(source: Source, path: Path): boolean {
  const startsWithDollar = source.text[path.node.start + 1] === '$'
  if (startsWithDollar && /^.(\$\w+\.)*\$store\./.test(source.slice(path.node))) return true
  const isWatcher =
    path.key === 'key'
      ? keyName(path.parentPath!.parentPath!.parent) === 'watch'
      : path.listKey === 'arguments' &&
        /^(\$w|W)atch$/.test(calleeName(path.parent as t.CallExpression) ?? '')
  return isWatcher && /(\.state|\.getters|[sS]tore)\./.test(source.slice(path.node))
}
