// Finds the tags with binders in a template's AST, and replaces each binder with the equivalent
// props and listeners, so that Vue's language tools type-check them.
import type { DirectiveNode, ElementNode, RootNode, SourceLocation } from '@vue/compiler-dom'
import { knownBinder } from '../../compiler/analyze/attribute-names'
import { readExpression } from '../../compiler/analyze/binders'
import { isField } from '../../compiler/analyze/native'
import { readAttribute } from '../../compiler/analyze/template'
import { quote } from '../../compiler/literals'
import { isChoice, isFixed, keysOf, targetsOf } from '../../compiler/model'
import type { Binding } from '../../compiler/model'
import { AsrError } from '../../diagnostics/diagnostic'
import { Source } from '../../diagnostics/source'
import type { Span } from '../../diagnostics/source'
import type * as t from '../../syntax/ast'
import { unwrapNode } from '../../syntax/babel'
import { isAttribute, propName, spanOf, walkTemplate } from '../../syntax/template'
import type { Prop } from '../../syntax/template'
import { spanIn } from '../../syntax/text'
import type { PlacedText } from '../../syntax/text'
import { camelize, vueCompiler } from '../../syntax/vue'
import { typeOfBinding } from '../../tools/types/binding-type'
import { PLACEHOLDER, readHalfTyped } from './half-typed'
import { narrowed } from './narrowing'

/** A tag with binders. */
export interface EditorTag {
  tag: string
  /** The value of `is`, as code. */
  is?: string
  /** The spans of the tag's binder attributes. */
  spans: Span[]
  bindings: Binding[]
  /** The bindings that give the child a name. Events and a native field's model don't. */
  members: Binding[]
  /** The paths in the tag's config binders, parsed as bindings. */
  configs: Binding[]
  /**
   * Returns the code of the list that the `v-for` variable `name` iterates over. Returns 'unknown'
   * for another template variable, such as a slot's, and undefined if none of that name is in
   * scope.
   */
  listOf(name: string): string | 'unknown' | undefined
}

/**
 * The offset of synthetic code, which has no place in the source. It is so far below zero that
 * offsets derived from it stay negative, and can be recognized.
 */
const SYNTHETIC_OFFSET = -1e9
export const isSynthetic = (offset: number): boolean => offset < 0

/**
 * Rewrites the binders in `root`, and returns their tags. `isStrict` means that unknown props are
 * errors. The names are then passed in a `v-bind` object, because a bound name needn't be a prop.
 */
export function bindTags(root: RootNode, isStrict: boolean): EditorTag[] {
  const source = new Source('', root.source)
  const lists = new Map<string, string>()
  const tags: EditorTag[] = []
  const top = { ...root, props: [] } as unknown as ElementNode
  for (const { element, scope } of walkTemplate(source, top)) {
    for (const prop of element.props) {
      const loop = !isAttribute(prop) && prop.forParseResult
      if (loop) lists.set(loop.value?.loc.source ?? '', loop.source.loc.source)
    }
    const binders = element.props.filter((prop) => knownBinder(propName(prop) ?? ''))
    if (!binders.length) continue
    const known = new Map(lists)
    const is = element.props.find((prop) => propName(prop) === 'is')
    const tag: EditorTag = {
      tag: element.tag,
      is: is && (isAttribute(is) ? quote(is.value?.content ?? '') : is.exp?.loc.source),
      spans: binders.map(({ loc }) => spanOf(loc)),
      bindings: [],
      members: [],
      configs: [],
      listOf: (name) => (scope.has(name) ? (known.get(name) ?? 'unknown') : undefined),
    }
    tags.push(tag)
    element.props = [
      // This dummy makes Vue's tools parse the template again after each edit. They would otherwise
      // patch an edited expression into this AST, and the binders wouldn't be read again.
      directive('bind', undefined, synthetic('{}')),
      ...binders.flatMap((prop) => propsFor(source, prop, tag, isStrict)),
      ...element.props.filter((prop) => !binders.includes(prop)),
    ]
  }
  return tags
}

export const typeOfConfig = (binding: Binding): string =>
  targetsOf(binding.source)
    .map(
      ({ path }) => `VuexAsr.Config<${isFixed(path) ? quote(keysOf(path).join('/')) : 'string'}>`,
    )
    .join(' | ')

