// Finds the names that every component gets from global mixins and properties, and the names that
// components read from each other through `$parent` and `$children`.
import { calleeName } from '../../syntax/babel'
import type { ParsedFile } from '../../syntax/file'
import { originOf } from '../../syntax/imports'
import { Properties } from '../../syntax/options'
import type { Path } from '../../syntax/path'
import type { ModuleGraph } from '../files/graph'

export interface GlobalNames {
  /** The names that global mixins and global properties add to every component. */
  given: string[]
  /** Whether a third-party plugin, or code that can't be analyzed, may add further names. */
  isOpen: boolean
  /** The names that are read through `$parent` or `$children`. */
  reached: string[]
}

export const MAY_HAVE_GLOBAL_NAMES =
  /\.(mixin|use)\(|\bglobalProperties\b|\bVue\.prototype\b|\$(parent|children)\b/

/**
 * Captures `x` in `Vue.prototype.x`, `globalProperties['x']` and
 * `defineProperty(Vue.prototype, 'x'`. The group is undefined for any other use of those objects.
 */
const GLOBAL_PROPERTY =
  /\b(?:globalProperties|Vue\.prototype)\b(?:\s*(?:\.|\[['"]|,\s*['"])([\w$]+))?/g
/** Captures `x` in `$parent.x` and `$children[0].x`, or `x, y` in `{ x, y } = this.$parent`. */
const RELATIVE_MEMBER = /\$(?:parent|children\b.*?)\??\.(\w+)|\{([\w\s,:]+)\}\s*=\s*this\.\$parent/g
/** These plugins only add names that start with `$`, which can't clash with a bound name. */
const GIVES_NO_NAMES =
  /^(vuex|pinia|vue-router|vue-i18n|vue-meta|vuetify|quasar|element-(ui|plus)|primevue|unplugin-vuex-asr)($|\/)/
const OPTIONS_WITH_NAMES = ['props', 'data', 'computed', 'methods', 'inject']

export function globalNamesIn(graph: ModuleGraph, { source, script }: ParsedFile): GlobalNames {
  const properties = Array.from(source.text.matchAll(GLOBAL_PROPERTY), ([, name]) => name)
  const argumentsOf = (method: string): Path[] =>
    script.path
      .descendants('CallExpression')
      .filter(({ node }) => calleeName(node) === method && node.callee.type !== 'Identifier')
      .flatMap((call) => call.list('arguments').slice(0, 1))

  const mixins = argumentsOf('mixin').map((each) =>
    Properties.of(graph.values.at(source.file, each).path),
  )
  const isFullyKnown = (mixin: Properties | undefined): boolean =>
    !!mixin &&
    !mixin.isOpen &&
    !mixin.bases.length &&
    !OPTIONS_WITH_NAMES.some((each) => mixin.hidesMembersOf(each))
  const isFromPackage = (plugin: Path): boolean => {
    const { request } = originOf(plugin.is('CallExpression') ? plugin.get('callee') : plugin) ?? {}
    return !!request && !GIVES_NO_NAMES.test(request) && !graph.resolver.guess(request, source.file)
  }
  const members = mixins.flatMap((mixin) =>
    OPTIONS_WITH_NAMES.flatMap((each) => mixin?.membersOf(each) ?? []),
  )
  return {
    given: [...properties.filter(Boolean), ...members.map(({ name }) => name)],
    isOpen:
      !properties.every(Boolean) ||
      !mixins.every(isFullyKnown) ||
      argumentsOf('use').some(isFromPackage),
    reached: [...source.text.matchAll(RELATIVE_MEMBER)].flatMap(
      ([, name, pattern]) => name ?? pattern.match(/\w+/g) ?? [],
    ),
  }
}
