// Helpers for reading and walking Vue's template AST.
import type {
  AttributeNode,
  DirectiveNode,
  ElementNode,
  InterpolationNode,
  Node,
  SimpleExpressionNode,
  SourceLocation,
} from '@vue/compiler-dom'
import type { Source, Span } from '../diagnostics/source'
import type * as t from './ast'
import { tryParseProgram } from './babel'
import { Path } from './path'
import { identifiersIn } from './variables'
import { vueCompiler } from './vue'

export type Prop = AttributeNode | DirectiveNode

export const isElement = (node: Node): node is ElementNode => 'tag' in node
export const isInterpolation = (node: Node): node is InterpolationNode =>
  node.type === vueCompiler().NodeTypes.INTERPOLATION
export const isAttribute = (prop: Prop): prop is AttributeNode => !('modifiers' in prop)

export const spanOf = ({ start, end }: SourceLocation): Span => ({
  start: start.offset,
  end: end.offset,
})

export const expressionOf = (prop: Prop): SimpleExpressionNode | undefined =>
  isAttribute(prop) ? undefined : (prop.exp as SimpleExpressionNode | undefined)

/**
 * Returns the name that an attribute or a `v-bind:name` sets, or undefined for other directives and
 * dynamic names.
 */
export function propName(prop: Prop): string | undefined {
  if (isAttribute(prop)) return prop.name
  const argument = prop.arg as SimpleExpressionNode | undefined
  return prop.name === 'bind' && argument?.isStatic ? argument.content : undefined
}

/**
 * The variables that the surrounding `v-for` loops and slots declare at a point in a template.
 * `parameters` is the text of a parameter list, such as "{ id }, index", and is parsed on demand.
 */
export class TemplateScope {
  private names: string[] | undefined

  constructor(
    private readonly parameters: string,
    private readonly outer?: TemplateScope,
  ) {}

  has(name: string): boolean {
    const declares = (scope: TemplateScope): boolean =>
      scope.parameters.includes(name) && scope.declared().includes(name)
    if (declares(this)) return true
    for (let scope = this.outer; scope; scope = scope.outer) if (declares(scope)) return true
    return false
  }

  private declared(): string[] {
    if (this.names) return this.names
    const statement = tryParseProgram(`(${this.parameters}) => 0`)?.body[0]
    const arrow = (statement as t.ExpressionStatement | undefined)?.expression
    const parameters = arrow?.type === 'ArrowFunctionExpression' ? arrow.params : []
    const identifiers = parameters.flatMap((node) => identifiersIn(new Path(node)))
    return (this.names = identifiers.map(({ node }) => node.name))
  }
}

export interface Visit {
  element: ElementNode
  depth: number
  /** The scope of the element's own attributes. */
  scope: TemplateScope
  /** The scope of the element's children, which also has the variables of its `v-slot`. */
  innerScope: TemplateScope
}

/**
 * Yields `root` and the elements below it in document order, except those under `v-pre`. It uses a
 * stack, so that deep nesting can't overflow the call stack.
 */
export function* walkTemplate(source: Source, root: ElementNode): Generator<Visit> {
  const top = new TemplateScope('')
  const stack: Visit[] = [{ element: root, depth: 0, scope: top, innerScope: top }]
  const mayHavePre = source.text.includes('v-pre')
  for (let visit; (visit = stack.pop());) {
    yield visit
    for (const element of visit.element.children.filter(isElement).reverse()) {
      if (mayHavePre && hasPre(source, element)) continue
      stack.push({ element, depth: visit.depth + 1, ...scopesOf(element, visit.innerScope) })
    }
  }
}

function scopesOf(element: ElementNode, scope: TemplateScope): Omit<Visit, 'element' | 'depth'> {
  let slot: string | undefined
  for (const prop of element.props) {
    if (isAttribute(prop)) {
      const isVue2Slot =
        prop.name === 'slot-scope' || (prop.name === 'scope' && element.tag === 'template')
      if (isVue2Slot && prop.value) scope = new TemplateScope(prop.value.content, scope)
    } else if (prop.name === 'for' && prop.forParseResult) {
      const { value, key, index } = prop.forParseResult
      const names = [value, key, index]
        .filter((node) => !!node)
        .map((node) => (node as SimpleExpressionNode).content)
      scope = new TemplateScope(names.join(), scope)
    } else if (prop.name === 'slot') slot = expressionOf(prop)?.content
  }
  return { scope, innerScope: slot ? new TemplateScope(slot, scope) : scope }
}

// Vue's parser drops the `v-pre` attribute, so search the text between the attributes that it kept.
function hasPre({ text }: Source, { tag, loc, props }: ElementNode): boolean {
  if (!loc.source.startsWith('<')) return /[(\s,]v-pre[\s,)]/.test(loc.source)
  let from = loc.start.offset + 1 + tag.length
  for (const prop of props) {
    if (text.slice(from, prop.loc.start.offset).includes('v-pre')) return true
    from = prop.loc.end.offset
  }
  return text.slice(from, text.indexOf('>', from)).includes('v-pre')
}

/** Whether an element is written in Pug's syntax. A Pug template may contain HTML tags too. */
export const isPugTag = ({ loc }: ElementNode): boolean => !loc.source.startsWith('<')
