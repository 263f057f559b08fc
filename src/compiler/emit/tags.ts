// Puts attributes in the place of a tag's binders. Every line stays where it was.
import type { ElementNode } from '@vue/compiler-dom'
import type { Span } from '../../diagnostics/source'
import { isVapor } from '../../syntax/file'
import { isAttribute } from '../../syntax/template'
import { listensForUpdate, maySet } from '../analyze/feeding'
import type { TemplateSite } from '../analyze/types'
import { quote } from '../literals'
import type { Output } from './output'
import type { Attribute, Feeders } from './props'
import { binderText, emitTemplateSite } from './sites'

const print = ([name, value]: Attribute): string =>
  `${name}="${value
    .replace(/\s*\n\s*/g, ' ')
    .replace(/&(?=[#\w])/g, '&amp;')
    .replaceAll('"', '&quot;')}"`

export function emitTag(output: Output, feeders: Feeders, site: TemplateSite): void {
  const { dialect, editor } = output
  const { element, binders, fed, rest } = site
  const replacements = binders.attributes.map(({ bindings }) =>
    fed
      .filter(({ binding }) => bindings.includes(binding))
      .flatMap((prop) => feeders.attributesFor(site, prop).map(print)),
  )

  const hasSite = !!rest.length || binders.debug
  if (hasSite) {
    const call = emitTemplateSite(output, site)
    const taken = element.props.map((prop) => (isAttribute(prop) ? prop.name : prop.rawName!))
    const holder = binders.attributes.findIndex(({ bindings }) =>
      bindings.some((each) => rest.includes(each)),
    )
    const at = Math.max(holder, 0)
    const rival = firstRival(site, binders.attributes[at].span)
    if (site.child.form === 'route' && !dialect.makers.route) {
      replacements[at].push('v-slot="{ Component }"')
      fillSlot(output, site, `<component :is="Component" ${print(['v-bind', call])} />`)
    } else if (rival === undefined) replacements[at].push(print(dialect.siteAttribute(call, taken)))
    else editor.insert(rival, `${print(dialect.siteAttribute(call, taken))} `)
  }
  binders.attributes.forEach(({ span }, at) =>
    // The site's declaration took the first character, for its source map.
    replaceBinder(output, span, replacements[at].join(' '), hasSite && !at),
  )
  if (site.child.form === 'variable' && site.child.isHidden)
    unhide(output, element, site.child.path)
  if (isVapor(output.file)) checkAtRunTime(output, site)
}

/** Where an attribute before `binder` starts that has to win over the site's props, if any. */
function firstRival({ element, rest, areMembers }: TemplateSite, binder: Span): number | undefined {
  if (areMembers) return undefined
  const starts = element.props
    .filter((prop) =>
      rest.some(({ name }) => maySet(prop, name, undefined) || listensForUpdate([prop], name)),
    )
    .map(({ loc }) => loc.start.offset)
  return starts.find((start) => start < binder.start!)
}

function replaceBinder(output: Output, binder: Span, text: string, isAnchor: boolean): void {
  const { editor } = output
  const { source } = editor
  const lineEnds = source.slice(binder).match(/\r?\n/g)?.join('') ?? ''
  const padding = lineEnds && lineEnds + source.indentAt(binder.start!)
  editor.replace({ start: binder.start! + (isAnchor ? 1 : 0), end: binder.end }, text + padding)
  if (text) return
  let start = binder.start!
  while (/[ \t]/.test(source.text[start - 1])) start--
  if (/[\s/>]/.test(source.text[binder.end!])) editor.replace({ start, end: binder.start }, '')
}

/** Where an element's end tag starts. */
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

function fillSlot(output: Output, { element }: TemplateSite, content: string): void {
  const { editor } = output
  if (!element.isSelfClosing) return editor.insert(endTagOf(output, element), content)
  const end = element.loc.end.offset
  const start = end - /[ \t]*\/\s*>$/.exec(element.loc.source)![0].length
  editor.replace({ start, end }, `>${content}</${element.tag}>`)
}

/** In a production build, Vue would take the tag for the loop or slot variable of its name. */
function unhide(output: Output, element: ElementNode, path: string[]): void {
  const rename = (start: number, text: string): void =>
    output.editor.replace({ start, end: start + element.tag.length }, text)
  rename(element.loc.start.offset + 1, `component ${print([':is', output.reachSetup(path)])}`)
  if (!element.isSelfClosing) rename(endTagOf(output, element) + 2, 'component')
}

/** A Vapor parent feeds every name, and a child that the build couldn't read may not take them. */
function checkAtRunTime(output: Output, site: TemplateSite): void {
  const { child, known, fed } = site
  if (known && !known.isOpen) return
  const { names } = output
  const args = [
    child.form === 'variable' ? child.path.join('.') : quote(site.tag),
    `[${fed.map(({ binding }) => quote(binding.name)).join(', ')}]`,
    binderText(output, site),
  ]
  output.setupEnding.push(`${names.helper('warnUnlessProps')}(${args.join(', ')})`)
}
