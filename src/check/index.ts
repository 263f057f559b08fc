import { resolve } from 'node:path'
import { constantOf } from '../syntax/constants'
import type { Analysis } from '../compiler/analyze/types'
import type { ParsedFile } from '../syntax/file'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { StoreReader } from '../shape/reader'
import { lookupsOfBindings } from './bindings'
import { Handwritten } from './handwritten'
import { Judge } from './judge'
import type { Lookup } from './lookup'
import { References } from './references'
import { STORE_MEMBER, templatePrograms } from './template'

/** The cheap text test for hand-written Vuex. */
export const mayUseStore = (text: string): boolean =>
  /\bmap(State|Getters|Mutations|Actions)\b|\.\s*(state|getters|commit|dispatch)\b/.test(text) ||
  (/store/i.test(text) && STORE_MEMBER.test(text))

export interface Report {
  checked: number
  unchecked: number
  diagnostics: Diagnostic[]
}

/** Holds each store name in a file against the store, which is read only if there is one. */
export function checkFile(
  file: ParsedFile,
  analysis: Analysis | undefined,
  store: StoreReader,
): Report {
  const lookups = [
    ...(analysis ? lookupsOfBindings(analysis) : []),
    ...findHandwritten(file, analysis, store),
  ]
  const report: Report = { checked: 0, unchecked: 0, diagnostics: [] }
  if (!lookups.length) return report
  const { reading } = store
  if ('failure' in reading) return { ...report, unchecked: lookups.length }

  const judge = new Judge(file.source, reading.shape)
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
  report.diagnostics.sort((a, b) => a.loc.line - b.loc.line || a.loc.column - b.loc.column)
  return report
}

function findHandwritten(
  file: ParsedFile,
  analysis: Analysis | undefined,
  store: StoreReader,
): Lookup[] {
  const { source, script } = file
  const mappings = [
    ...(analysis?.definitions.flatMap(({ vuex }) => vuex ?? []) ?? []),
    ...(analysis?.macros.filter(({ choice }) => !choice) ?? []),
  ]
  const mapped = mappings
    .flatMap(({ expressions }) => expressions)
    .flatMap(({ kind, value }) => (value ? [{ kind, value }] : []))
  if (!mapped.length && !mayUseStore(source.text)) return []

  const importer = resolve(source.file)
  const references = new References({
    imported: (request, steps) => store.imported({ importer, request, steps }),
    isStoreFile() {
      const { reading } = store
      return 'shape' in reading && reading.shape.file === importer
    },
    mappedFunctions: new Map(mapped.map(({ kind, value }) => [constantOf(value).node, kind])),
  })
  const handwritten = new Handwritten(references)
  for (const { kind, value } of mapped) handwritten.onMapped(kind, undefined, value)
  handwritten.visit(script.path)
  for (const program of templatePrograms(file, references)) handwritten.visit(program)
  return handwritten.lookups
}
