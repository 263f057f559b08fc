// Makes a draft's final text: adds its imports, and takes out what the rewrite left without a use.
import type * as t from '../syntax/ast'
import { Source } from '../diagnostics/source'
import type { Span } from '../diagnostics/source'
import { calleeName, faultsIn, keyName, toSyntaxError } from '../syntax/babel'
import { Editor } from '../syntax/editor'
import { parseFile } from '../syntax/file'
import type { ParsedFile } from '../syntax/file'
import type { Path } from '../syntax/path'
import { scopeOf } from '../syntax/scope'
import type { Variable } from '../syntax/scope'
import { escapeRegExp } from '../syntax/text'
import { REMOVED } from './draft'
import type { Draft } from './draft'
import { hasEffect } from './effects'
import { Obstacle } from './reasons'
import { spanOfItem } from './style'

/** What may go although it has a call, as that only made the Vuex store or its parts. */
export interface Disposable {
  isStoreFile: boolean
  /** The names of the function that makes the store. */
  factories: string[]
  /** The imports that go although they never had a use. */
  stale: string[]
}

/** Throws an `AsrError` if the result doesn't parse, and an `Obstacle` if it would lose a watcher. */
export function finish(draft: Draft, disposable: Disposable): string {
  const { source, parsed } = draft.file
  const { text } = source
  let result = withoutRemoved(draft.text)

  const wereUnused = new Set(unusedIn(parsed).map(({ name }) => name))
  for (const name of disposable.stale) wereUnused.delete(name)
  for (let isDone = false; !isDone;) {
    const next = parseFile(new Source(source.file, result))
    const spans = unusedIn(next)
      .filter(({ name }) => !wereUnused.has(name))
      .flatMap((variable) => removalOf(result, variable, disposable) ?? [])
    const edited = new Editor(next.source)
    // Two items of one list may claim one comma, so a round takes those that don't touch.
    let end = -1
    for (const span of spans.sort((a, b) => a.start - b.start)) {
      if (span.start <= end) continue
      edited.replace(span, span.isStatement ? REMOVED : '')
      end = span.end
    }
    isDone = !spans.length
    result = withoutRemoved(edited.apply().toString())
  }
  result = withoutNewGaps(withPlainNames(result), text)
  const after = parseFile(new Source(source.file, result))
  assertParses(parsed, after)
  const twice = watchedTwice(after).find((key) => !watchedTwice(parsed).includes(key))
  if (twice)
    throw new Obstacle(
      source.locate(Math.max(text.search(/\bwatch\b/), 0)),
      `Two watchers would both be named "${twice}". Join them.`,
    )
  // The lines that were added end as the file's own do.
  return /(?<!\r)\n/.test(text) || !text.includes('\n') ? result : result.replace(/\r?\n/g, '\r\n')
}

/** Pinia's helpers need another name only while Vuex's are there. */
function withPlainNames(text: string): string {
  for (const name of ['State', 'Actions']) {
    const alone = text.replace(`map${name} as mapPinia${name}`, `mapPinia${name}`)
    if (!new RegExp(`\\bmap${name}\\b(?=\\s*[(,}])`).test(alone))
      text = alone.replaceAll(`mapPinia${name}`, `map${name}`)
  }
  return text
}

function assertParses(before: ParsedFile, after: ParsedFile): void {
  const [old, faults] = [before, after].map(({ script }) => [
    ...faultsIn(script.module),
    ...faultsIn(script.setup),
  ])
  if (faults.length > old.length) throw toSyntaxError(after.source, faults.at(-1))
  if (after.blocks?.error && !before.blocks?.error) throw after.blocks.error
}

/** As those of a state key and of the getter that only returns it would be. */
function watchedTwice({ script }: ParsedFile): string[] {
  const twice: string[] = []
  script.path.walk((path) => {
    if (!path.is('ObjectExpression') || keyName(path.parent) !== 'watch') return
    const keys = path.node.properties.flatMap((each) => keyName(each) ?? [])
    twice.push(...keys.filter((key, at) => keys.indexOf(key) < at))
  })
  return twice
}

/** A statement takes its line with it, and one of two blank lines around it. */
const withoutRemoved = (text: string): string =>
  text
    .replace(
      new RegExp(
        `(^|\\n\\r?\\n|\\{\\r?\\n)(?:[ \\t]*${REMOVED}[ \\t]*(?:\\r?\\n)*?\\r?\\n)+(?:\\r?\\n)*`,
        'g',
      ),
      '$1',
    )
    .replace(new RegExp(`^[ \\t]*${REMOVED}[ \\t]*\\r?\\n|${REMOVED} ?`, 'gm'), '')
    .replace(/(\r?\n)\s*\n$/, (found, end: string) =>
      text.trimEnd().endsWith(REMOVED) ? end : found,
    )

