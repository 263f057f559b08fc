// Summarizes the component tags in a parent's template as plain data, which stays cached after the
// parent's AST is freed.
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
  /** Whether the value is a mutation or an action with a fixed path, and so never changes. */
  isConstant: boolean
  /** Whether the binder marks the name as a prop, as in `AS :name`. */
  isProp: boolean
  /** Whether this is the array of an `asr-bind-config`, which is bound without being asked for. */
  isImplied: boolean
  /** The parent's members that `asr-pass` reads the value from: `user` for `user.name`. */
  passed: string[]
  /**
   * Whether `asr-pass` passes a whole member of the parent, as `user` but not `user.name`. A write
   * in the child then replaces that member.
   */
  isPassedWhole: boolean
  /** Whether nothing on the tag prevents compiling the binding to a plain prop. */
  mayBePlain: boolean
}

/** One component tag in a parent's template. */
export interface TagUse {
  parent: string
  /** The file of the tag's component, or undefined if the build can't resolve it. */
  child?: string
  names: BoundName[]
  /**
   * The names of the tag's attributes, in camel case. A listener for `update:name` counts as
   * `name`, and `*` means that any name is possible, as with `v-bind="object"`.
   */
  attributes: string[]
  /** Whether the tag also receives its parent's attributes, as a root or through `$attrs`. */
  inheritsAttributes: boolean
  hasRef: boolean
  /**
   * Whether the tag is under `v-once`, `v-memo` or `KeepAlive`, where its props may stop updating.
   */
  isFrozen: boolean
}

interface TagSearch {
  version: VueVersion
  bound: BoundTag[]
  locate(tag: string): string | undefined
  /** Whether to include the tags that have no binders. */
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
    if (frozen.has(element) || isKept) {
      for (const child of children) frozen.add(child)
    }
    if (roots.has(element) && rendersOnlyItsChild(element)) {
      for (const child of children) roots.add(child)
    }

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

/** Detects `v-bind="$attrs"` and `v-on="$listeners"`. */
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
