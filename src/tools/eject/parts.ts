// Splits a file's analysis into parts that are ejected independently, and explains why a part can't
// be ejected.
import { firstUseIn } from '../../compiler/analyze'
import { findRuntimeTags } from '../../compiler/analyze/runtime-tags'
import type { Analysis } from '../../compiler/analyze/types'
import type { Source, Span } from '../../diagnostics/source'

/** One bound tag, one option such as `vuex:`, or one call of `defineVuex`. */
export interface EjectablePart {
  /** An analysis that contains only this part. */
  analysis: Analysis
  span: Span
  /** The message that says why the part can't be ejected, and what to do about it. */
  obstacle?: string
  isEjected?: boolean
}

export function ejectablePartsOf({
  templateSites,
  jsxSites,
  definitions,
  macros,
}: Analysis): EjectablePart[] {
  const options = definitions.flatMap(({ vuex, local, validators, ...place }) =>
    [vuex && { vuex }, local && { local }, validators && { validators }].flatMap((option) =>
      option ? { ...place, ...option } : [],
    ),
  )
  return [
    ...templateSites.map((site) => ({ templateSites: [site] })),
    ...jsxSites.map((site) => ({ jsxSites: [site] })),
    ...options.map((definition) => ({ definitions: [definition] })),
    ...macros.map((macro) => ({ macros: [macro] })),
  ]
    .map((own) => ({ ...joinParts([]), ...own }))
    .map((analysis) => ({ analysis, span: firstUseIn(analysis) }))
    .sort((a, b) => a.span.start - b.span.start)
}

export const joinParts = (parts: EjectablePart[]): Analysis => ({
  templateSites: parts.flatMap(({ analysis }) => analysis.templateSites),
  jsxSites: parts.flatMap(({ analysis }) => analysis.jsxSites),
  definitions: parts.flatMap(({ analysis }) => analysis.definitions),
  macros: parts.flatMap(({ analysis }) => analysis.macros),
  declared: [],
  warnings: [],
})

/** Advice for each runtime helper that a part's compiled code may import. The first match wins. */
const ADVICE_BY_HELPER: [helper: RegExp, message: string][] = [
  [/^withStores$/, 'A binder in JSX needs the runtime. Write its props and listeners out.'],
  [/^logBound$/, 'asr-debug needs the runtime. Remove it.'],
  [
    /^defineLocal$/,
    'A local module needs the runtime. Keep its state in data(), or call registerModule.',
  ],
  [
    /^mapValidators$/,
    'The validators option needs the runtime. Write computed properties that ask $store.$validator.',
  ],
  [
    /^deep/,
    'A deep model needs the runtime. Give each field a model of its own, or commit from the child.',
  ],
  [/^passed/, 'This asr-pass needs the runtime. Write it as a prop, or with v-model.'],
  [
    /^modified$/,
    'These modifiers need the runtime. Convert the value in the child or in a mutation.',
  ],
  [
    /^vuex1/,
    "A function in Vuex 1's form needs the runtime. Write it as a computed property or a method.",
  ],
  [
    /^useVuex$/,
    'This defineVuex needs the runtime. Give it only strings, in a statement of its own.',
  ],
  [
    /^with(Members|Mixin)$/,
    "The component's options aren't one object that members can be added to. Write them as one.",
  ],
]

const OTHER_PATH =
  'This path needs the runtime, as it changes, may lead through a Map, or has a module or a key that the first state may lack. ' +
  'Read it from the store in a computed property, and write it with a mutation.'

export function whyItStays({ analysis }: EjectablePart, helpers: string[], source: Source): string {
  const atRunTime = findRuntimeTags(source, analysis).map(({ message }) => message)
  const advice = ADVICE_BY_HELPER.find(([pattern]) =>
    helpers.some((helper) => pattern.test(helper)),
  )
  return atRunTime.join(' ') || (advice?.[1] ?? OTHER_PATH)
}
