import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type { Pug } from '../syntax/pug'

/** The lexer and the parser of the Pug that `file` would get. They are its dependencies, not ours. */
export function loadPug(file: string): Pug | undefined {
  for (const from of [resolve(file), import.meta.url]) {
    try {
      const load = createRequire(createRequire(from).resolve('pug'))
      return { lex: load('pug-lexer') as Pug['lex'], parse: load('pug-parser') as Pug['parse'] }
    } catch {
      // Not from there.
    }
  }
  return undefined
}