/** Blank lines that linters refuse: two in a row, and one at the edge of a block or of the file. */
const GAPS = [
  /(\n\r?\n)(\r?\n)+/g,
  /(\{\r?\n)(\r?\n)+/g,
  /(\n)(\r?\n)+(?=[ \t]*\})/g,
  /(\n)(\r?\n)+$/g,
]

/** A kind of gap that the file didn't have was left by what we took out. */
const withoutNewGaps = (result: string, original: string): string =>
  GAPS.reduce((text, gap) => (original.match(gap) ? text : text.replace(gap, '$1')), result)

function unusedIn({ script, blocks, source }: ParsedFile): Variable[] {
  const variables = new Set<Variable>()
  const add = (path: Path): void => {
    const variable =
      path.is('Identifier') && /^(id|local|value)$/.test(String(path.key))
        ? scopeOf(path).find(path.node.name)
        : undefined
    if (variable?.id.node === path.node) variables.add(variable!)
  }
  script.path.walk(add)
  const template = blocks?.template?.loc.source ?? ''
  const styles = blocks ? (source.text.match(/v-bind\([^)]*\)/g)?.join() ?? '') : ''
  // Types aren't walked, so a name that may be one counts wherever it is written.
  const code = script.text.replace(
    /\/\/.*|\/\*[^]*?\*\/|\bimport\s[^'"]*['"].*?['"]|'(\\.|[^'\\\n])*'/g,
    '',
  )
  const isTyped = [script.moduleRange, script.setupRange].some((range) =>
    range?.lang.includes('ts'),
  )
  return [...variables].filter((variable) => {
    if (variable.references.length || !variable.isConstant) return false
    const word = escapeRegExp(variable.name)
    const tag = word.replace(/\B([A-Z])/g, '-?$1')
    if (
      blocks?.scriptSetup &&
      new RegExp(`(?<![\\w$]|[^.]\\.)(${word}(?![\\w$]))`).test(template + styles)
    )
      return false
    if (blocks?.scriptSetup && new RegExp(`<${tag}\\b`, 'i').test(template)) return false
    return (
      !isTyped ||
      !new RegExp(
        variable.isImport && /^[A-Z]/.test(word)
          ? `\\b${word}\\b`
          : `\\btypeof ${word}\\b|\\b${word}\\.[A-Z]\\w*\\b(?![(_])`,
      ).test(code)
    )
  })
}

function removalOf(
  text: string,
  { declaration, id }: Variable,
  { isStoreFile, factories }: Disposable,
): (Span & { isStatement?: boolean }) | undefined {
  const whole = ({ start, end }: t.Node): Span & { isStatement: boolean } => ({
    start,
    end,
    isStatement: true,
  })
  const item = (node: t.Node): Span => spanOfItem(text, node)
  if (declaration.parent.type === 'ImportDeclaration') {
    const { specifiers } = declaration.parent
    if (specifiers.length === 1) return whole(declaration.parent)
    const isLastNamed =
      declaration.is('ImportSpecifier') &&
      specifiers.filter(({ type }) => type === 'ImportSpecifier').length === 1
    return isLastNamed
      ? { start: specifiers[0].end, end: text.indexOf('}', declaration.node.end) + 1 }
      : item(declaration.node)
  }
  // A pattern goes with its last name, also from a pattern around it.
  let target = id as Path
  while (target.parent.type === 'ObjectProperty') {
    const { properties } = target.parentPath!.parent as t.ObjectPattern
    if (properties.some(({ type }) => type === 'RestElement')) return undefined
    if (properties.length > 1) return item(target.parent)
    target = target.parentPath!.parentPath!
  }
  if (!declaration.is('VariableDeclarator') || target.node !== declaration.node.id) return undefined
  const statement = declaration.parentPath!
  const isAlone = statement.listKey === 'body' && statement.list('declarations').length === 1
  const { init } = declaration.node
  const isStore =
    init?.type === 'CallExpression' &&
    !init.arguments.length &&
    factories.includes(calleeName(init) ?? '')
  const canGo =
    init &&
    (isStore || !hasEffect(declaration.get('init')) || (isStoreFile && !statement.functionParent))
  return isAlone && canGo ? whole(statement.node) : undefined
}
