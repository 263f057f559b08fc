import { isUnbindable } from '../../compiler/analyze/child'
import { keyName } from '../../syntax/babel'
import { findAttribute } from '../../syntax/file'
import { isAttribute, isElement, isInterpolation, walkTemplate } from '../../syntax/template'
import { camelize, hyphenate } from '../../syntax/vue'
import type { ScriptModule } from './modules'

const WORD_WITH_HYPHENS = /[\p{ID_Continue}$-]+/gu
/**
 * Matches code that can read a member without naming it, such as `getCurrentInstance` or `vm[key]`.
 */
const MAY_READ_ANY_MEMBER = /\bgetCurrentInstance\b|\b(vm|ctx|_self|\$data)\s*(\?\.)?\[/

/**
 * Estimates from a component's text which names and events it uses. The methods that start with
 * `may` return true when in doubt.
 */
export class MemberUsage {
  private readonly text: string
  /** The files' text followed by their compiled scripts, which have the events of macros. */
  private readonly code: string
  private isOpaque: boolean | undefined
  private emittedUpdates: string[] | undefined

  constructor(
    private readonly modules: ScriptModule[],
    private readonly isOpen: boolean,
  ) {
    this.text = modules.map(({ file }) => file.source.text).join('\n')
    this.code = this.text + modules.map(({ script }) => script.text).join('\n')
  }

  mayUse(name: string): boolean {
    if (this.isOpen) return true
    const words =
      this.text.match(WORD_WITH_HYPHENS)?.flatMap((word) => [word, ...word.split('-')]) ?? []
    if (words.includes(name) || (/[.:[\]]/.test(name) && this.text.includes(name))) return true
    return (this.isOpaque ??= MAY_READ_ANY_MEMBER.test(this.text) || this.modules.some(hidesUses))
  }

  /** Whether the component may emit `update:name`. */
  mayUpdate(name: string): boolean {
    // The component may also forward its listeners, or emit through a composable such as
    // `useVModel`.
    return (
      this.isOpen ||
      this.namesUpdate(name) ||
      /\$attrs|\$listeners|useAttrs|use\w*Model/.test(this.text)
    )
  }

  /**
   * Whether the code mentions `update:name`, or builds such an event name, as in `'update:' + key`.
   */
  namesUpdate(name: string): boolean {
    return [camelize(name), hyphenate(name), '$', "'", '"'].some((end) =>
      this.code.includes(`update:${end}`),
    )
  }

  /**
   * Whether the code has a call that emits `update:name`. Only declaring the event doesn't count.
   */
  emitsUpdate(name: string): boolean {
    this.emittedUpdates ??= Array.from(
      this.text.matchAll(/\bemit\(\s*['"`]update:([\w-]+)/g),
      ([, each]) => camelize(each),
    )
    return this.emittedUpdates.includes(camelize(name))
  }

  /** Whether the code reads its fallthrough attributes, as with `$attrs` or `useAttrs`. */
  get readsAttributes(): boolean {
    return /\$attrs|\buseAttrs\b|[{,.]\s*attrs\s*[,}).]/.test(this.text)
  }

  /**
   * Whether a root of the template is a component, which in Vue 3 gets the fallthrough attributes.
   */
  get hasComponentAsRoot(): boolean {
    const roots = this.modules.flatMap(({ file }) => file.blocks?.template?.children ?? [])
    return roots.filter(isElement).some(({ tag }) => !isUnbindable(tag))
  }

  /** The identifiers in the template's expressions, and the names that follow `this.` anywhere. */
  get names(): string[] {
    const code = this.modules.flatMap(({ file: { source, blocks } }) =>
      blocks?.template
        ? [...walkTemplate(source, blocks.template)].flatMap(({ element }) => [
            ...element.props.map((prop) => (isAttribute(prop) ? '' : (prop.exp?.loc.source ?? ''))),
            ...element.children.filter(isInterpolation).map(({ content }) => content.loc.source),
          ])
        : [],
    )
    return [
      ...(code.join(' ').match(/(?<![\p{ID_Continue}.$'"])\p{ID_Start}\p{ID_Continue}*/gu) ?? []),
      ...(this.text.match(/(?<=\bthis\.)\p{ID_Start}\p{ID_Continue}*/gu) ?? []),
    ]
  }
}

/**
 * Whether a component may use members that its text doesn't name: its template is in another file,
 * it has `this[key]`, or it uses `this` as a value.
 */
function hidesUses({ file: { blocks, script } }: ScriptModule): boolean {
  const template = blocks?.template
  if (
    template &&
    (findAttribute(template, 'src') || /\bthis\b(?!\s*[.\w])/.test(template.loc.source))
  ) {
    return true
  }
  return script.path.descendants().some(({ node, parent, key }) => {
    if (node.type === 'ThisExpression')
      return key !== 'object' || !('computed' in parent) || parent.computed
    // A `render` or `template` option that is a variable may come from another file.
    const isFromVariable = node.type === 'ObjectProperty' && node.value.type === 'Identifier'
    return isFromVariable && /^(render|template)$/.test(keyName(node) ?? '')
  })
}
