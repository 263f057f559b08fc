import { isUnbindable } from '../../compiler/analyze/child'
import { keyName } from '../../syntax/babel'
import { findAttribute } from '../../syntax/file'
import { isAttribute, isElement, isInterpolation, walkTemplate } from '../../syntax/template'
import { camelize, hyphenate } from '../../syntax/vue'
import type { ScriptModule } from './modules'

const WORD_WITH_HYPHENS = /[\p{ID_Continue}$-]+/gu
const MAY_READ_ANY_MEMBER = /\bgetCurrentInstance\b|\b(vm|ctx|_self|\$data)\s*(\?\.)?\[/

/** What a component's text shows of the names that it uses. In doubt, it uses them. */
export class MemberUsage {
  private readonly text: string
  private isOpaque: boolean | undefined

  constructor(
    private readonly modules: ScriptModule[],
    private readonly isOpen: boolean,
  ) {
    this.text = modules.map(({ file }) => file.source.text).join('\n')
  }

  mayUse(name: string): boolean {
    if (this.isOpen) return true
    const words =
      this.text.match(WORD_WITH_HYPHENS)?.flatMap((word) => [word, ...word.split('-')]) ?? []
    if (words.includes(name) || (/[.:[\]]/.test(name) && this.text.includes(name))) return true
    return (this.isOpaque ??= MAY_READ_ANY_MEMBER.test(this.text) || this.modules.some(hidesUses))
  }

  mayUpdate(name: string): boolean {
    // It may also hand the listeners on, or let a composable send the event.
    return (
      this.isOpen ||
      this.namesUpdate(name) ||
      /\$attrs|\$listeners|useAttrs|use\w*Model/.test(this.text)
    )
  }

  /** Whether its code has the event `update:name`, or one whose name it puts together. */
  namesUpdate(name: string): boolean {
    const code = this.text + this.modules.map(({ script }) => script.text).join('\n')
    return [camelize(name), hyphenate(name), '$', "'", '"'].some((end) =>
      code.includes(`update:${end}`),
    )
  }

  /** Whether it is seen to send `update:name`, which is more than to declare that event. */
  emitsUpdate(name: string): boolean {
    const events = Array.from(
      this.text.matchAll(/\bemit\(\s*['"`]update:([\w-]+)/g),
      ([, each]) => each,
    )
    return events.some((each) => camelize(each) === camelize(name))
  }

  /** Whether its code takes the attributes that it has no prop for. */
  get readsAttributes(): boolean {
    return /\$attrs|\buseAttrs\b|[{,.]\s*attrs\s*[,}).]/.test(this.text)
  }

  /** Whether one of its template's roots is a component, which Vue 3 gives those attributes. */
  get hasComponentAsRoot(): boolean {
    const roots = this.modules.flatMap(({ file }) => file.blocks?.template?.children ?? [])
    return roots.filter(isElement).some(({ tag }) => !isUnbindable(tag))
  }

  /** The names in its template's expressions, and after `this.`. */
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

/** Whether it has a template elsewhere, computes a member's name, or gives itself away. */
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
    // A render function or a template from another file.
    const isFromVariable = node.type === 'ObjectProperty' && node.value.type === 'Identifier'
    return isFromVariable && /^(render|template)$/.test(keyName(node) ?? '')
  })
}
