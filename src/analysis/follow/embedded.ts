// Parses the expressions in templates, in styles and in watchers' strings. Each becomes a program
// of its own, with an `Embedding` that maps its offsets and its names back to the component.
import type { ElementNode } from '@vue/compiler-dom'
import { Source } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import { keyName, tryParseProgram } from '../../syntax/babel'
import { expressionsInStyles, expressionsInTemplate } from '../../syntax/expressions'
import type { TemplateExpression } from '../../syntax/expressions'
import { isWalkable } from '../../syntax/file'
import { parseMarkup } from '../../syntax/markup'
import { Path } from '../../syntax/path'
import type { Scope } from '../../syntax/scope'
import { decodeAttribute } from '../../syntax/text'
import type { PlacedText } from '../../syntax/text'
import { isWatchedPath } from '../code-search'
import { defaultComponentOf, defaultMembersOf, componentMembersOf } from './components'
import { isFollowed } from './reference'
import type { Embedding, References } from './references'

type ProgramPath = Path<t.Program>

interface Markup {
  source: Source
  expressions: Iterable<TemplateExpression>
  isPug?: boolean
  /** Maps an offset in `source` to an offset in the file. */
  offsetOf(offset: number): number
  /** The component's options object or class body. */
  owner?: Path
  setup?: Scope
}

/** Matches a word of Vuex's, a name such as `cartStore`, or a possible alias such as `$send`. */
const EXPRESSION_MAY_USE_STORE = /\b(state|getters|commit|dispatch|store)\b|Store\b|\$[a-z]/

/** Yields the expressions in a component's `<template>` and styles that may use a store. */
export function* programsInBlocks(references: References): Generator<ProgramPath> {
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
    yield* programsInMarkup(references, markup, blocks.template.loc.source)
  }
  const expressions = [...expressionsInStyles(blocks.styles)]
  if (expressions.length)
    yield* programsInMarkup(references, { ...component, expressions }, source.text)
}

/**
 * Yields the expressions in the string at `path`, if that is a `template` option or a watched path.
 */
export function* programsInString(references: References, path: Path): Generator<ProgramPath> {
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
  yield* programsInMarkup(references, markup, placed.text)
}

function* programsInMarkup(
  references: References,
  markup: Markup,
  allText: string,
): Generator<ProgramPath> {
  const { source, owner, setup } = markup
  const members = owner ? componentMembersOf(references, owner) : new Map<string, never>()
  // Collect the component's own names for parts of a store, as in `const user = store.state.User`.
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
    // In the variables of a `v-for` or a slot, only a default value can use the store. They are
    // parsed as an arrow function's parameters, between the parentheses that `embed` adds.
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

/**
 * Parses one expression and registers its `Embedding`. An expression that doesn't parse is skipped.
 */
function* embed(
  references: References,
  { text, offsetOf }: PlacedText,
  names: Omit<Embedding, 'offsetOf'>,
): Generator<ProgramPath> {
  // A listener may be several statements, which can't be in parentheses. Both forms put one
  // character before the text, and `offsetOf` subtracts it.
  const program = tryParseProgram(`(${text}\n)`) ?? tryParseProgram(` ${text}`)
  if (!program) return
  references.embeddings.set(program, { ...names, offsetOf: (index) => offsetOf(index - 1) })
  yield new Path(program)
}
