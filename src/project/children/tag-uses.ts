// What a parent's tags give their children, as plain data.
import type { ElementNode, SimpleExpressionNode } from '@vue/compiler-dom'
import { isUnbindable } from '../../compiler/analyze/child'
import { tagObstacleOf } from '../../compiler/analyze/feeding'
import type { BoundTag } from '../../compiler/analyze/types'
import type { VueVersion } from '../../compiler/context'
import {
  isChanging,
  isChoice,
  isMethod,
  keyOf,
  passedRootsOf,
  targetsOf,
} from '../../compiler/model'
import type { Binding } from '../../compiler/model'
import type { ParsedFile } from '../../syntax/file'
import { expressionOf, isAttribute, isElement, propName, walkTemplate } from '../../syntax/template'
import type { Prop } from '../../syntax/template'
import { camelize, pascalize } from '../../syntax/vue'

/** One name that a tag binds. */
export interface BoundName {
  name: string
  isModel: boolean
  hasModifiers: boolean
  /** Whether it is a mutation or an action with a fixed path, and so never changes. */
  isConstant: boolean
  /** Whether the binder says that it is a prop. */
  isProp: boolean
  /** Whether it is a config's own array, which nobody asked for by name. */
  isImplied: boolean
  /** The parent's members that `asr-pass` takes it from. */
  passed: string[]
  /** Whether it is one of those members as a whole, so that a write replaces that. */
  isPassedWhole: boolean
  /** Whether the tag itself allows it to be written out as a prop. */
  mayBePlain: boolean
}

export interface TagUse {
  parent: string
  /** Missing if the build can't tell. */
  child?: string
  names: BoundName[]
  /** Its own attributes in camel case, with `name` for a listener of `update:name`, and `*` for any. */
  attributes: string[]
  /** Whether it also gets the attributes that its parent is given. */
  inheritsAttributes: boolean
  hasRef: boolean
  /** Whether it is under `v-once`, `v-memo` or `KeepAlive`, which may hold its props back. */
  isFrozen: boolean
}

interface TagSearch {
  version: VueVersion
  bound: BoundTag[]
  locate(tag: string): string | undefined
  /** Whether the tags without binders are wanted too. */
  withUnbound: boolean
}

export function tagUsesIn(file: ParsedFile, search: TagSearch): TagUse[] {
  const template = file.blocks?.template
  if (!template) return []
  const sites = new Map(search.bound.map((site) => [site.element, site]))
  const frozen = new Set<ElementNode>()
  const roots = new Set([template])
  const uses: TagUse[] = []
  for (const { element } of walkTemplate(file.source, template)) {
    const children = element.children.filter(isElement)
    const isKept = pascalize(element.tag) === 'KeepAlive'
    if (element.props.some(freezes)) frozen.add(element)
    for (const child of frozen.has(element) || isKept ? children : []) frozen.add(child)
    for (const child of roots.has(element) && rendersOnlyItsChild(element) ? children : [])
      roots.add(child)

    const site = sites.get(element)
    if (isUnbindable(element.tag) || !(site || search.withUnbound)) continue
    const attributes = element.props.flatMap(attributesOf)
    uses.push({
      parent: file.source.file,
      child: search.locate(element.tag),
      names:
        site?.binders.members.map((each) => boundNameOf(file, site, each, search.version)) ?? [],
      attributes: [...attributes, ...(site ? updatesHeardBy(site) : [])],
      inheritsAttributes: roots.has(element) || element.props.some(spreadsAttributes),
      hasRef: attributes.includes('ref'),
      isFrozen: frozen.has(element),
    })
  }
  return uses
}

const freezes = (prop: Prop): boolean => !isAttribute(prop) && /^(once|memo)$/.test(prop.name)

const rendersOnlyItsChild = ({ tag }: ElementNode): boolean =>
  /^(Template|Transition|KeepAlive|Suspense)$/.test(pascalize(tag))

const spreadsAttributes = (prop: Prop): boolean =>
  !propName(prop) && /^\s*\$(attrs|listeners)\s*$/.test(expressionOf(prop)?.content ?? '')

function attributesOf(prop: Prop): string[] {
  const name = propName(prop)
  if (name !== undefined) return [camelize(name)]
  if (isAttribute(prop) || spreadsAttributes(prop)) return []
  const argument = prop.arg as SimpleExpressionNode | undefined
  if (prop.name === 'bind' || (prop.name === 'model' && argument && !argument.isStatic))
    return ['*']
  if (prop.name === 'model')
    return argument ? [camelize(argument.content)] : ['modelValue', 'value']
  return prop.name === 'on' ? updatedBy(argument?.content ?? '') : []
}

const updatedBy = (event: string): string[] =>
  event.startsWith('update:') ? [camelize(event.slice('update:'.length))] : []

const updatesHeardBy = ({ binders }: BoundTag): string[] =>
  binders.events.flatMap(({ event }) => updatedBy(event!))

function boundNameOf(
  file: ParsedFile,
  site: BoundTag,
  binding: Binding,
  version: VueVersion,
): BoundName {
  const { name, source, modifiers, isProp } = binding
  const passed = passedRootsOf([binding])
    .map(keyOf)
    .filter((root) => !site.scope.has(root))
  const isWhole = targetsOf(source).some(({ path }) => path.segments.length === 1)
  const isPassedWhole = passed.length > 0 && isWhole
  return {
    name,
    isModel: targetsOf(source).some(({ isModel }) => isModel),
    hasModifiers: !!modifiers?.length,
    isConstant: isMethod(binding) && !isChanging(source),
    isProp: !!isProp,
    isImplied: !!binding.isImplied,
    passed,
    isPassedWhole,
    mayBePlain:
      !tagObstacleOf(file, site, binding, version) && !(isPassedWhole && isChoice(source)),
  }
}
