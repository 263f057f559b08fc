// The expressions in templates, styles and watchers' strings, each as a program that a follower can place.
import type * as t from '../../syntax/ast'
import type { ElementNode } from '@vue/compiler-dom'
import { Source } from '../../diagnostics/source'
import { calleeName, keyName, tryParseProgram } from '../../syntax/babel'
import { expressionsInStyles, expressionsInTemplate } from '../../syntax/expressions'
import type { TemplateExpression } from '../../syntax/expressions'
import { isWalkable } from '../../syntax/file'
import { parseMarkup } from '../../syntax/markup'
import { Path } from '../../syntax/path'
import type { Scope } from '../../syntax/scope'
import { decodeAttribute } from '../../syntax/text'
import type { PlacedText } from '../../syntax/text'
import { defaultComponentOf, defaultMembersOf, componentMembersOf } from './components'
import { isFollowed } from './reference'
import type { Embedding, References } from './references'

type ProgramPath = Path<t.Program>

interface Markup {
  source: Source
  expressions: Iterable<TemplateExpression>
  isPug?: boolean
  /** From an offset in `source` to one in the file. */
  offsetOf(offset: number): number
  /** The component's options or class. */
  owner?: Path
  setup?: Scope
}

const EXPRESSION_MAY_USE_STORE = /\b(state|getters|commit|dispatch|store)\b|Store\b|\$[a-z]/

/** A component's `<template>` and styles. */
export function* inBlocks(references: References): Generator<ProgramPath> {
  const { source, script, blocks } = references.file
  if (!blocks) return
  const component = {
    source,
    offsetOf: (offset: number) => offset,
    owner: defaultComponentOf(references),
    setup: script.setupScope,
  }
  if (blocks.template && isWalkable(blocks)) {
    const expressions = expressionsInTemplate(source, blocks.template)
    const markup = { ...component, expressions, isPug: blocks.language === 'pug' }
    yield* inMarkup(references, markup, blocks.template.loc.source)
  }
  const expressions = [...expressionsInStyles(blocks.styles)]
  if (expressions.length) yield* inMarkup(references, { ...component, expressions }, source.text)
}

/** A `template` option, or what a watcher watches, if the string at `path` is one of those. */
export function* inString(references: References, path: Path): Generator<ProgramPath> {
  const { source } = references.file
  const isTemplate = path.key === 'value' && keyName(path.parent) === 'template'
  const isWatched = isWatchedPath(source, path)
  if ((!isTemplate && !isWatched) || references.embeddings.has(path.root.node)) return
  const placed = decodeAttribute(source, references.spanOf(path, 1), true)
  if (isWatched) {
    return yield* embed(references, placed, {
      hides: () => false,
      variableOf: () => undefined,
      memberOf: (name) => defaultMembersOf(references).get(name)?.resolve(),
      isHandedOn: false,
    })
  }
  const { root } = parseMarkup(placed.text, { parseMode: 'html' })
  const own = new Source(source.file, placed.text)
  const markup = {
    source: own,
    expressions: expressionsInTemplate(own, { ...root, props: [] } as unknown as ElementNode),
    offsetOf: placed.offsetOf,
    owner: path.parentPath!.parentPath,
  }
  yield* inMarkup(references, markup, placed.text)
}

/** From `$store` on wherever it stands, or through a member where it is surely a watcher's. */
function isWatchedPath(source: Source, path: Path): boolean {
  if (
    source.text[path.node.start + 1] === '$' &&
    /^.(\$\w+\.)*\$store\./.test(source.slice(path.node))
  )
    return true
  const isWatcher =
    path.key === 'key'
      ? keyName(path.parentPath!.parentPath!.parent) === 'watch'
      : path.listKey === 'arguments' &&
        /^(\$w|W)atch$/.test(calleeName(path.parent as t.CallExpression) ?? '')
  return isWatcher && /(\.state|\.getters|[sS]tore)\./.test(source.slice(path.node))
}

function* inMarkup(
  references: References,
  markup: Markup,
  allText: string,
): Generator<ProgramPath> {
  const { source, owner, setup } = markup
  const members = owner ? componentMembersOf(references, owner) : new Map<string, never>()
  // Such as `const user = store.state.User`, or a renamed `commit`.
  const names = [
    ...[...(setup?.variables ?? [])].filter(([, each]) => isFollowed(references.ofVariable(each))),
    ...[...members].filter(([, member]) => isFollowed(member.resolve())),
  ].map(([name]) => name)
  names.push(...references.context.pinia.flatMap(({ exportName }) => exportName ?? []))
  const mayUseStore = (code: string): boolean =>
    EXPRESSION_MAY_USE_STORE.test(code) || names.some((name) => code.includes(name))
  if (!mayUseStore(allText)) return

  for (const { span, role, scope } of markup.expressions) {
    if (!mayUseStore(source.slice(span))) continue
    const { text, offsetOf } = decodeAttribute(source, span, markup.isPug)
    // Only a default value is code there, and it is read as an arrow function's.
    if (role === 'parameters' && !text.includes('=')) continue
    const hides = (name: string): boolean => !!scope?.has(name)
    const placed = {
      text: role === 'parameters' ? `${text})=>(0` : text,
      offsetOf: (index: number) => markup.offsetOf(offsetOf(index)),
    }
    yield* embed(references, placed, {
      hides,
      variableOf: (name) => (hides(name) ? undefined : setup?.find(name)),
      memberOf: (name) => members.get(name)?.resolve(),
      isHandedOn: role === 'handed on' || role === 'model',
      isWritten: role === 'model',
    })
  }
}

function* embed(
  references: References,
  { text, offsetOf }: PlacedText,
  names: Omit<Embedding, 'offsetOf'>,
): Generator<ProgramPath> {
  // A handler may be several statements.
  const program = tryParseProgram(`(${text}\n)`) ?? tryParseProgram(` ${text}`)
  if (!program) return
  references.embeddings.set(program, { ...names, offsetOf: (index) => offsetOf(index - 1) })
  yield new Path(program)
}
