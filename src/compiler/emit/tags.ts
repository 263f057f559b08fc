// Replaces a tag's binders with Vue's own attributes, without changing the number of lines.
import type { ElementNode } from '@vue/compiler-dom'
import type { Span } from '../../diagnostics/source'
import { isFunctional, isVapor } from '../../syntax/file'
import { isAttribute, isPugTag } from '../../syntax/template'
import { listensForUpdate, maySet } from '../analyze/feeding'
import type { TemplateSite } from '../analyze/types'
import { quote } from '../literals'
import type { Binding } from '../model'
import { emitListener, emitLogger, groupByListener } from './events'
import type { Output } from './output'
import { modifierSuffix } from './props'
import type { Attribute, ParentMembers } from './props'
import { binderText, emitTemplateSite } from './sites'

function printAttribute([name, code]: Attribute, element: ElementNode): string {
  const line = code.replace(/\s*\n\s*/g, ' ')
  const value = isPugTag(element)
    ? line.replace(/["\\]/g, '\\$&')
    : line.replace(/&(?=[#\w])/g, '&amp;').replaceAll('"', '&quot;')
  return `${name}="${value}"`
}

export function emitTag(output: Output, parentMembers: ParentMembers, site: TemplateSite): void {
  const { element, binders, fed, rest } = site
  const print = (attribute: Attribute): string => printAttribute(attribute, element)
  const listeners = groupByListener(binders.events)

  function attributesFor(binding: Binding): Attribute[] {
    if (binding.event) {
      const group = listeners.find(([first]) => first === binding)
      return group ? [emitListener(output, parentMembers, site, group)] : []
    }
    if (site.child.form === 'none')
      return [[`v-model${modifierSuffix(binding)}`, parentMembers.expressionFor(site, binding)]]
    const prop = fed.find((each) => each.binding === binding)
    return prop ? parentMembers.attributesFor(site, prop) : []
  }
  // For each binder, the attributes that replace it.
  const replacements = binders.attributes.map(({ bindings }) =>
    bindings.flatMap(attributesFor).map(print),
  )

  // Neither a `<router-view>` nor a functional template can listen for the child's mounting.
  const canListen = site.child.form !== 'route' && !isFunctional(output.file)
  if (binders.debug && !rest.length && canListen) {
    replacements.at(-1)!.push(print(emitLogger(output, parentMembers, site)))
  } else if (rest.length || binders.debug) addUseSite(output, site, replacements)
  if (site.child.form === 'variable' && site.child.isHidden && binders.members.length) {
    replacements[0].unshift(print([':is', output.reachSetup(site.child.path)]))
    renameToComponent(output, element)
  }
  replaceBinders(output, site, replacements)
  if (isVapor(output.file) && !output.names.ejection) checkAtRunTime(output, site)
}

/** Declares the tag's use site, and adds the attribute that calls it. */
function addUseSite(output: Output, site: TemplateSite, replacements: string[][]): void {
  const { dialect, editor } = output
  const { element, binders, rest } = site
  const print = (attribute: Attribute): string => printAttribute(attribute, element)
  const taken = element.props.map((prop) => (isAttribute(prop) ? prop.name : prop.rawName!))
  const call = emitTemplateSite(output, site, taken)
  const firstAtRunTime = binders.attributes.findIndex(({ bindings }) =>
    bindings.some((each) => rest.includes(each)),
  )
  const at = Math.max(firstAtRunTime, 0)
  const override = firstOverride(site, binders.attributes[at].span)
  if (site.child.form === 'route' && !dialect.makers.route) {
    replacements[at].push('v-slot="{ Component }"')
    fillSlot(output, element, `:is="Component" ${print(['v-bind', call])}`)
  } else if (override === undefined)
    replacements[at].push(print(dialect.siteAttribute(call, taken)))
  else editor.insert(override, `${print(dialect.siteAttribute(call, taken))} `)
}

function replaceBinders(output: Output, site: TemplateSite, replacements: string[][]): void {
  const { editor } = output
  const { element, binders } = site
  binders.attributes.forEach(({ span }, at) => {
    const text = replacements[at].join(' ')
    replaceBinder(output, span, text, output.anchors.has(site) && !at)
    // In Pug, a removed attribute takes the comma after it along.
    const comma = !text && isPugTag(element) && /^[ \t]*,/.exec(editor.source.text.slice(span.end))
    if (comma) editor.replace({ start: span.end, end: span.end + comma[0].length }, '')
  })
}

/**
 * Returns the offset of the first attribute before `binder` that may set or listen to a bound name.
 * Such an attribute must win, so the use site's `v-bind` goes before it.
 */
function firstOverride({ element, rest }: TemplateSite, binder: Span): number | undefined {
  const starts = element.props
    .filter((prop) =>
      rest.some(({ name }) => maySet(prop, name, undefined) || listensForUpdate([prop], name)),
    )
    .map(({ loc }) => loc.start.offset)
  return starts.find((start) => start < binder.start)
}

/**
 * Replaces a binder and keeps its line breaks, except in ejected code. If `isAnchor`, its first
 * character is left for the use site's source mapping.
 */
function replaceBinder(output: Output, binder: Span, text: string, isAnchor: boolean): void {
  const { editor } = output
  const { source } = editor
  const lineEnds = source.slice(binder).match(/\r?\n/g)?.join('') ?? ''
  const padding = output.names.ejection ? '' : lineEnds && lineEnds + source.indentAt(binder.start)
  editor.replace({ start: binder.start + (isAnchor ? 1 : 0), end: binder.end }, text + padding)
  if (text) return
  let start = binder.start
  const space = output.names.ejection ? /\s/ : /[ \t]/
  while (space.test(source.text[start - 1])) start--
  if (/[\s/>]/.test(source.text[binder.end])) editor.replace({ start, end: binder.start }, '')
}

/** Returns the offset of an element's end tag. */
function endTagOf({ editor: { source } }: Output, { tag, loc }: ElementNode): number {
  const start = loc.start.offset
  const closing = source.text.lastIndexOf('</', loc.end.offset - 1)
  if (closing >= start && source.text.startsWith(tag, closing + 2)) return closing
  throw source.error(
    'syntax-error',
    { start, end: start + 1 + tag.length },
    `<${tag}> has no end tag.`,
  )
}

/** Puts a `<component>` with `attributes` into an empty element. */
function fillSlot(output: Output, element: ElementNode, attributes: string): void {
  const { editor } = output
  const end = element.loc.end.offset
  if (isPugTag(element)) return editor.insert(end, `: component(${attributes})`)
  const content = `<component ${attributes} />`
  if (!element.isSelfClosing) return editor.insert(endTagOf(output, element), content)
  const start = end - /[ \t]*\/\s*>$/.exec(element.loc.source)![0].length
  editor.replace({ start, end }, `>${content}</${element.tag}>`)
}

/**
 * Renames a tag to `<component>`. A production build of Vue would otherwise resolve the tag to the
 * loop or slot variable of the same name.
 */
function renameToComponent(output: Output, element: ElementNode): void {
  const rename = (start: number): void =>
    output.editor.replace({ start, end: start + element.tag.length }, 'component')
  const { offset } = element.loc.start
  if (isPugTag(element)) return rename(offset)
  rename(offset + 1)
  if (!element.isSelfClosing) rename(endTagOf(output, element) + 2)
}

/**
 * A Vapor parent passes every name as a prop. If the build couldn't fully read the child, this adds
 * a development warning for the names that the child doesn't declare.
 */
function checkAtRunTime(output: Output, site: TemplateSite): void {
  const { child, known } = site
  const fed = site.fed.filter(({ binding }) => !binding.isProp)
  if (!fed.length || (known && !known.isOpen)) return
  const { names } = output
  const args = [
    child.form === 'variable' ? child.path.join('.') : quote(site.tag),
    `[${fed.map(({ binding }) => quote(binding.name)).join(', ')}]`,
    binderText(output, site),
  ]
  output.setupBlock.add(`${names.helper('warnUnlessProps')}(${args.join(', ')})`)
}
