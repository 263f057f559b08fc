import { constantOf } from '../syntax/constants'
import type { Analysis } from '../compiler/analyze/types'
import { keyOf, passedRootsOf } from '../compiler/model'
import type { ParsedFile } from '../syntax/file'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { StoreReader } from '../shape/reader'
import { lookupsOfBindings } from './bindings'
import { Handwritten } from './handwritten'
import type { StoreAliases } from './aliases'
import { Judge } from './judge'
import type { Use } from './judge'
import { surroundingsOf } from './surroundings'
import type { Lookup } from './lookup'
import { References } from './references'
import { STORE_MEMBER, templatePrograms } from './template'

/** What shows that a file is Vuex's even though it doesn't parse. */
export const SURELY_USES_STORE =
  /\$store\b|\bmap(State|Getters|Mutations|Actions)\b|['"]vuex(-[\w-]+)?['"]/

/** The cheap text test for hand-written Vuex. */
export const mayUseStore = (text: string): boolean =>
  SURELY_USES_STORE.test(text) ||
  /\.\s*state\b|(getters|commit|dispatch|\$\w+state|rootState)\b|\(\s*state\s*[,):]|\bstate\s*=>/i.test(
    text,
  ) ||
  (/store/i.test(text) && STORE_MEMBER.test(text))

export interface Report {
  checked: number
  unchecked: number
  diagnostics: Diagnostic[]
  uses: Use[]
  /** The variables and members that `asr-pass` names. */
  passed: { name: string; offset: number }[]
}

export const emptyReport = (): Report => ({
  checked: 0,
  unchecked: 0,
  diagnostics: [],
  uses: [],
  passed: [],
})

/** Holds each store name in a file against the store, which is read only if there is one. */
export function checkFile(
  file: ParsedFile,
  analysis: Analysis | undefined,
  store: StoreReader,
  aliases: StoreAliases,
): Report {
  const lookups = [
    ...(analysis ? lookupsOfBindings(analysis) : []),
    ...findHandwritten(file, analysis, store, aliases),
  ]
  const passed = [...(analysis?.templateSites ?? []), ...(analysis?.jsxSites ?? [])]
    .flatMap(({ binders }) => passedRootsOf(binders.bindings))
    .map((root) => ({ name: keyOf(root), offset: root.start! }))
  const report = { ...emptyReport(), passed }
  if (!lookups.length) return report
  const { reading } = store
  if ('failure' in reading) return { ...report, unchecked: lookups.length }

  const judge = new Judge(file.source, reading.shape, store)
  const seen = new Set<string>()
  for (const lookup of lookups) {
    const { span, result } = judge.judge(lookup)
    // A config's entries and an imported list's names share one place.
    const name =
      lookup.kind === 'state'
        ? lookup.keys.find((key) => key.span === span)?.text
        : lookup.type.text
    const id = `${span.start} ${typeof result === 'string' ? `${lookup.kind} ${name}` : result.message}`
    if (seen.has(id)) continue
    seen.add(id)
    report[result === 'unknown' ? 'unchecked' : 'checked']++
    if (typeof result !== 'string') report.diagnostics.push(result)
  }
  report.uses = judge.uses
  report.diagnostics.sort((a, b) => a.loc.line - b.loc.line || a.loc.column - b.loc.column)
  return report
}

function findHandwritten(
  file: ParsedFile,
  analysis: Analysis | undefined,
  store: StoreReader,
  aliases: StoreAliases,
): Lookup[] {
  const { source, script } = file
  const mappings = [
    ...(analysis?.definitions.flatMap(({ vuex }) => vuex ?? []) ?? []),
    ...(analysis?.macros.filter(({ choice }) => !choice) ?? []),
  ]
  const mapped = mappings
    .flatMap(({ expressions }) => expressions)
    .flatMap(({ kind, value }) => (value ? [{ kind, value }] : []))
  const isInert =
    !mapped.length &&
    !mayUseStore(source.text) &&
    (!!analysis || !aliases.areMentionedIn(source.text))
  if (isInert) return []

  const references = new References(
    surroundingsOf(
      source.file,
      store,
      (name, request) => aliases.find(name, source.file, request),
      new Map(mapped.map(({ kind, value }) => [constantOf(value).node, kind])),
    ),
  )
  const handwritten = new Handwritten(references)
  for (const { kind, value } of mapped) handwritten.onMapped(kind, undefined, value)
  handwritten.visit(script.path)
  for (const program of templatePrograms(file, references)) handwritten.visit(program)
  return handwritten.lookups
}
