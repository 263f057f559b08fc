// The warnings and errors that arise only in a project with Pinia.
import type { Diagnostic } from '../../diagnostics/diagnostic'
import type { Source, Span } from '../../diagnostics/source'
import type { StoreKnowledge } from '../context'
import { allTargetsOf } from '../model'
import type { Binding } from '../model'
import type { Analysis } from './types'

/**
 * Returns the bindings of a file's binders, configs and `vuex` options, but not of `defineVuex`.
 */
export const bindingsIn = ({ templateSites, jsxSites, definitions }: Analysis): Binding[] => [
  ...[...templateSites, ...jsxSites].flatMap(({ binders }) => binders.bindings),
  ...definitions.flatMap(({ vuex }) => vuex?.bindings ?? []),
]

/** Warns of each bound name that both Vuex and a Pinia store have. */
export const warnOfSharedNames = (source: Source, analysis: Analysis): Diagnostic[] =>
  allTargetsOf([...bindingsIn(analysis), ...analysis.macros.flatMap(({ bindings }) => bindings)])
    .filter(({ hides }) => hides)
    .map(({ path, hides }) => source.warning('name-in-both', path, source.slice(path), hides!))

/** Throws for a feature that needs Vuex, if the project has only Pinia. */
export function refuseWithoutVuex(
  source: Source,
  { definitions, macros }: Analysis,
  store: StoreKnowledge,
): void {
  const refuse = (span: Span, what: string, advice: string): void => {
    if (store.hasOnlyPinia) throw source.error('needs-vuex', span, what, advice)
  }
  for (const { local, validators } of definitions) {
    if (local) refuse(local.property, 'The local option', 'Use data, or a store for each instance')
    if (validators) refuse(validators.property, 'The validators option', 'Use a computed property')
  }
  for (const { choice } of macros) if (choice) refuse(choice.node, "defineVuex's key", 'Remove it')
  const mappings = [
    ...definitions.flatMap(({ vuex }) => (vuex ? { ...vuex, whole: vuex.property } : [])),
    ...macros.map((macro) => ({ ...macro, whole: macro.call })),
  ]
  for (const { expressions, whole } of mappings) {
    for (const { value } of expressions)
      refuse(value?.node ?? whole, 'An entry that is no path', 'Write a path such as "user/name"')
  }
}
