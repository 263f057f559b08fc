// What a file adds to the store without being imported by it.
import { analyze } from '../compiler/analyze'
import { AsrError } from '../diagnostics/diagnostic'
import type { KnownFile } from '../files/known'
import { stringOf } from '../syntax/constants'
import type { ParsedFile } from '../syntax/file'
import { MAY_ADD_TO_STORE, MAY_CREATE_STORE, MAY_REGISTER } from './relevance'
import { UNKNOWN } from './types'

/** The names of a file's local modules, as patterns where they differ by the instance. */
export function localNamesOf(file: ParsedFile): string[] {
  const { definitions } = analyze(
    { ...file, blocks: file.blocks && { language: 'html' } },
    {
      version: 3,
      parentModulePath: [],
      store: { statePathOf: (modules) => modules, configAt: () => ({ entries: [] }) },
      readSrc: () => undefined,
      readComponent: () => undefined,
    },
  )
  return definitions
    .flatMap(({ local }) => local?.names ?? [])
    .map((name) => stringOf(name, () => UNKNOWN) ?? UNKNOWN)
}

/** Text that changes when what the file adds may have. It is empty if the file adds nothing. */
export function fingerprintOf(known: KnownFile): string {
  const { text } = known.source
  if (!MAY_CREATE_STORE.test(text) && !MAY_ADD_TO_STORE.test(text)) return ''
  try {
    const file = known.parsed
    const isRun = MAY_CREATE_STORE.test(text) || MAY_REGISTER.test(text)
    return isRun ? file.script.text : localNamesOf(file).join()
  } catch (error) {
    if (error instanceof AsrError) return text
    throw error
  }
}
