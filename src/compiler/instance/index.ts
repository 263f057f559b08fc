// Analyzes how a component's code uses its instance. That decides whether the build can declare a
// bound name as a prop without changing behaviour.
import { memoize } from '../../collections'
import { calleeName, keyName } from '../../syntax/babel'
import { findAttribute, isFunctional, isWalkable } from '../../syntax/file'
import type { ParsedFile } from '../../syntax/file'
import { defaultExportOf, Properties } from '../../syntax/options'
import { escapeRegExp } from '../../syntax/text'
import { variableOf } from '../../syntax/values'
import { Effects } from './effects'
import { LateReads } from './late-reads'
import { findLateWrites } from './late-writes'
import { exposesMacroProps, findMacros } from './macros'
import type { Macros } from './macros'
import { unitsInOptions } from './script-units'
import { shorthandsIn, unitsInTemplate } from './template-units'
import { OpaqueCode } from './units'
import type { Unit } from './units'

export interface InstanceModel {
  /** The component's options. Undefined for `<script setup>`, and for a file without a script. */
  options?: Properties
  macros?: Macros
  /** The names of all members that the component uses, whether it declares them or not. */
  used: Set<string>
  /** Whether the component may define `name` itself, other than as a prop. */
  has(name: string): boolean
  /** Returns the end offset of the name in each assignment to `name`. */
  writesOf(name: string): number[]
  lateReads: LateReads
  /** The names that the component may assign to after it has unmounted. */
  lateWrites: Set<string>
}

/**
 * Why a component can't be analyzed. It is `open` if parts of it come from elsewhere, such as a
 * mixin, and `opaque` if it uses its instance or props as an object, as with `$props`.
 */
export type UnanalyzableReason = 'open' | 'opaque'

const MEMBER_OPTIONS = ['data', 'computed', 'methods', 'inject', 'setup']
const KNOWN_OPTION =
  /^(name|props|emits|components|directives|filters|inheritAttrs|watch|provide|render|data|computed|methods|inject|setup)$/
const ADDS_UNKNOWN_MEMBERS = /^(mixins|extends|template|asyncData|functional|expose)$/
/** The options that may accompany `<script setup>`, because they add no members. */
const NEUTRAL_OPTIONS = /^(name|inheritAttrs|components|directives)$/
/** Matches code that can read members without naming them, such as `$props` or `$.proxy`. */
const REACHES_INSTANCE =
  /\$(props|options|data|watch|vnode)\b|\$\.|\b(getCurrentInstance|beforeRouteEnter|_self|_props|_?_ctx)\b/
/**
 * Matches the Pug features whose output we can't see: includes, `&attributes`, code and
 * interpolation.
 */
const HIDES_PUG = /^\s*(include|extends)\s|&attributes|^\s*-|[#!]\{/m

export const instanceOf = memoize((file: ParsedFile): InstanceModel | UnanalyzableReason => {
  try {
    return readInstance(file)
  } catch (error) {
    if (error instanceof OpaqueCode) return 'opaque'
    throw error
  }
})

function readInstance(file: ParsedFile): InstanceModel | UnanalyzableReason {
  const { source, script } = file
  const exported = defaultExportOf(script.path)
  const options = exported && Properties.of(exported)
  const macros = script.setupPath && findMacros(script.setupPath)
  if (hasPartsElsewhere(file) || (exported && !options)) return 'open'
  if (macros ? !areNeutral(options, macros) : options && !isFullyKnown(options)) return 'open'
  if (!macros && !options && script.module?.body.length) return 'open'
  const exposes = macros ? exposesMacroProps(file, macros) : exposesProps(options)
  if (exposes || REACHES_INSTANCE.test(source.text)) return 'opaque'

  const setup: Unit[] = script.setupPath
    ? [{ role: 'creation', body: script.setupPath, uses: [] }]
    : []
  const own = options && !macros ? unitsInOptions(script.path, options) : setup
  const units = [...own, ...unitsInTemplate(file)]
  const uses = units.flatMap((unit) => unit.uses)
  const namesIn = (option: string): string[] =>
    options?.membersOf(option).map(({ name }) => name) ?? []
  const members = new Set(MEMBER_OPTIONS.flatMap(namesIn))
  return {
    options: macros ? undefined : options,
    macros,
    used: new Set([...uses.map(({ name }) => name), ...shorthandsIn(file)]),
    has: (name) =>
      members.has(name) ||
      (name.endsWith('Store') && script.text.includes('mapStores')) ||
      !!script.setupScope?.find(name) ||
      mayComeFromPlugin(file, options, name),
    writesOf: (name) => uses.flatMap((use) => (use.name === name && use.writtenAt) || []),
    lateWrites: findLateWrites(units),
    lateReads: new LateReads(file, units, new Effects(units, new Set(namesIn('data')))),
  }
}

function hasPartsElsewhere(file: ParsedFile): boolean {
  const { template, script, language } = file.blocks!
  if ([template, script].some((block) => block && findAttribute(block, 'src'))) return true
  const hidesCode = language === 'pug' && HIDES_PUG.test(template!.loc.source)
  return !isWalkable(file.blocks!) || hidesCode || isFunctional(file)
}

const areNeutral = (options: Properties | undefined, macros: Macros): boolean =>
  [options, macros.options].every(
    (each) => !each || (!each.isOpen && each.names.every((name) => NEUTRAL_OPTIONS.test(name))),
  )

/**
 * Whether the options are an object literal that can be extended, and all their members are known.
 */
const isFullyKnown = (options: Properties): boolean =>
  options.path.is('ObjectExpression') &&
  options.path.node.properties.every(({ type }) => type !== 'SpreadElement') &&
  !options.isOpen &&
  !options.names.some((name) => ADDS_UNKNOWN_MEMBERS.test(name)) &&
  ![...MEMBER_OPTIONS, 'props', 'emits', 'watch'].some(
    (option) => options.hidesMembersOf(option) && !hidesOnlyStores(options, option),
  )

/**
 * Whether an option's only unknown members are those of Pinia's `mapStores`, whose names end in
 * "Store".
 */
const hidesOnlyStores = (options: Properties, option: string): boolean =>
  options.tablesOf(option).every((table) => {
    const parts = table.is('ObjectExpression') ? table.list('properties') : [table]
    return parts.every((part) => {
      const value = part.is('SpreadElement') ? part.get('argument') : part
      if (value.is('CallExpression') && calleeName(value.node) === 'mapStores') return true
      return part.is('SpreadElement')
        ? Properties.of(value)?.isOpen === false
        : part !== table && keyName(part.node) !== undefined
    })
  })

/**
 * Whether `setup` uses its props object other than as `props.name`, and so would notice new props.
 */
function exposesProps(options: Properties | undefined): boolean {
  const setup = options?.get('setup')
  const [props] = setup?.isFunction() ? setup.list('params') : []
  return !!props && !!variableOf(props)?.references.some(({ key }) => key !== 'object')
}

/**
 * Whether an unknown option, such as `vuex` or a plugin's `apollo`, may declare `name`. It may if
 * its value is imported, or if the script mentions the name other than as `this.name`.
 */
function mayComeFromPlugin(
  { script }: ParsedFile,
  options: Properties | undefined,
  name: string,
): boolean {
  const others = options?.known.filter((each) => !KNOWN_OPTION.test(each.name)) ?? []
  const isMention = new RegExp(`(?<!this\\.)(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`)
  return others.some(({ name: option, value }) => {
    if (value.isFunction() && !/^(local|subscriptions|firestore|firebase)$/.test(option))
      return false
    return !!variableOf(value)?.isImport || isMention.test(script.text)
  })
}
