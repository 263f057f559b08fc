// Finds a template's bound tags, and puts in each binder's place the props that it stands for.
import type * as t from '../../syntax/ast'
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
import { unwrapNode } from '../../syntax/babel'
import { isAttribute, propName, spanOf, walkTemplate } from '../../syntax/template'
import type { Prop } from '../../syntax/template'
import { spanIn } from '../../syntax/text'
import type { PlacedText } from '../../syntax/text'
import { camelize, vueCompiler } from '../../syntax/vue'
import { typeOfBinding } from '../../tools/types/binding-type'
import { PLACEHOLDER, readHalfTyped } from './half-typed'
import { narrowed } from './narrowing'

export interface EditorTag {
  tag: string
  /** The value of `is`, as code. */
  is?: string
  /** Where its binders are. */
  spans: Span[]
  bindings: Binding[]
  /** Those that give a child a name, which events and a native field's model don't. */
  members: Binding[]
  /** The paths of its configs, as bindings. */
  configs: Binding[]
  /** By each loop or slot variable that it sees, the code of the list that it is an item of. */
  listOf(name: string): string | 'unknown' | undefined
}

/** Made-up code gets offsets far below zero, by which it is known again. */
const NOWHERE = -1e9
export const isMadeUp = (offset: number): boolean => offset < 0

/** Where unknown props are errors, the names are spread, as a bound name needn't be a prop. */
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
      // An edit inside an expression would else be patched into this tree, with no new reading.
      directive('bind', undefined, madeUp('{}')),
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
          ? directive('bind', undefined, madeUp(`({} as ${typeOfConfig(binding)})`))
          : propDirectivesFor(source, binding, isStrict),
      ),
      ...bindings.filter(({ event }) => event).map((binding) => listen(source, binding)),
      ...holes.map((hole) => typeCheckDirective(source, hole)),
    ]
  } catch (error) {
    if (!(error instanceof AsrError)) throw error
    // The build and ESLint say what is wrong with it.
    return isAttribute(prop)
      ? []
      : [{ ...directive('show', undefined, prop.exp?.loc), exp: prop.exp }]
  }
}

function propDirectivesFor(source: Source, binding: Binding, isStrict: boolean): DirectiveNode[] {
  const { name, span, source: from } = binding
  // The binder's own text is the expression, so its variable is seen as in any other.
  const written =
    !isChoice(from) && from.kind === 'pass' && /^[\w$.[\]]*$/.test(source.slice(from.path))
      ? asWritten(source, from.path)
      : undefined
  const use = written ? [directive('show', undefined, written)] : []
  if (name.includes(PLACEHOLDER)) return use
  const type = narrowed(typeInTemplate(binding), binding, source.text)
  // Vue takes a value that stands where its name does for the shorthand, which has no completion.
  if (isStrict || written?.start.offset === span.start)
    return [
      ...use,
      directive('bind', undefined, madeUp(`({} as Record<${quote(camelize(name))}, ${type}>)`)),
    ]
  const argument = source.slice(span) === name ? asWritten(source, span) : madeUp(name)
  return [directive('bind', argument, written ?? madeUp(`({} as ${type})`))]
}

const typeInTemplate = (binding: Binding): string =>
  typeOfBinding(binding, (variable) => `VuexAsr.Unwrapped<typeof ${variable}>`)

/** Vue's tools then complete the event's name, and check its payload against the handler's. */
function listen(source: Source, binding: Binding): DirectiveNode {
  const handler = `(..._: VuexAsr.ArgumentsOf<${typeInTemplate(binding)}>) => {}`
  return directive('on', asWritten(source, binding.span), madeUp(handler))
}

/** `v-show` takes any value, and is no prop. */
const typeCheckDirective = (source: Source, hole: Span): DirectiveNode =>
  directive('show', undefined, asWritten(source, hole))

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
/** No edit is before, after or inside what ends at NaN. */
const madeUp = (text: string): SourceLocation => templateLocationOf(text, NOWHERE, NaN)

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
    loc: templateLocationOf('', NOWHERE, NOWHERE),
  }
}
