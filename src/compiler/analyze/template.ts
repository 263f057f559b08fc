// Finds the tags with binders in a component's template, and validates them.
import type { ElementNode } from '@vue/compiler-dom'
import { LIMITS } from '../../diagnostics/catalogue'
import type { Source } from '../../diagnostics/source'
import { parseExpression } from '../../syntax/babel'
import { findAttribute, isFunctional, isVapor, isWalkable } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import { setupVariableOf } from '../../syntax/setup'
import {
  expressionOf,
  isAttribute,
  isPugTag,
  propName,
  spanOf,
  walkTemplate,
} from '../../syntax/template'
import type { Prop, TemplateScope } from '../../syntax/template'
import { decodeAttribute } from '../../syntax/text'
import { pascalize } from '../../syntax/vue'
import type { CompileContext } from '../context'
import { MAY_HAVE_BINDER } from '../text-tests'
import { binderKindOf, findBinderIn, knownBinder, MAY_NAME_BINDER } from './attribute-names'
import { readBinders } from './binders'
import type { BinderAttribute } from './binders'
import { findChild } from './child'
import { checkModifiers, checkNativeTag, isField } from './native'
import type { BoundTag, PassSource } from './types'

/** The part of the context that finding a file's bound tags needs. No child component is read. */
export type TagContext = Pick<CompileContext, 'version' | 'store' | 'readSrc'>

/** Matches white space that doesn't separate attributes in HTML, such as a no-break space. */
const ODD_SPACE = /[^\S \t\n\f\r]/

export function findBoundTags(file: ParsedFile, context: TagContext): BoundTag[] {
  const { source } = file
  const template = file.blocks?.template
  if (!template || !isCompilable(file, template, context)) return []
  if (!MAY_HAVE_BINDER.test(template.loc.source)) return []

  const sites: BoundTag[] = []
  const mayHaveJoinedBinder = ODD_SPACE.test(template.loc.source)
  let tooDeep: ElementNode | undefined
  for (const visit of walkTemplate(source, template)) {
    const { element, depth, scope } = visit
    if (depth > LIMITS.elementDepth) tooDeep ??= element
    if (!isPugTag(element) && mayHaveJoinedBinder) refuseJoinedBinder(source, element)
    const attributes = element.props.flatMap(
      (prop) => readAttribute(source, prop, isPugTag(element)) ?? [],
    )
    if (!attributes.length) continue

    const child = findChild(file, visit, context.version)
    const isNative = child.form === 'none'
    const reader = { source, store: context.store }
    const binders = readBinders(reader, attributes, isNative && isField(element.tag))
    const sourceOf = (name: string): PassSource => passSourceOf(file, scope, name)
    const site = { tag: element.tag, element, scope, child, binders, sourceOf }
    checkTag(file, site, context)
    sites.push(site)
  }
  if (file.blocks!.language === 'pug') refuseIndirectPugBinders(file, sites, context)
  if (tooDeep && sites.length) {
    const { start } = spanOf(tooDeep.loc)
    throw source.error('over-limit', { start, end: start }, 'nested elements', LIMITS.elementDepth)
  }
  return sites
}

function passSourceOf(file: ParsedFile, scope: TemplateScope, name: string): PassSource {
  if (scope.has(name)) return 'variable'
  const variable = setupVariableOf(file, name)
  if (variable) return variable === 'ref' ? 'ref' : 'setup'
  const hasInstance = !isFunctional(file) && !isVapor(file)
  return hasInstance ? 'member' : 'variable'
}

/** Throws for binders that can't work on this tag, or in this kind of template. */
function checkTag(file: ParsedFile, site: BoundTag, { version }: TagContext): void {
  const { source } = file
  const { tag, element, child, binders } = site
  const { span } = binders.attributes[0]
  const isNative = child.form === 'none'
  const hasDirective = (name: string): boolean =>
    element.props.some((prop) => !isAttribute(prop) && prop.name === name)
  if (isNative) {
    const type = findAttribute(element, 'type')?.value?.content
    checkNativeTag(source, { tag, type, hasOwnModel: hasDirective('model') }, binders, version)
  }
  checkModifiers(source, binders, !isNative, version)

  const hasSlot = element.children.length || hasDirective('slot')
  const needsPage = binders.members.length || binders.debug
  if (child.form === 'route' && version === 3 && hasSlot && needsPage)
    throw source.error('route-slot', span)
  const needsInstance =
    isNative || binders.events.length || binders.members.some((each) => each.isProp)
  if (isFunctional(file) && needsInstance)
    throw source.error(
      'unsupported-form',
      span,
      'a functional template, for a field, an event or a colon,',
    )
}

/**
 * Returns false for a template in another file or in a language that we can't parse. Throws if such
 * a template has a binder.
 */
