// What a file adds to the store without being imported by it.
import { analyze } from '../compiler/analyze'
import { UNREAD_STORE } from '../compiler/context'
import { AsrError } from '../diagnostics/diagnostic'
import type { KnownFile } from '../files/known'
import { stringOf } from '../syntax/constants'
import type { ParsedFile } from '../syntax/file'
import {
  MAY_ADD_TO_STORE,
  MAY_CREATE_STORE,
  MAY_DEFINE_PINIA_STORE,
  MAY_REGISTER,
} from './relevance'
import { UNKNOWN } from './types'

/** The names of a file's local modules, as patterns where they differ by the instance. */
export function localNamesOf(file: ParsedFile): string[] {
  const { definitions } = analyze(
    { ...file, blocks: file.blocks && { language: 'html', styles: [] } },
    {
      version: 3,
      parentModulePath: [],
      store: UNREAD_STORE,
      requestFor: (path) => path,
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
  const isRun = [MAY_CREATE_STORE, MAY_DEFINE_PINIA_STORE, MAY_REGISTER].some((each) =>
    each.test(text),
  )
  if (!isRun && !MAY_ADD_TO_STORE.test(text)) return ''
  try {
    const file = known.parsed
    return isRun ? file.script.text : localNamesOf(file).join()
  } catch (error) {
    if (error instanceof AsrError) return text
    throw error
  }
}
