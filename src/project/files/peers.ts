// The optional peers: the project's own, or else those beside this package.
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type * as TS from 'typescript'
import type { Pug } from '../../syntax/pug'

export type TypeScript = typeof TS

function loadFor<Peer>(
  file: string,
  load: (require: NodeJS.Require) => Peer | undefined,
): Peer | undefined {
  for (const from of [resolve(file), import.meta.url]) {
    try {
      const peer = load(createRequire(from))
      if (peer) return peer
    } catch {
      // Not from there.
    }
  }
  return undefined
}

/** The lexer and the parser of the Pug that `file` would get. They are its dependencies, not ours. */
export const loadPug = (file: string): Pug | undefined =>
  loadFor(file, (require) => {
    const load = createRequire(require.resolve('pug'))
    return { lex: load('pug-lexer') as Pug['lex'], parse: load('pug-parser') as Pug['parse'] }
  })

/** TypeScript 5 or 6. A project on 7 may have it under another name. */
export const loadTypeScript = (from: string): TypeScript | undefined =>
  loadFor(from, classic('typescript')) ?? loadFor(from, classic('@typescript/typescript6'))

const classic = (name: string) => (require: NodeJS.Require) => {
  const ts = require(name) as Partial<TypeScript>
  return ts.createProgram && parseInt(ts.version!) >= 5 ? (ts as TypeScript) : undefined
}

export interface NativeTypeScript {
  sync: object
  ast: object
}

/** TypeScript 7.1 or later. The API of 7.0 was a draft, under other names. */
export const loadNativeTypeScript = (from: string): NativeTypeScript | undefined =>
  loadFor(from, (require) => ({
    sync: require('typescript/sync') as object,
    ast: require('typescript/ast') as object,
  }))

export const typeScriptVersion = (from: string): string | undefined =>
  loadFor(from, (require) => (require('typescript/package.json') as { version: string }).version)