/** Parses one binder, adds its bindings to `tag`, and returns the directives that replace it. */
function propsFor(source: Source, prop: Prop, tag: EditorTag, isStrict: boolean): DirectiveNode[] {
  const holes: Span[] = []
  try {
    const { kind, value, expression } = readAttribute(source, prop, false)!
    if (kind === 'debug' || !value) return []
    const isNative = tag.is === undefined && isField(tag.tag)
    const read = (placed: PlacedText): Binding[] =>
      readHalfTyped(source, placed, kind === 'config' ? 'state' : kind, isNative)
    if (expression)
      holes.push(...holesIn(expression).map((node) => spanIn(value, node.start, node.end)))
    const bindings = expression ? readExpression(source, value, expression, read) : read(value)
    tag[kind === 'config' ? 'configs' : 'bindings'].push(...bindings)
    const members = isNative ? [] : bindings.filter(({ event }) => !event)
    if (kind !== 'config') tag.members.push(...members)
    return [
      ...members.flatMap((binding) =>
        kind === 'config'
          ? directive('bind', undefined, synthetic(`({} as ${typeOfConfig(binding)})`))
          : propDirectivesFor(source, binding, isStrict),
      ),
      ...bindings.filter(({ event }) => event).map((binding) => listen(source, binding)),
      ...holes.map((hole) => typeCheckDirective(source, hole)),
    ]
  } catch (error) {
    if (!(error instanceof AsrError)) throw error
    // The build and ESLint report the error. A dynamic binder's expression is still type-checked.
    return isAttribute(prop)
      ? []
      : [{ ...directive('show', undefined, prop.exp?.loc), exp: prop.exp }]
  }
}

function propDirectivesFor(source: Source, binding: Binding, isStrict: boolean): DirectiveNode[] {
  const { name, span, source: from } = binding
  // For `asr-pass`, the path itself serves as the expression, so the editor sees its variable.
  const written =
    !isChoice(from) && from.kind === 'pass' && /^[\w$.[\]]*$/.test(source.slice(from.path))
      ? asWritten(source, from.path)
      : undefined
  const use = written ? [directive('show', undefined, written)] : []
  if (name.includes(PLACEHOLDER)) return use
  const type = narrowed(typeInTemplate(binding), binding, source.text)
  // If a prop's name and value have the same offset, Vue's tools treat it as the `:name` shorthand,
  // which gets no completion. So that case uses a `v-bind` object too.
  if (isStrict || written?.start.offset === span.start)
    return [
      ...use,
      directive('bind', undefined, synthetic(`({} as Record<${quote(camelize(name))}, ${type}>)`)),
    ]
  const argument = source.slice(span) === name ? asWritten(source, span) : synthetic(name)
  return [directive('bind', argument, written ?? synthetic(`({} as ${type})`))]
}

const typeInTemplate = (binding: Binding): string =>
  typeOfBinding(binding, (variable) => `VuexAsr.Unwrapped<typeof ${variable}>`)

/**
 * Turns an ON binding into a `v-on`, so that Vue's tools complete the event's name and check its
 * payload against the handler's.
 */
function listen(source: Source, binding: Binding): DirectiveNode {
  const handler = `(..._: VuexAsr.ArgumentsOf<${typeInTemplate(binding)}>) => {}`
  return directive('on', asWritten(source, binding.span), synthetic(handler))
}

/** Has an expression type-checked, through `v-show`, which accepts any value and adds no prop. */
const typeCheckDirective = (source: Source, hole: Span): DirectiveNode =>
  directive('show', undefined, asWritten(source, hole))

/** Returns the dynamic parts of a binder's expression: each `${…}`, and each ternary's test. */
function holesIn(given: t.Node): t.Node[] {
  const node = unwrapNode(given)
  if (node.type === 'TemplateLiteral') return node.expressions
  return node.type === 'ConditionalExpression'
    ? [node.test, ...holesIn(node.consequent), ...holesIn(node.alternate)]
    : []
}

const templateLocationOf = (text: string, start: number, end: number): SourceLocation => ({
  source: text,
  start: { offset: start, line: 1, column: 1 },
  end: { offset: end, line: 1, column: 1 },
})
const asWritten = (source: Source, span: Span): SourceLocation =>
  templateLocationOf(source.slice(span), span.start, span.end)
/**
 * Creates a location for synthetic code. Its end is NaN, so that no edit compares as before, inside
 * or after it, and Vue's tools can't patch the AST incrementally.
 */
const synthetic = (text: string): SourceLocation => templateLocationOf(text, SYNTHETIC_OFFSET, NaN)

function directive(
  name: string,
  argument: SourceLocation | undefined,
  value: SourceLocation | undefined,
): DirectiveNode {
  const { createSimpleExpression, NodeTypes } = vueCompiler()
  return {
    type: NodeTypes.DIRECTIVE,
    name,
    rawName: `v-${name}`,
    arg: argument && createSimpleExpression(argument.source, true, argument),
    exp: value && createSimpleExpression(value.source, false, value),
    modifiers: [],
    loc: templateLocationOf('', SYNTHETIC_OFFSET, SYNTHETIC_OFFSET),
  }
}