function isCompilable(
  { source, blocks }: ParsedFile,
  template: ElementNode,
  context: TagContext,
): boolean {
  const src = findAttribute(template, 'src')
  if (src) {
    const request = src.value?.content ?? ''
    if (!findBinderIn(context.readSrc(request) ?? '')) return false
    throw source.error('unsupported-form', spanOf(src.loc), `a <template src> (${request})`)
  }

  if (isWalkable(blocks!)) return true
  const found = findBinderIn(template.loc.source)
  if (!found) return false
  const { offset } = template.loc.start
  const span = { start: offset + found.start, end: offset + found.end }
  const { pugError, language } = blocks!
  if (pugError?.code === 'syntax-error') throw pugError
  const form = pugError ? 'Pug, while pug is not installed,' : `a ${pascalize(language)} template`
  throw source.error('unsupported-form', span, form)
}

/**
 * Matches `include file` or `extends file` with the file in group 1, or else the arguments of a
 * mixin's call, as in `+field(a)(b)`, or of `&attributes(…)`.
 */
const INDIRECT_PUG_ATTRIBUTES =
  /^\s*(?:include|extends)\s+(\S+)|(?:\+[\w-]+(?:\([^)]*\))?|&attributes)\([^)]*/gm

/**
 * Throws for a binder that Pug would put on a tag indirectly: through a mixin's call, `&attributes`
 * or another file.
 */
function refuseIndirectPugBinders(
  { source, blocks }: ParsedFile,
  sites: BoundTag[],
  context: TagContext,
): void {
  const { loc } = blocks!.template!
  for (const found of loc.source.matchAll(INDIRECT_PUG_ATTRIBUTES)) {
    const [text, request] = found
    const start = loc.start.offset + found.index + text.search(/\S/)
    const isInBinder = sites.some(({ element }) =>
      element.props.some(({ loc }) => loc.start.offset < start && start < loc.end.offset),
    )
    const markup = request
      ? (context.readSrc(request) ?? context.readSrc(`${request}.pug`) ?? '')
      : text.replace(/['"](asr[\w-]+)['"]\s*:/g, ' $1=')
    if (isInBinder || !findBinderIn(markup)) continue
    const form = request ? `an included file (${request})` : "a Pug mixin's call or &attributes"
    throw source.error('unsupported-form', { start, end: start + text.trim().length }, form)
  }
}

/**
 * Throws for a no-break space before a binder. HTML treats that character as part of a name, so the
 * binder would be joined to the tag or attribute before it.
 */
function refuseJoinedBinder(source: Source, { tag, props, loc }: ElementNode): void {
  const names = [tag, ...props.map((prop) => prop.loc.source.split('=')[0])]
  const at = names.findIndex(
    (name, index) => (index ? /\S\s+:?asr/i : /\s.*asr/i).test(name) || /^\s+:asr/i.test(name),
  )
  if (at < 0) return
  const start =
    (at ? props[at - 1].loc.start.offset : loc.start.offset + 1) + names[at].search(/\s/)
  const advice = 'Between attributes, write a plain space.'
  throw source.error(
    'odd-character',
    { start, end: start + 1 },
    source.text[start],
    'a no-break space',
    advice,
  )
}

/** Returns the binder that an attribute or a directive is, or undefined if it is none. */
export function readAttribute(
  source: Source,
  prop: Prop,
  isPug: boolean,
): BinderAttribute | undefined {
  if (!MAY_NAME_BINDER.test(prop.loc.source)) return undefined
  const span = spanOf(prop.loc)
  const expression = expressionOf(prop)
  if (!isAttribute(prop) && prop.name === 'bind' && !prop.arg && expression) {
    const keys = expression.content.match(/asr[\w-]+(?=['"]?\s*:)/gi) ?? []
    if (keys.some(knownBinder)) throw source.error('unsupported-form', span, 'a v-bind object')
  }

  const name =
    propName(prop)?.trim() ?? (prop.name.startsWith('asr') ? `v-${prop.name}` : undefined)
  const nameSpan = isAttribute(prop) ? spanOf(prop.nameLoc) : spanOf((prop.arg ?? prop).loc)
  const kind = name && binderKindOf(source, name, nameSpan)
  if (!kind) return undefined

  if (isAttribute(prop)) {
    // The value is a Pug expression, which is evaluated only after this compiler has run.
    if (!prop.value && isPug && /^\s*!?=/.test(source.text.slice(span.end, span.end + 9))) {
      throw source.error('dynamic-binder', span)
    }
    if (!prop.value) return { kind, name, span }
    const { start, end } = spanOf(prop.value.loc)
    const quote = isPug || /^["']/.test(prop.value.loc.source) ? 1 : 0
    const value = decodeAttribute(source, { start: start + quote, end: end - quote }, isPug)
    return { kind, name, span, value }
  }
  if (!expression?.content.trim()) throw source.error('dynamic-binder', span)
  const value = decodeAttribute(source, spanOf(expression.loc), isPug)
  return { kind, name: `:${name}`, span, value, expression: parseExpression(source, value) }
}
